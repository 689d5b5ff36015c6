package org.kisiwa.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Inputs;

/** The source and the bundles agree, and the words are all in the bundles. */
class BundlesTest {
    private static final Pattern MAKES_A_MESSAGE =
            Pattern.compile("(?s)(.*\\.)?(say|warn)|Message\\.(of|warning|error)|InputException\\.of");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)[|}]");
    private static final Pattern ID = Pattern.compile("[a-zA-Z]+(\\.\\w+)+");

    /** Three words in a row. Readers of other people's files may hold such text, to recognise it. */
    private static final Pattern WORDS = Pattern.compile("(?s).*\\b[A-Za-z][a-z]+ [a-z]+ [a-z]{2,}\\b.*");

    private static final Map<String, String> PATTERNS = new TreeMap<>();
    private static List<SourceStrings.Literal> literals;

    @BeforeAll
    static void read() throws IOException {
        literals = SourceStrings.all();
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/kisiwa/text"))) {
            for (Path file : files.filter(each -> !each.getFileName().toString().contains("_"))
                    .toList()) {
                Properties bundle = new Properties();
                bundle.load(new StringReader(Files.readString(file)));
                assertThat(bundle.stringPropertyNames())
                        .allMatch(id -> file.endsWith(id.substring(0, id.indexOf('.')) + ".properties"));
                bundle.stringPropertyNames().forEach(id -> PATTERNS.put(id, bundle.getProperty(id)));
            }
        }
    }

    private static List<SourceStrings.Literal> messages() {
        return literals.stream()
                .filter(each -> each.arguments() >= 0
                        && MAKES_A_MESSAGE.matcher(each.call()).matches()
                        && ID.matcher(each.text()).matches())
                .toList();
    }

    /** The ids that are not written out, because they follow from the name of an input, a figure or a choice. */
    private static Set<String> declaredIds() {
        Stream<Text> ofInputs = Inputs.ALL.stream().flatMap(input -> Stream.of(input.label(), input.help()));
        Stream<Text> ofFigures = Metric.ALL.stream().flatMap(metric -> Stream.of(metric.label(), metric.shortLabel()));
        Stream<Choice> choices = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.kisiwa").stream()
                        .filter(type -> type.isEnum() && type.isAssignableTo(Choice.class) && !type.isAnonymousClass())
                        .flatMap(type -> Arrays.stream(type.reflect().getEnumConstants()))
                        .map(Choice.class::cast);
        return Stream.concat(
                        Stream.concat(ofInputs, ofFigures)
                                .filter(Message.class::isInstance)
                                .map(text -> ((Message) text).id()),
                        Stream.concat(choices, Components.ALL.stream()).map(Choice::labelId))
                .collect(Collectors.toSet());
    }

    @Test
    void everyMessageHasItsWords() {
        assertThat(messages())
                .hasSizeGreaterThan(1000)
                .extracting(SourceStrings.Literal::text)
                .filteredOn(id -> !PATTERNS.containsKey(id))
                .isEmpty();
        assertThat(declaredIds()).filteredOn(id -> !PATTERNS.containsKey(id)).isEmpty();
    }

    @Test
    void noPatternAsksForAnArgumentThatIsNotGiven() {
        assertThat(messages())
                .filteredOn(message -> Stream.of("", ".one", ".labels", ".outsider")
                        .flatMap(variant -> PLACEHOLDER
                                .matcher(PATTERNS.getOrDefault(message.text() + variant, ""))
                                .results())
                        .anyMatch(found -> Integer.parseInt(found.group(1)) >= message.arguments()))
                .isEmpty();
    }

    @Test
    void noWordsAreLeftUnused() {
        Set<String> used = new HashSet<>(declaredIds());
        for (SourceStrings.Literal literal : literals) {
            used.add(literal.text());
            if (literal.file().endsWith("InspectCommand.java")) {
                used.addAll(List.of("import.figure." + literal.text(), "import.figure." + literal.text() + ".value"));
            }
            if (literal.call().endsWith("word")) {
                Components.ALL.forEach(
                        component -> used.add(component.word(literal.text()).id()));
            }
        }
        assertThat(PATTERNS.keySet())
                // GivenNames reads these backwards, and StoredNamesTest holds them to the samples.
                .filteredOn(id ->
                        !id.startsWith("given.") && !used.contains(id.replaceFirst("\\.(one|labels|outsider)$", "")))
                .isEmpty();
    }

    @Test
    void everySourceHasTheWordsThatAllSourcesNeed() {
        for (VariableSource source : Components.SOURCES) {
            assertThat(Stream.of("amount", "proposed", "yield", "noData", "givesNothing")
                            .map(name -> source.word(name).id()))
                    .isSubsetOf(PATTERNS.keySet());
        }
    }

    @Test
    void theSourceHoldsNoSentences() {
        assertThat(literals)
                .filteredOn(each -> !each.forProgrammers()
                        && !each.file().contains("importing")
                        && WORDS.matcher(each.text()).matches())
                .isEmpty();
    }

    /** An {@link Amount} or a {@link Dates} text takes the reader's form, which a string cannot. */
    @Test
    void whatPeopleReadHoldsNoNumberOrDateThatIsAlreadyInEnglish() throws IOException {
        Pattern english = Pattern.compile(
                "(?<!Amount\\(|digits\\()Numbers(\\.|::)(readable|fixed|percent)\\b|ModelYear\\.(day|month)Name");
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/kisiwa"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*kisiwa.(ui|chart|report|cli)\\W.*\\.java"))
                    .toList()) {
                assertThat(english.matcher(Files.readString(file)).results().map(MatchResult::group))
                        .as(file.toString())
                        .isEmpty();
            }
        }
    }
}
