package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.time.LocalDate;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.project.Sample;
import org.kisiwa.site.DeferrableInputs;

class RiverAndWaitingLoadTest extends WindowTest {
    @BeforeEach
    void openSample() throws TimeoutException {
        rig.openSample(Sample.TIMBILA);
    }

    private boolean takesRoom(String query) {
        return WindowRig.fx(() -> rig.lookup(query).query().isManaged());
    }

    @Test
    void aRiverIsTypedThenOfferedToThePlantAndRemovedInOneStep() throws TimeoutException {
        rig.clickOn("#go-climate");
        assertThat(takesRoom("#river")).isFalse();

        rig.clickOn("#add-river");
        rig.paste("#flow_m3_s-0", "1\t2\t2\t2\t2\t2\t2\t2\t2\t2\t2\t2");
        rig.settle();
        assertThat(rig.text("#river-summary")).contains("mean flow is 1.92 m³/s", "at least 1 m³/s");

        rig.clickOn("#add-hydro");
        assertThat(rig.setting(Equipment.HYDRO.size().searched())).isTrue();
        assertThat(takesRoom("#hydro-offer")).isFalse();

        rig.clickOn("#remove-river");
        assertThat(takesRoom("#river")).isFalse();
        assertThat(rig.setting(Equipment.HYDRO.size().searched())).isFalse();
        rig.interact(() -> rig.workbench().undo());
        assertThat(rig.text("#flow_m3_s-11")).isEqualTo("2");
        assertThat(takesRoom("#river")).isTrue();
    }

    @Test
    void aDroppedGaugeRecordIsAskedForItsUnitAndLocksTheMonths() throws Exception {
        Stream<String> days = LocalDate.of(2021, 1, 1)
                .datesUntil(LocalDate.of(2022, 1, 1))
                .map(day -> day + "," + 100 * day.getMonthValue());
        rig.dropFile(Files.write(
                folder.resolve("gauge.csv"),
                Stream.concat(Stream.of("Date,Discharge"), days).toList()));
        rig.untilShown("#import-problem");
        assertThat(rig.textsIn("#import-problem")).contains("states no unit");
        rig.clickOn("#unit-flow_m3_s").clickOn("L/s");
        rig.until(() -> rig.lookup("#summary").queryLabeled().getText().contains("at least 0.1 m³/s"));
        rig.clickOn("Import");
        rig.settle();

        assertThat(rig.text("#flow_m3_s-2")).isEqualTo("0.3");
        assertThat(WindowRig.fx(() -> rig.lookup("#flow_m3_s-2").query().isDisabled()))
                .isTrue();
        assertThat(rig.textsIn("#river")).contains("gauge.csv", "does not use this river yet");
    }

    @Test
    void aLoadThatCanWaitIsOutOfSightUntilAskedForAndThenShowsWhatItEarns() throws TimeoutException {
        rig.interact(() -> rig.workbench()
                .editSettings(
                        "", settings -> Fixtures.set(settings, "business.tariffPerKwh=0.5 business.collectionRate=1")));
        rig.clickOn("#go-load");
        assertThat(takesRoom("#waiting-load")).isFalse();

        rig.clickOn("#add-waiting-load");
        rig.enter("#deferrable-kwhPerDay", "10");
        rig.until(() -> !rig.lookup("#waiting-cases")
                .queryParent()
                .getChildrenUnmodifiable()
                .isEmpty());
        // 3,650 kWh at 0.5, to three digits.
        assertThat(rig.text("#waiting-verdict")).contains("of its need").containsPattern("brings in \\D*1,8[23]0");
        assertThat(rig.textsIn("#waiting-cases")).contains("Without this load", "If it could not wait");

        rig.clickOn("#remove-waiting-load");
        assertThat(rig.setting(DeferrableInputs.KWH_PER_DAY)).isZero();
        assertThat(takesRoom("#waiting-load")).isFalse();
    }
}
