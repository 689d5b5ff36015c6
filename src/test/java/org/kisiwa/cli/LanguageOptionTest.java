package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.report.Report;

/** {@code --language} changes what people read, and nothing that scripts read. */
class LanguageOptionTest {
    private static final Path SITE = Path.of("sample-sites/tamale.kisiwa");

    @Test
    void aTableIsEnglishUnlessAsked() {
        assertThat(Run.of("simulate", SITE).out()).contains("kWh/yr").doesNotContain("kWh/an");
        assertThat(Run.of("simulate", SITE, "--language fr").out())
                .contains("kWh/an")
                .containsPattern("0,\\d{3} +\\$/kWh")
                .doesNotContain("kWh/yr");
    }

    @Test
    void jsonIsTheSame() {
        assertThat(Run.of("finance", SITE, "--json --language fr").out())
                .startsWith("{")
                .isEqualTo(Run.of("finance", SITE, "--json").out());
    }

    @Test
    void aRefusalIsInTheLanguageAskedFor() {
        Run.of("simulate", SITE, "--language fr --set pv.count=x").assertRefused("pv.count", "n’est pas un nombre");
        Run.of("simulate", SITE, "--language de").assertRefused("en, fr");
    }

    @Test
    void aFrenchReportHasTheSameTables(@TempDir Path folder) throws IOException {
        for (String language : List.of("en", "fr")) {
            assertThat(Run.of(
                                    "report",
                                    SITE,
                                    "--sections finances --language",
                                    language,
                                    "--out",
                                    folder.resolve(language))
                            .code())
                    .isZero();
        }
        try (Stream<Path> files = Files.list(folder.resolve("en"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(folder.resolve("fr").resolve(file.getFileName()))
                            .hasSameBinaryContentAs(file));
        }
        try (PDDocument pdf =
                Loader.loadPDF(folder.resolve("fr").resolve(Report.PDF).toFile())) {
            assertThat(pdf.getDocumentCatalog().getLanguage()).isEqualTo("fr");
        }
    }
}
