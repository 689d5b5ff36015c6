package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Preset;
import org.kisiwa.project.Project;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Goal;
import org.kisiwa.scenario.WeightInputs;
import org.kisiwa.study.Study;
import org.kisiwa.ui.state.PageId;
import org.testfx.util.WaitForAsyncUtils;

class AtAGlanceTest extends WindowTest {
    @BeforeEach
    void openSample() throws TimeoutException {
        rig.openSample(Sample.TIMBILA);
    }

    private void set(String assignments) {
        rig.interact(() -> rig.workbench().edit("Edit", scenario -> Fixtures.set(scenario, assignments)));
    }

    private void go(PageId page) {
        rig.interact(() -> rig.workbench().go(page));
        WaitForAsyncUtils.waitForFxEvents();
    }

    private boolean runsByItself() {
        return rig.services().background().automatic().status().get().isPresent();
    }

    private void openALongRun() throws TimeoutException {
        set("finance.simulateEveryYear=true search.sizeGenerator=true");
        go(PageId.TRADE_OFFS);
        rig.until(this::runsByItself);
    }

    @Test
    void compareAnswersAboveTheFoldAndLeavesTheProjectAloneUntilItIsKept() throws TimeoutException {
        Project before = rig.project();
        go(PageId.COMPARE);
        rig.clickOn("Technologies");
        rig.untilShown("#keep-study");
        rig.until(() -> rig.lookup("#comparison").queryTableView().getItems().size() > 3);

        assertThat(rig.project()).isEqualTo(before);
        assertThat(rig.workbench().unsaved().get()).isFalse();
        assertThat(rig.workbench().undoName().get()).isEmpty();
        assertThat(List.of(bounds("#comparison-radar"), bounds("#comparison-costs")))
                .allMatch(chart -> chart.getMaxY() < 600
                        && chart.getMaxY() < bounds("#quotes").getMinY());

        rig.clickOn("#keep-study");
        assertThat(rig.project().study(Study.Kind.TECHNOLOGY))
                .hasValueSatisfying(study -> assertThat(study.complete()).isTrue());
    }

    private Bounds bounds(String query) {
        return WindowRig.fx(() -> {
            Node node = rig.lookup(query).query();
            return node.localToScene(node.getLayoutBounds());
        });
    }

    @Test
    void futuresAreDrawnOnOpeningAndAgainOnlyWhenOutOfDate() throws TimeoutException {
        set("uncertainty.draws=20");
        go(PageId.UNCERTAINTY);
        rig.until(() -> rig.text("#uncertainty-summary").contains("20 futures"));
        go(PageId.GOALS);
        go(PageId.UNCERTAINTY);
        assertThat(WindowRig.fx(this::runsByItself)).isFalse();

        go(PageId.GOALS);
        set("uncertainty.draws=30");
        go(PageId.UNCERTAINTY);
        rig.until(() -> rig.text("#uncertainty-summary").contains("30 futures"));
    }

    @Test
    void aRunGivesWayToAJobAndComesBackAfterIt() throws TimeoutException {
        openALongRun();
        assertThat(rig.lookup("#optimize").query().isDisabled()).isFalse();
        CountDownLatch gate = rig.holdJobs();

        rig.interact(() -> rig.services().background().start("Job", context -> true, done -> {}));
        assertThat(WindowRig.fx(this::runsByItself)).isFalse();

        gate.countDown();
        rig.until(this::runsByItself);
    }

    @Test
    void aCancelledRunStartsAgainOnlyForOtherInputs() throws TimeoutException {
        openALongRun();
        rig.clickOn("#cancel");
        go(PageId.GOALS);
        go(PageId.TRADE_OFFS);
        assertThat(WindowRig.fx(this::runsByItself)).isFalse();

        go(PageId.GOALS);
        set("generator.fuelPrice=2");
        go(PageId.TRADE_OFFS);
        rig.until(this::runsByItself);

        go(PageId.GOALS);
        set("generator.fuelPrice=3");
        rig.until(() -> !runsByItself());
    }

    @Test
    void thePresetChangesInOneStepAndKeepsWhatWasEntered() {
        rig.interact(() -> rig.workbench()
                .edit(
                        "Edit",
                        scenario -> scenario.withSettings(scenario.settings()
                                .with(GeneralInputs.PRESET, Preset.PAPER)
                                .with(Equipment.GENERATOR.fuelPrice, 2.25))));
        Project before = rig.project();
        go(PageId.GOALS);

        rig.clickOn("Africa");
        assertThat(rig.setting(GeneralInputs.PRESET)).isEqualTo(Preset.AFRICA);
        assertThat(rig.setting(Equipment.GENERATOR.fuelPrice)).isEqualTo(2.25);
        assertThat(rig.setting(WeightInputs.REPG)).isZero();

        rig.clickOn("#paper-fold").clickOn("#paper-weights");
        assertThat(Goal.values()).allMatch(goal -> rig.setting(goal.weight()) == 0.2);

        rig.interact(() -> rig.workbench().undo())
                .interact(() -> rig.workbench().undo());
        assertThat(rig.project()).isEqualTo(before);
    }
}
