package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.CheckBox;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.WeatherRecord;
import org.kisiwa.download.WeatherServer;
import org.kisiwa.download.YearSpan;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;

/** From coordinates and a count of customers to a report, with a weather server on loopback. */
class FromTheMapTest extends WindowTest {
    private WeatherServer server;

    @BeforeEach
    void openTheDownload() throws Exception {
        server = new WeatherServer();
        server.serve(rig.services().prefs());
        rig.clickOn("#new-site");
        rig.untilShown("#site-name");
        rig.enter("#site-coordinates", "5.62, 6.95");
        rig.untilShown("#site-download");
        rig.clickOn("#site-download");
        rig.untilShown("#download-start");
    }

    @AfterEach
    void stopTheServer() {
        server.close();
    }

    /** Ends the wizard, and gives the first page of the report. */
    private String firstPage() throws Exception {
        rig.clickOn("Next");
        // With no window manager, the keys go back to the main window when a dialog closes, and Enter would press New
        // site.
        rig.interact(() ->
                rig.lookup("#customer-count").query().getScene().getWindow().requestFocus());
        rig.enter("#customer-count", "120");
        rig.clickOn("Create and optimize");
        rig.until(() -> rig.workbench().undoName().get().equals("Optimize"));
        rig.settle();
        assertThat(rig.setting(SiteInputs.LATITUDE)).hasValue(5.62);
        assertThat(rig.setting(SiteInputs.UTC_OFFSET_H)).hasValue(1);
        assertThat(rig.workbench()
                        .latestAnalysis()
                        .orElseThrow()
                        .result()
                        .accounts()
                        .connections())
                .isEqualTo(120);

        rig.clickOn("#go-report");
        rig.interact(() -> rig.lookup("#sections .check-box").queryAllAs(CheckBox.class).stream()
                .filter(CheckBox::isSelected)
                .forEach(CheckBox::fire));
        Path out = Files.createDirectory(folder.resolve("report"));
        rig.willPick(out);
        rig.clickOn("#export-report");
        rig.until(() -> rig.workbench().status().get().startsWith("Wrote"));
        try (PDDocument pdf = Loader.loadPDF(out.resolve("report.pdf").toFile())) {
            PDFTextStripper text = new PDFTextStripper();
            text.setEndPage(1);
            return text.getText(pdf).replaceAll("[\\s\\u00a0]+", " ");
        }
    }

    @Test
    void theDownloadedWeatherIsUsed() throws Exception {
        rig.clickOn("#download-start");
        rig.untilShown("#summary");
        rig.until(() -> !rig.lookup("Import").queryButton().isDisabled());
        rig.clickOn("Import");

        assertThat(firstPage()).contains("120").doesNotContain("km away");
        assertThat(server.requests().get(0)).contains("latitude=5.62", "longitude=6.95");
        assertThat(rig.project()
                        .current()
                        .data()
                        .get(Quantity.GHI)
                        .orElseThrow()
                        .origin())
                .contains("nasa-power");
        assertThat(WeatherRecord.of(rig.project().current().data())
                        .orElseThrow()
                        .years())
                .hasSize(YearSpan.recent().count());
        assertThat(rig.setting(WeatherInputs.REAL_YEARS)).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"DOWN", "SLOW", "RUBBISH"})
    void aFailedDownloadLosesNothingAndTheBorrowedWeatherIsNamed(WeatherServer.Mode mode) throws Exception {
        server.mode(mode);
        rig.clickOn("#download-start");
        if (mode == WeatherServer.Mode.SLOW) {
            rig.until(() ->
                    rig.lookup("#download-status").queryLabeled().getText().startsWith("Received"));
        } else {
            rig.untilShown(mode == WeatherServer.Mode.DOWN ? "#download-elsewhere" : "#download-problem");
        }
        rig.clickOn("#download-cancel");

        // Tamale, the nearest sample, lies about 950 km to the north-west.
        assertThat(firstPage()).containsPattern("9[45]\\d km away");
    }
}
