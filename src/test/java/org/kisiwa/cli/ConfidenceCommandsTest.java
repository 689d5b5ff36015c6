package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfidenceCommandsTest {
    private static final Path SITE = Path.of("src/test/resources/sites/timbila.kisiwa");
    private static final String NO_GENERATOR =
            "--set generator.ratedKw=0 --set search.sizeConverter=true --set search.confidence=0.9 --set uncertainty.draws=300";

    @Test
    void optimizeGivesTheChanceThatTheUncertaintyStudyThenFinds(@TempDir Path folder) throws IOException {
        Path project = Files.copy(SITE, folder.resolve("site.kisiwa"));

        JsonNode optimum = Run.of("optimize", project, NO_GENERATOR, "--cheapest --save --json")
                .json();

        JsonNode futures = Run.of("uncertainty", project, "--json").json();
        assertThat(optimum.get("confidence").doubleValue()).isEqualTo(0.9);
        assertThat(optimum.get("chanceOfKeepingLimits").doubleValue())
                .isBetween(0.85, 0.97)
                .isCloseTo(1 - futures.findValue("chanceOfMissingLimit").doubleValue(), within(1e-9));
    }

    @Test
    void aConfidenceOutOfReachIsInfeasibleAndSaysHowNearItCame() throws IOException {
        String fixed =
                "--set search.sizePv=false --set search.sizeWind=false --set search.sizeBattery=false --set generator.ratedKw=9 --set search.confidence=0.99 --set uncertainty.draws=300";

        Run text = Run.of("optimize", SITE, fixed);
        Run json = Run.of("optimize", SITE, fixed, "--json");

        assertThat(text.code()).isEqualTo(3);
        assertThat(text.out())
                .contains("of 300 futures that the search does not use", "less than the confidence of 99%");
        assertThat(text.err()).contains("search.confidence");
        assertThat(json.json().get("feasible").booleanValue()).isFalse();
    }

    @Test
    void tryingEveryDesignIsRefusedWithAConfidence() {
        Run.of("optimize", SITE, NO_GENERATOR, "--solver exhaustive").assertRefused("search.confidence");
    }

    @Test
    void theReportWarnsOfADesignThatLacksItsConfidenceEvenWithoutTheChapterOnRisks(@TempDir Path folder)
            throws IOException {
        Run run = Run.of("report", SITE, NO_GENERATOR, "--sections design --out", folder);

        assertThat(run.code()).as(run.err()).isZero();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
            PDFTextStripper firstPage = new PDFTextStripper();
            firstPage.setEndPage(1);
            assertThat(firstPage.getText(pdf).replaceAll("[\\s\\u00a0]+", " "))
                    .contains("less than the confidence of 90%");
        }
    }
}
