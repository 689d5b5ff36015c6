package org.kisiwa.ui.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.data.Quantity;
import org.kisiwa.download.Downloader;
import org.kisiwa.download.WeatherRequest;
import org.kisiwa.download.WeatherServer;
import org.kisiwa.download.WeatherServer.Mode;
import org.kisiwa.download.WeatherService;
import org.kisiwa.project.Project;
import org.kisiwa.project.Sample;
import org.kisiwa.ui.shell.WindowRig;
import org.kisiwa.ui.state.PageId;

class DownloadDialogTest {
    @TempDir
    Path home;

    private WeatherServer server;
    private WindowRig rig;
    private Project before;

    @BeforeEach
    void open() throws Exception {
        server = new WeatherServer();
        rig = new WindowRig(home);
        rig.openSample(Sample.values()[0]);
        server.serve(rig.services().prefs());
        before = rig.project();
        rig.interact(() -> rig.workbench().go(PageId.CLIMATE));
        rig.untilShown("#download-weather");
        rig.clickOn("#download-weather");
        rig.untilShown("#download-start");
    }

    @AfterEach
    void close() {
        rig.close();
        server.close();
    }

    private String importAndGiveOrigin() throws Exception {
        rig.untilShown("#summary");
        rig.until(() -> !rig.lookup("Import").queryButton().isDisabled());
        rig.clickOn("Import");
        rig.settle();
        return WindowRig.fx(() -> rig.workbench()
                .shownScenario()
                .data()
                .sources()
                .get(Quantity.GHI)
                .origin());
    }

    @Test
    void aDownloadIsHandedToTheImport() throws Exception {
        assertThat(rig.text("#download-sent")).contains("°E", "to 127.0.0.1");
        assertThat(server.requests()).isEmpty();
        rig.clickOn("#download-start");
        assertThat(importAndGiveOrigin()).contains("nasa-power_");
    }

    @Test
    void withNoConnectionTheAddressIsShownAndAFileIsTaken() throws Exception {
        server.mode(Mode.DOWN);
        rig.clickOn("PVGIS").clickOn("#download-start");
        rig.untilShown("#download-elsewhere");
        rig.clickOn("#download-copy");
        assertThat(WindowRig.fx(() -> Clipboard.getSystemClipboard().getString()))
                .isEqualTo(server.address() + server.requests().get(0));
        assertThat(rig.project()).isEqualTo(before);

        server.mode(Mode.GOOD);
        WeatherRequest request = new WeatherRequest(WeatherService.PVGIS, -3.39, 37.72, Optional.empty());
        rig.willPick(new Downloader(home.resolve("other"))
                .fetch(request, server.address(), (done, text) -> {})
                .file());
        rig.clickOn("#download-take-file");
        assertThat(importAndGiveOrigin()).contains("pvgis_");
    }

    @Test
    void aFailureSaysWhyAndCanBeTriedAgain() throws Exception {
        server.mode(Mode.RUBBISH);
        rig.clickOn("PVGIS").clickOn("#download-start");
        rig.untilShown("#download-problem");
        assertThat(rig.textsIn("#download-problem")).contains("not a weather file");
        server.mode(Mode.SEA);
        rig.clickOn("#download-start");
        rig.untilShown("#download-problem");
        assertThat(rig.textsIn("#download-problem")).contains("at sea");
        rig.clickOn("NASA POWER").clickOn("#download-start");
        assertThat(importAndGiveOrigin()).contains("nasa-power_");
    }

    @Test
    void cancelEndsASlowDownloadAndChangesNothing() throws Exception {
        server.mode(Mode.SLOW);
        rig.clickOn("#download-start");
        rig.until(() -> rig.lookup("#download-status").queryLabeled().getText().startsWith("Received"));
        rig.clickOn("#download-cancel");
        AtomicBoolean free = new AtomicBoolean();
        rig.interact(() -> rig.services().background().importing(() -> true, free::set));
        rig.until(free::get);
        assertThat(rig.project()).isEqualTo(before);
        assertThat(home.resolve("weather")).doesNotExist();
    }

    @Test
    void aWrongValueIsNamedAndNothingCanBeSent() {
        rig.enter("#download-latitude", "95");
        assertThat(rig.text("#download-sent")).contains("Latitude", "90");
        assertThat(rig.lookup("#download-start").queryButton().isDisabled()).isTrue();
        assertThat(server.requests()).isEmpty();
    }
}
