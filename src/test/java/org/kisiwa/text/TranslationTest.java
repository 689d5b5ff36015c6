package org.kisiwa.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kisiwa.Fixtures;
import org.kisiwa.accounts.Clientele;
import org.kisiwa.chart.Typeface;
import org.kisiwa.data.Customers;
import org.kisiwa.resource.Loads;
import org.kisiwa.resource.Villages;
import org.kisiwa.scenario.Scenario;

/** The French bundles say what the English ones say, with the same arguments. */
class TranslationTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)}");
    private static final Pattern AGREEMENT = Pattern.compile("\\{(\\d+)\\|[^|{}]*\\|[^|{}]*}");
    private static final Map<String, String> ENGLISH = Translations.patterns(Language.ENGLISH);
    private static final Map<String, String> FRENCH = Translations.patterns(Language.FRENCH);
    private static final Wording WORDS = Wording.LABELS.in(Language.FRENCH);

    static List<String> bundles() {
        return Translations.bundles();
    }

    private static Set<String> ids(String bundle, Language language) {
        return new TreeSet<>(Bundle.named(bundle, language).patterns().keySet());
    }

    private static Set<String> found(Pattern what, String pattern) {
        return what.matcher(pattern)
                .results()
                .map(each -> each.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String base(String id) {
        return id.replaceFirst("\\.one$", "");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("bundles")
    void noMessageIsMissing(String bundle) {
        assertThat(ids(bundle, Language.ENGLISH))
                .filteredOn(id -> !FRENCH.containsKey(id))
                .as(bundle + "_fr lacks")
                .isEmpty();
    }

    @Test
    void noMessageIsUnused() {
        assertThat(Translations.files())
                .filteredOn(file -> !bundles().contains(file.replaceFirst("_fr$", "")))
                .isEmpty();
        for (String bundle : bundles()) {
            Set<String> english = ids(bundle, Language.ENGLISH);
            assertThat(ids(bundle, Language.FRENCH))
                    .filteredOn(id -> !english.contains(base(id)))
                    .as(bundle + "_fr has too many")
                    .isEmpty();
        }
    }

    /** A singular may show the number that the English one spells out, or spell it out itself. */
    @Test
    void theArgumentsAreTheSame() {
        assertThat(FRENCH.keySet())
                .filteredOn(id -> ENGLISH.containsKey(base(id)))
                .filteredOn(id -> {
                    Set<String> english = found(PLACEHOLDER, ENGLISH.getOrDefault(id, ENGLISH.get(base(id))));
                    Set<String> french = found(PLACEHOLDER, FRENCH.get(id));
                    if (id.endsWith(".one")) {
                        english.remove("0");
                        french.remove("0");
                    }
                    return !french.equals(english);
                })
                .as("other arguments than in English")
                .isEmpty();
    }

    @Test
    void everyBraceIsAnArgumentOrAgreesWithOne() {
        assertThat(FRENCH.keySet())
                .filteredOn(id -> {
                    String english = ENGLISH.getOrDefault(base(id), "");
                    Set<String> given = found(PLACEHOLDER, english);
                    given.addAll(found(AGREEMENT, english));
                    String rest = PLACEHOLDER
                            .matcher(AGREEMENT.matcher(FRENCH.get(id)).replaceAll(""))
                            .replaceAll("");
                    return !given.containsAll(found(AGREEMENT, FRENCH.get(id))) || rest.matches("(?s).*[{}].*");
                })
                .isEmpty();
    }

    /** A singular would be taken before the form for the window. */
    @Test
    void noSingularHidesTheFormForTheWindow() {
        assertThat(FRENCH.keySet())
                .filteredOn(id ->
                        id.endsWith(".one") && !ENGLISH.containsKey(id) && ENGLISH.containsKey(base(id) + ".labels"))
                .isEmpty();
    }

    @Test
    void theBundledFontHasEveryLetter() {
        String english = String.join("", ENGLISH.values());
        assertThat(FRENCH.keySet())
                .filteredOn(id -> FRENCH.get(id)
                        .codePoints()
                        .anyMatch(letter -> english.indexOf(letter) < 0
                                && (letter == 0x202f || !Typeface.REGULAR.bare().canDisplay(letter))))
                .isEmpty();
    }

    @Test
    void theSheetsHaveNamesThatASpreadsheetTakes() {
        assertThat(Stream.of(
                                "inputs",
                                "statement",
                                "ratios",
                                "quantities",
                                "customers",
                                "plant",
                                "renewals",
                                "workings",
                                "search")
                        .map(sheet -> WORDS.say("workbook." + sheet)))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[^\\[\\]:*?/\\\\&]{1,31}"));
    }

    /** Excel calls a file damaged if a text in a formula, or a refusal, is longer. */
    @Test
    void thePhrasesOfFormulasAreShortEnough() {
        assertThat(FRENCH.keySet())
                .filteredOn(id -> id.matches(
                        "workbook\\.(check\\..*|irr\\..*|refusal\\..*|allowed|ok|no(Loan|Tariff)|badInputs)"))
                .filteredOn(id -> FRENCH.get(id).length() > (id.endsWith("allowed") ? 200 : 255))
                .isEmpty();
    }

    @Test
    void theTimeOfARecoveryCopyIsAPatternOfDates() {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(WORDS.say("start.recovery.timePattern"), Locale.FRENCH);
        assertThat(format.format(LocalDateTime.of(2027, 3, 9, 14, 5))).contains("9 mars", "14", "05");
    }

    /** A class that the user renames is stored in French. */
    @Test
    void homesAreKnownByTheirFrenchNamesToo() {
        List<Customers> english = Stream.concat(
                        Villages.paper().stream(), Villages.metered(Villages.Region.WEST_AND_CENTRAL, 100).stream())
                .toList();
        List<Customers> french = english.stream()
                .map(kind -> new Customers(WORDS.of(Text.name(kind.name())), kind.count(), kind.appliances()))
                .toList();
        assertThat(homes(french)).contains(true).isEqualTo(homes(english));
    }

    private static List<Boolean> homes(List<Customers> village) {
        Scenario site = Loads.with(Fixtures.timbila(""), Villages.profile(village));
        return Clientele.of(site, 0).groups().stream()
                .map(Clientele.Group::homes)
                .toList();
    }
}
