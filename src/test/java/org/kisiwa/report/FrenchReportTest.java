package org.kisiwa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kisiwa.Fixtures;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.project.Sample;
import org.kisiwa.report.workbook.FinanceWorkbook;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Language;
import org.kisiwa.text.Names;
import org.kisiwa.text.Translations;

/** A French report has no English but the user's own words and proper names. */
class FrenchReportTest {
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{M}])\\p{L}{3,}(?![\\p{L}\\p{M}…])");

    /** These would betray a pattern that was copied and not translated. */
    private static final Set<String> ENGLISH =
            Set.of("the", "with", "from", "year", "years", "each", "that", "than", "are", "per");

    /** Symbols, proper names, the font of the workbook's footer, and what the user typed into the old project. */
    private static final Set<String> NEUTRAL =
            Set.of("kwh", "mmbtu", "min", "kisiwa", "arial", "regular", "coopérative", "lumière", "pinned");

    private static final Set<String> FRENCH = words(
                    String.join(" ", Translations.patterns(Language.FRENCH).values()))
            .collect(Collectors.toSet());

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(word -> word.group().toLowerCase(Locale.ROOT));
    }

    private static void assertFrench(Project project, Section... sections) throws IOException {
        Request request = new Request(project, Set.of(sections), List.of(), 1, Cases.DATE).in(Language.FRENCH);
        ReportData report = ReportData.of(request, () -> request.futures(Fixtures.CONTEXT));
        String pdf;
        try (PDDocument document = Cases.pdf(report)) {
            pdf = new PDFTextStripper().getText(document);
        }
        String all = pdf + " "
                + textOf(FinanceWorkbook.bytes(report.title(), report.scenario(), report.business(), Language.FRENCH));

        assertThat(words(all).distinct())
                .filteredOn(word -> ENGLISH.contains(word) || !(FRENCH.contains(word) || NEUTRAL.contains(word)))
                .as("words that are not French")
                .isEmpty();
        assertThat(all).doesNotContainPattern("\\$\\d|\\d%|/yr");
        assertThat(pdf.replaceAll("\\s+", " ")).contains("9 mars 2027", "par un modèle de langage");
    }

    /** Its cells, the names of its sheets, the phrases in its formulas, and its refusals. */
    private static String textOf(byte[] workbook) throws IOException {
        Pattern texts = Pattern.compile("<t[ >][^<]*|(?<=<sheet )[^>]*|&quot;.*?&quot;|(?<= error=\")[^\"]*");
        StringBuilder all = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            while (zip.getNextEntry() != null) {
                texts.matcher(new String(zip.readAllBytes(), StandardCharsets.UTF_8))
                        .results()
                        .forEach(found -> all.append(found.group()).append(' '));
            }
        }
        String plain = all.toString().replaceAll("<t[^>]*>|name=|(r:id|sheetId|state)=\"\\w+\"|&[a-z]+;", " ");
        return Pattern.compile("&#x(\\p{XDigit}+);")
                .matcher(plain)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static Project quick(Project project) {
        return project.withCurrent(Fixtures.set(project.current(), "uncertainty.draws=10"));
    }

    @ParameterizedTest
    @EnumSource(
            value = Sample.class,
            names = {"LODWAR", "HIGHLAND_RIVER", "TIMBILA_PUBLISHED"})
    void ofASample(Sample sample) throws IOException {
        assertFrench(quick(sample.open()), Section.values());
    }

    @Test
    void ofANewSiteWithAVillage() throws IOException {
        Scenario site = Fixtures.set(Cases.village("").current(), "deferrable.kwhPerDay=20")
                .withName(Project.FIRST_SCENARIO);
        assertFrench(
                Project.of(Names.stored("start.newSite"), site), Section.SITE, Section.FINANCES, Section.ASSUMPTIONS);
    }

    @Test
    void ofAProjectOfTheFirstReleaseWithItsStudies() throws IOException {
        Project project = ProjectFile.open(Path.of("src/test/resources/formats/version-1-every-study.kisiwa"));
        assertFrench(project, Section.values());
    }
}
