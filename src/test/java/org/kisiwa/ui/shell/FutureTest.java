package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeoutException;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.Records;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.project.Sample;
import org.kisiwa.scenario.Scenario;

class FutureTest extends WindowTest {
    @BeforeEach
    void openSample() throws TimeoutException {
        rig.openSample(Sample.TIMBILA);
    }

    @Test
    void theYearsShowWhenGrowthOutgrowsThePlant() throws TimeoutException {
        rig.clickOn("#go-years").clickOn("#simulate-years");
        rig.until(() -> rig.text("#years-summary").contains("in all 25 years"));
        rig.enter("#load-growthPerYear", "8");
        rig.until(() -> rig.text("#years-summary").contains("too small in year"));
    }

    @Test
    void futuresAreDrawnAndGoOutOfDate() throws TimeoutException {
        rig.clickOn("#go-uncertainty");
        rig.enter("#uncertainty-draws", "40");
        rig.clickOn("#run-uncertainty");
        rig.until(() -> rig.text("#uncertainty-summary").contains("40 futures"));
        assertThat(rig.textsIn("#uncertainty-notice")).doesNotContain("Out of date");
        rig.enter("#uncertainty-demandSpread", "30");
        assertThat(rig.textsIn("#uncertainty-notice")).contains("Out of date");
    }

    @Test
    void theYearsOfWeatherAreOfferedOnlyWhileTheSiteHasThem() throws TimeoutException {
        rig.clickOn("#go-years");
        assertThat(rig.lookup("#years-views").query().isVisible()).isFalse();
        rig.interact(() -> rig.workbench().edit("Record", any -> Records.threeYears("search.maxDpsp=0.52")));
        rig.untilShown("#years-views");
        rig.clickOn("Years of weather");
        rig.until(() -> rig.text("#weather-summary").contains("1 of the 3 years"));
        assertThat(rig.textsIn("#weather-years")).contains("2020", "4,140");
        assertThat(rig.textsIn("#yields")).contains("4,260");
        rig.interact(() -> rig.workbench().undo());
        rig.untilShown("#simulate-years");
    }

    @Test
    void theCasesOfDemandAreWorkedOutWhenTheirTabIsOpened() throws TimeoutException {
        rig.interact(() -> rig.workbench()
                .edit("Short", scenario -> Fixtures.set(scenario, "finance.years=4 uncertainty.draws=10")));
        rig.clickOn("#go-uncertainty").clickOn("Half or double demand");
        rig.until(() -> rig.text("#demand-summary").contains("half of what is planned"));
        assertThat(rig.textsIn("#demand-cases")).contains("One stage", "Two stages", "Double");
        rig.enter("#uncertainty-secondStageYear", "2");
        assertThat(rig.textsIn("#demand-notice")).contains("Out of date");
    }

    @Test
    void keepOptimalFollowsAnEditWithinItsUndoStepAndLeavesOtherScenariosAlone() throws TimeoutException {
        Scenario before = rig.project().current();
        rig.clickOn("#keep-optimal").clickOn("#go-technology");
        rig.until(() -> rig.workbench().status().get().startsWith("Optimized again"));
        rig.clickOn("#diagram-battery");
        rig.enter("#battery-capitalPerKwh", "900");
        double best = Fixtures.optimize(before.with(Equipment.BATTERY.capitalPerKwh, 900.0), 1)
                .analysis()
                .result()
                .design()
                .batteryKwh();
        assertThat(best).isLessThan(before.settings().get(Equipment.BATTERY.capacityKwh));
        rig.until(() -> rig.workbench().settings().get(Equipment.BATTERY.capacityKwh) == best);
        rig.interact(() -> {
            rig.workbench().undo();
            assertThat(rig.workbench().selectedScenario()).isEqualTo(before);
            rig.workbench()
                    .change(
                            "Add",
                            project -> project.plus(before.withName("Other").with(Equipment.PV.count, 1.0)));
        });
        assertThat(rig.lookup("#keep-optimal").queryAs(CheckBox.class).isSelected())
                .isFalse();
    }

    @Test
    void goalsSaysHowOftenTheDesignHoldsAndWhatConfidenceCosts() throws TimeoutException {
        rig.interact(
                () -> rig.workbench()
                        .edit(
                                "Site",
                                scenario -> Fixtures.set(
                                        scenario,
                                        "finance.simulateEveryYear=false generator.ratedKw=9 search.sizeGenerator=true search.sizePv=false search.sizeWind=false search.sizeBattery=false pv.count=0 wind.count=0 battery.capacityKwh=0 uncertainty.draws=100")));
        rig.clickOn("#go-goals");
        rig.enter("#search-confidence", "90");
        rig.until(() -> rig.text("#confidence-chance").contains("less than the confidence of 90%"));
        assertThat(rig.lookup("#confidence-chance").query().getPseudoClassStates())
                .contains(PseudoClass.getPseudoClass("falls-short"));

        rig.clickOn("#optimize");
        rig.until(() -> rig.workbench().status().get().contains("of 100 futures"));
        rig.until(() -> rig.text("#confidence-chance").contains("agrees with the 90%"));

        rig.clickOn("#run-confidence");
        rig.until(() -> rig.text("#confidence-summary").contains("A confidence of 90% changes the cost of energy"));
        rig.untilShown("#confidence-chart");
    }
}
