package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.project.Sample;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.study.Outcome;
import org.kisiwa.time.Series;

class JourneyTest extends WindowTest {
    private List<String> comparisonRows() throws TimeoutException {
        rig.clickOn("#go-compare").clickOn("Technologies");
        rig.until(() -> rig.lookup("#comparison").queryTableView().getItems().size() == 4);
        return WindowRig.fx(() -> rig.lookup("#comparison").<Outcome>queryTableView().getItems().stream()
                .map(row -> row.label() + " " + row.result().lcoe())
                .toList());
    }

    @Test
    void fromANewSiteToASavedComparisonAndBack() throws Exception {
        rig.clickOn("#new-site");
        rig.untilShown("#site-name");
        rig.clickOn("#site-coordinates").write("3.12, 35.62");
        rig.enter("#site-name", "Kijiji é");
        rig.untilShown("#ghi_w_m2-0");
        rig.paste("#ghi_w_m2-0", "GHI\n" + "5,5\n".repeat(12));
        rig.clickOn("Next")
                .clickOn("#daily-kwh")
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("100")
                .clickOn("Create and optimize");
        rig.until(() -> rig.workbench().undoName().get().equals("Optimize"));
        rig.settle();
        assertThat(rig.workbench().latestAnalysis().orElseThrow().year().demandKwh())
                .isCloseTo(36_500 / (1 - 0.04), within(1e-6));
        assertThat(rig.project()
                        .current()
                        .data()
                        .get(Quantity.GHI)
                        .map(source -> Source.Monthly.meansOf(Quantity.GHI, source)))
                .hasValue(Series.constant(12, 5.5));
        double battery = rig.setting(Equipment.BATTERY.capacityKwh);

        rig.clickOn("#go-technology").clickOn("#diagram-battery");
        rig.enter("#battery-capitalPerKwh", "90,5");
        rig.clickOn("#optimize");
        rig.settle();
        assertThat(rig.setting(Equipment.BATTERY.capacityKwh)).isGreaterThan(battery);

        rig.clickOn("#go-compare").clickOn("Technologies").clickOn("Optimize and compare");
        rig.settle();
        List<String> rows = comparisonRows();
        String lcoe = rig.text("#headline-lcoe");
        Path file = folder.resolve("kijiji.kisiwa");
        rig.willPick(file);
        assertThat(rig.stage().getTitle()).startsWith("*Kijiji é");
        rig.push(KeyCode.SHORTCUT, KeyCode.S);
        rig.until(() -> rig.stage().getTitle().startsWith("Kijiji é"));

        restart();
        rig.clickOn("kijiji");
        rig.settle();
        assertThat(rig.text("#headline-lcoe")).isEqualTo(lcoe);
        assertThat(comparisonRows()).isEqualTo(rows);

        rig.clickOn("Lead-acid + diesel");
        rig.settle();
        assertThat(rig.text("#headline-lcoe")).isNotEqualTo(lcoe);
        rig.clickOn("Keep as scenario");
        assertThat(rig.project().scenarioNames()).containsExactly("Base case", "Lead-acid + diesel");
        assertThat(rig.textsIn("#study-notice")).contains("Out of date");
    }

    @Test
    void aNewSiteFarFromItsSampleKeepsNeitherItsTimeZoneNorItsWind() throws Exception {
        rig.clickOn("#new-site");
        rig.untilShown("#site-name");
        rig.clickOn("#site-coordinates").write("3,12; 117,512").clickOn("2  Climate");
        rig.willPick(Fixtures.writeYear(
                folder.resolve("sun.csv"), "ghi_w_m2", hour -> hour % 24 >= 7 && hour % 24 < 17 ? "500" : "0"));
        rig.clickOn("Import a weather file…");
        rig.untilShown("#summary");
        rig.until(() -> !rig.lookup("#summary").queryLabeled().getText().isEmpty());
        rig.clickOn("Import").clickOn("Create and optimize");
        rig.until(() -> rig.workbench().undoName().get().equals("Optimize"));
        assertThat(Place.of(rig.project().current().settings()).orElseThrow())
                .extracting(Place::longitude, Place::utcOffsetH)
                .containsExactly(117.512, 8.0);
        assertThat(rig.project().current().data().sources())
                .containsKey(Quantity.TEMPERATURE)
                .doesNotContainKey(Quantity.WIND_SPEED);
    }

    @Test
    void enterWalksThroughANewSiteAndEscapeAsksFirst() throws Exception {
        rig.push(KeyCode.SHORTCUT, KeyCode.N);
        rig.until(() ->
                rig.lookup("#site-name").tryQuery().filter(Node::isFocused).isPresent());
        rig.targetWindow(rig.lookup("#site-name").<Node>query())
                .write("Kisima")
                .type(KeyCode.TAB)
                .write("1.5, 35.6")
                .type(KeyCode.ENTER, 2);
        rig.untilShown("#daily-kwh");
        rig.type(KeyCode.ESCAPE);
        rig.untilShown("Discard");
        rig.type(KeyCode.ESCAPE);
        rig.clickOn("Create and optimize");
        rig.until(() -> rig.workbench().undoName().get().equals("Optimize"));
        assertThat(rig.project().name()).isEqualTo("Kisima");
        assertThat(rig.setting(SiteInputs.LATITUDE)).hasValue(1.5);
    }

    @Test
    void anOptimisationIsOneUndoStep() throws Exception {
        rig.openSample(Sample.TIMBILA);
        double best = rig.setting(Equipment.PV.count);
        rig.enter("#pv-count", "10");
        rig.enter("#battery-capacityKwh", "20");
        rig.type(KeyCode.F5);
        rig.settle();
        assertThat(rig.setting(Equipment.PV.count)).isEqualTo(best);
        rig.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(List.of(rig.text("#pv-count"), rig.text("#battery-capacityKwh"), rig.text("#status")))
                .containsExactly("10", "20", "Undid: Optimize");
        rig.push(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(rig.setting(Equipment.PV.count)).isEqualTo(best);
    }

    @Test
    void cancellingLeavesTheDesignAsItWas() throws Exception {
        rig.openSample(Sample.TIMBILA);
        rig.enter("#pv-count", "10");
        CountDownLatch gate = rig.holdJobs();
        rig.clickOn("#optimize");
        assertThat(rig.text("#status")).startsWith("Optimizing");
        rig.clickOn("#cancel");
        gate.countDown();
        rig.drainJobs();
        assertThat(rig.setting(Equipment.PV.count)).isEqualTo(10);
        assertThat(rig.text("#status")).isEqualTo("Cancelled.");
    }

    @Test
    void anEditDuringARunIsKeptAndTheUserIsTold() throws Exception {
        rig.openSample(Sample.TIMBILA);
        rig.enter("#pv-count", "10");
        CountDownLatch gate = rig.holdJobs();
        rig.clickOn("#optimize").clickOn("#go-finance");
        rig.enter("#finance-nominalRate", "12");
        gate.countDown();
        rig.drainJobs();
        assertThat(rig.setting(FinanceInputs.NOMINAL_RATE)).isEqualTo(0.12);
        assertThat(rig.setting(Equipment.PV.count)).isGreaterThan(200);
        assertThat(rig.text("#status")).contains("Inputs changed");
    }

    @Test
    void unsavedWorkSurvivesACrash() throws Exception {
        rig.openSample(Sample.TAMALE);
        rig.enter("#pv-count", "77");
        rig.until(() -> folder.resolve("home/recovery").toFile().exists());
        restart();
        rig.untilShown("Restore");
        rig.openSample(Sample.TAMALE);
        rig.clickOn("Restore");
        rig.settle();
        assertThat(rig.text("#pv-count")).isEqualTo("77");
        assertThat(rig.stage().getTitle()).startsWith("*Tamale");

        rig.push(KeyCode.SHORTCUT, KeyCode.Q).clickOn("Cancel");
        assertThat(rig.stage().isShowing()).isTrue();
        rig.push(KeyCode.SHORTCUT, KeyCode.Q).clickOn("Don't save");
        rig.until(() -> !rig.stage().isShowing());
        assertThat(folder.resolve("home/recovery")).isEmptyDirectory();
    }

    @Test
    void aFailedSaveLeavesTheOldFileWholeAndTheWorkOpen() throws Exception {
        Path newer =
                Files.writeString(folder.resolve("newer.kisiwa"), "{\"format\": \"kisiwa-project\", \"version\": 99}");
        rig.openSample(Sample.TAMALE);
        rig.enter("#pv-count", "77");
        rig.willPick(newer);
        rig.push(KeyCode.SHORTCUT, KeyCode.S);
        rig.untilShown(".dialog-pane");
        assertThat(rig.textsIn(".dialog-pane")).contains("Not saved", "newer Kisiwa");
        assertThat(newer).content().endsWith("99}");
        assertThat(rig.text("#status")).isEqualTo("Not saved.");
        assertThat(rig.stage().getTitle()).startsWith("*");
    }

    @Test
    void aFileChangedOnDiskIsNotOverwrittenUnasked() throws Exception {
        Path file = folder.resolve("shared.kisiwa");
        ProjectFile.save(Fixtures.site(Sample.TAMALE), file);
        rig.dropFile(file);
        rig.settle();
        rig.enter("#pv-count", "77");
        ProjectFile.save(Fixtures.site(Sample.LODWAR), file);
        rig.push(KeyCode.SHORTCUT, KeyCode.S);
        rig.untilShown("Overwrite");
        assertThat(ProjectFile.open(file).name()).startsWith("Lodwar");
        rig.clickOn("Overwrite");
        rig.until(() -> !rig.workbench().unsaved().get());
        assertThat(ProjectFile.open(file).current().settings().get(Equipment.PV.count))
                .isEqualTo(77);

        ProjectFile.save(Fixtures.site(Sample.LODWAR), file);
        rig.push(KeyCode.SHORTCUT, KeyCode.S);
        rig.untilShown("Reload");
        rig.clickOn("Reload");
        rig.until(() -> rig.stage().getTitle().startsWith("Lodwar"));
        assertThat(rig.project()).isEqualTo(Fixtures.site(Sample.LODWAR));
    }

    @Test
    void aFaultShowsDetailsToCopyAndKeepsTheWork() throws Exception {
        rig.openSample(Sample.TAMALE);
        rig.enter("#pv-count", "77");
        rig.interact(() -> rig.services()
                .background()
                .write(
                        () -> {
                            throw new IllegalStateException("planted");
                        },
                        () -> {}));
        rig.untilShown("Copy details");
        rig.clickOn("Copy details").clickOn("Close");
        assertThat(WindowRig.fx(() -> Clipboard.getSystemClipboard().getString()))
                .contains("IllegalStateException: planted");
        assertThat(rig.setting(Equipment.PV.count)).isEqualTo(77);
    }
}
