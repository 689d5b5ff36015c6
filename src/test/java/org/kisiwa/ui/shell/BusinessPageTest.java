package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.project.Project;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Metric;
import org.kisiwa.study.CurrencyChange;
import org.kisiwa.study.Study;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.Vary;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

class BusinessPageTest extends WindowTest {

    @Test
    void aRampSimulatesEveryYearAndAnAnswerCanBeEntered() throws Exception {
        rig.openSample(Sample.TIMBILA);
        openPage();
        assertThat(rig.lookup("#loan-rate").tryQuery()).isEmpty();
        rig.enter("#business-connections", "124");
        rig.enter("#business-networkPerConnection", "331");
        rig.enter("#business-ramp", "60, 80, 100");
        assertThat(rig.setting(BusinessInputs.RAMP)).isEqualTo(Series.of(0.6, 0.8, 1));
        assertThat(rig.setting(LifetimeInputs.EVERY_YEAR)).isTrue();
        rig.settle();
        assertThat(rig.text("#headline-costPerConnection"))
                .isEqualTo(
                        "$" + Numbers.readable(331 + Metric.CAPITAL.of(Fixtures.simulate(Fixtures.timbila(""))) / 124));

        rig.clickOn("Reaching the targets").clickOn("#use-tariffForTargetIrr");
        rig.settle();
        assertThat(Metric.EQUITY_IRR.of(Fixtures.simulate(rig.project().current())))
                .isBetween(0.15, 0.151);
    }

    @Test
    void classesAreTypedAndTooLargeAShareIsRefused() throws Exception {
        rig.openSample(Sample.TIMBILA);
        openPage().clickOn("Bills by class").clickOn("#add-class");
        rig.enter("#class-0-name", "Homes");
        rig.enter("#class-0-count", "100");
        rig.enter("#class-0-share", "60");
        rig.enter("#class-0-tariff", "0.5");
        rig.clickOn("#add-class");
        rig.enter("#class-1-share", "50");
        rig.until(() -> rig.textsIn("#classes").contains("110%"));
        assertThat(rig.setting(BusinessInputs.CLASSES).text())
                .isEqualTo("Homes: count=100 share=0.6 tariff=0.5; Class 1: count=0 share=0");
        rig.settle();
        // The sample uses 74,250 kWh a year.
        assertThat(rig.text("#class-0-bill")).isEqualTo("18.6");
    }

    @Test
    void typingGoesOnInTheSameRowAfterAClassIsRenamed() throws Exception {
        rig.openSample(Sample.TIMBILA);
        openPage().clickOn("Bills by class").clickOn("#add-class");
        rig.clickOn("#class-0-name")
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("Homes")
                .type(KeyCode.TAB);
        rig.write("100").type(KeyCode.TAB);
        // The whole share takes away the row of the other customers.
        rig.write("100").type(KeyCode.TAB);
        rig.write("0.5").type(KeyCode.ENTER);
        assertThat(rig.setting(BusinessInputs.CLASSES).text()).isEqualTo("Homes: count=100 share=1 tariff=0.5");
        assertThat(rig.setting(BusinessInputs.NETWORK_PER_CONNECTION)).isZero();
    }

    @Test
    void aConversionIsOneStepToUndo() throws Exception {
        rig.openSample(Sample.TIMBILA);
        Project before = rig.project();
        rig.clickOn("#go-finance").clickOn("#convert");
        rig.untilShown("#convert-rate");
        rig.clickOn("#convert-rate").write("130");
        rig.clickOn("#convert-currency").write("KES");
        assertThat(rig.text("#convert-outcome")).contains("KES 109.896/L");
        rig.type(KeyCode.ENTER);
        rig.until(() -> rig.workbench().status().get().startsWith("Converted"));
        assertThat(rig.setting(Equipment.PV.price())).isEqualTo(1210 * 130);
        assertThat(rig.project().scenarios())
                .allMatch(scenario ->
                        scenario.settings().get(GeneralInputs.CURRENCY).equals("KES"));
        rig.interact(rig.workbench()::undo);
        assertThat(rig.project()).isEqualTo(before);
    }

    private WindowRig openPage() throws TimeoutException {
        rig.clickOn("#go-business");
        rig.untilShown("#business-views");
        return rig;
    }

    @Test
    void undoAndRedoOfAConversionTakeTheStudiesAlong() throws Exception {
        rig.openSample(Sample.TIMBILA);
        Sweep sweep = new Sweep(List.of(Vary.parse("generator.fuelPrice=0.5:1:2")), true, false);
        Study inDollars = sweep.run(rig.project().current(), Fixtures.CONTEXT);
        rig.interact(() -> {
            rig.workbench().store(inDollars);
            rig.workbench().convert("Convert", new CurrencyChange("$", "UGX", 3700));
        });
        Project converted = rig.project();
        rig.interact(rig.workbench()::undo);
        assertThat(rig.project().study(Study.Kind.SWEEP)).contains(inDollars);
        rig.interact(rig.workbench()::redo);
        assertThat(rig.project()).isEqualTo(converted);

        Study since = new Sweep(List.of(Vary.parse("generator.fuelPrice=3700:7400:2")), true, false)
                .run(converted.current(), Fixtures.CONTEXT);
        rig.interact(() -> {
            rig.workbench().store(since);
            rig.workbench().undo();
        });
        Study back = rig.project().study(Study.Kind.SWEEP).orElseThrow();
        assertThat(back.isCurrentFor(rig.project().current())).isTrue();
        assertThat(Sweep.of(back).axes().get(0).to()).isEqualTo(2);
    }

    @Test
    void theWayBackToDollarsIsOfferedAndIsExact() throws Exception {
        rig.openSample(Sample.TIMBILA);
        Settings before = rig.project().current().settings();
        rig.interact(() -> rig.workbench().convert("Convert", new CurrencyChange("$", "UGX", 3700)));
        rig.clickOn("#go-finance").clickOn("#convert");
        rig.untilShown("#convert-rate");
        rig.clickOn("#convert-rate").type(KeyCode.ENTER);
        rig.until(() -> rig.workbench().status().get().startsWith("Converted"));
        assertThat(rig.project().current().settings()).isEqualTo(before);
    }

    @Test
    void theStatementStillFitsWhenItsSumsGrow() throws Exception {
        rig.openSample(Sample.TIMBILA);
        openPage();
        rig.enter("#business-tariffPerKwh", "0.5");
        rig.clickOn("Statement");
        rig.settle();
        rig.interact(() -> rig.workbench().convert("Convert", new CurrencyChange("$", "UGX", 1e6)));
        rig.settle();
        TableView<?> table = rig.lookup("#cash-flow").query();
        assertThat(table.getColumns().stream()
                        .mapToDouble(TableColumn::getWidth)
                        .sum())
                .isLessThanOrEqualTo(table.getWidth());
    }

    @Test
    void theTariffsOfClassesAreEnteredRounded() throws Exception {
        rig.openSample(Sample.TIMBILA);
        openPage().clickOn("Bills by class").clickOn("#add-class");
        rig.enter("#business-tariffPerKwh", "0.55");
        rig.enter("#class-0-share", "30");
        rig.enter("#class-0-tariff", "0.9");
        rig.settle();
        rig.clickOn("Reaching the targets").clickOn("#use-tariffForTargetIrr");
        rig.settle();
        assertThat(rig.setting(BusinessInputs.CLASSES).text()).matches(".* tariff=0\\.\\d{1,3}");
        assertThat(Metric.EQUITY_IRR.of(Fixtures.simulate(rig.project().current())))
                .isBetween(0.15, 0.152);
    }
}
