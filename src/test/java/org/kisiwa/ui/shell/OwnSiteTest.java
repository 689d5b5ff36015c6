package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.project.Project;
import org.kisiwa.project.Sample;
import org.kisiwa.resource.Villages;
import org.kisiwa.site.WeatherInputs;

class OwnSiteTest extends WindowTest {
    @BeforeEach
    void openSample() throws TimeoutException {
        rig.openSample(Sample.TIMBILA);
    }

    @Test
    void aMetersUnitIsAskedForAndTheOriginIsKept() throws Exception {
        rig.dropFile(Fixtures.writeYear(folder.resolve("meter.csv"), "Demand", hour -> "2500"));
        rig.untilShown("#import-problem");
        assertThat(rig.textsIn("#import-problem")).contains("states no unit").doesNotContain("--");
        rig.clickOn("#unit-load_kw").clickOn("W");
        rig.until(() -> rig.lookup("#summary").queryLabeled().getText().contains("60 kWh a day"));
        rig.clickOn("Import");
        rig.settle();
        assertThat(rig.text("#daily-energy")).isEqualTo("60 kWh");
        assertThat(rig.textsIn("#page-load")).contains("meter.csv");
    }

    private void untilSummarySays(String words) throws TimeoutException {
        rig.until(() -> rig.lookup("#summary").queryLabeled().getText().contains(words));
    }

    @Test
    void customersAreTickedOrAddedUpAndOutagesFilled() throws Exception {
        rig.dropFile(Fixtures.writeYear(
                folder.resolve("customers.csv"),
                "Homes (kW),Mill (kW),Clinic (kW)",
                hour -> hour / 24 == 40 ? "0,0,0" : "1,2,4"));
        rig.untilShown("Add them all up");
        rig.clickOn("Add them all up");
        untilSummarySays("peaking at 7 kW");
        rig.clickOn("Mill (kW)");
        untilSummarySays("peaking at 5 kW");
        assertThat(rig.textsIn("#import-warnings")).contains("are not read: \"Mill (kW)\"", "for 24 hours from 10 Feb");
        rig.clickOn("#fill-outages");
        rig.until(() -> rig.textsIn("#import-warnings").contains("are filled as gaps"));
        rig.clickOn("Import");
        rig.settle();
        assertThat(rig.workbench()
                        .latestAnalysis()
                        .orElseThrow()
                        .year()
                        .loadKw()
                        .min())
                .isEqualTo(5);
    }

    @Test
    void aWrongZoneIsOfferedItsShiftAndOldCorrectionsGo() throws Exception {
        rig.willPick(Fixtures.writeYear(
                folder.resolve("utc.csv"),
                "ghi_w_m2,wind_m_s",
                hour -> (hour % 24 >= 6 && hour % 24 < 13 ? 600 : 0) + ",4"));
        rig.clickOn("#go-climate").clickOn("Import weather…");
        rig.untilShown("Shift by +3 hours");
        rig.clickOn("Shift by +3 hours");
        rig.until(() -> rig.lookup("#import-warnings")
                .queryParent()
                .getChildrenUnmodifiable()
                .isEmpty());
        rig.clickOn("Import");
        rig.settle();
        assertThat(rig.workbench()
                        .latestAnalysis()
                        .orElseThrow()
                        .year()
                        .weather(Quantity.GHI)
                        .orElseThrow()
                        .centreHour())
                .isCloseTo(12.5, within(1e-9));
        assertThat(rig.setting(WeatherInputs.WIND_SCALE)).isEqualTo(1);
    }

    @Test
    void aBadFileLeavesTheProjectUntouched() throws Exception {
        Project before = rig.project();
        rig.willPick(Files.writeString(folder.resolve("letter.txt"), "Dear funder,\nplease.\n"));
        rig.clickOn("#go-load").clickOn("Import load…");
        rig.untilShown("#import-problem");
        rig.clickOn("Import").clickOn("Cancel");
        assertThat(rig.project()).isEqualTo(before);
    }

    @Test
    void aVillageIsBuiltFromCountsAndRemembered() throws TimeoutException {
        rig.clickOn("#go-load").clickOn("Build from customers…");
        double before = Villages.profile(Villages.paper()).weekdayKw().sum();
        rig.enter("#customers-4", "5");
        rig.enter("#appliance-0-1", "3000");
        rig.clickOn("Use this load");
        Source.Profile built = (Source.Profile)
                rig.project().current().data().get(Quantity.LOAD).orElseThrow();
        assertThat(built.weekdayKw().sum()).isCloseTo(before - 4 * 2.2 * 4 + 5 * 3 * 4, within(1e-5));
        assertThat(built.village().get(4).count()).isEqualTo(5);
    }

    @Test
    void aDataSheetsFuelCurveGoesIntoTheCatalogueAndComesBack() throws Exception {
        rig.clickOn("#go-technology").clickOn("#diagram-generator").clickOn("From a data sheet…");
        List<String> points = List.of("50", "25", "8,48", "50", "15.3");
        IntStream.range(0, 5).forEach(i -> rig.clickOn("#fuel-point-" + i).write(points.get(i)));
        rig.clickOn("OK").clickOn("#catalogue-generator").clickOn("Save this part to the catalogue…");
        rig.enter("#name", "Fifty");
        rig.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(rig.setting(Equipment.GENERATOR.fuelPerKwh)).isEqualTo(0.246);
        rig.until(() -> rig.lookup("#catalogue-generator")
                        .queryAs(MenuButton.class)
                        .getItems()
                        .size()
                > 1);
        rig.clickOn("#catalogue-generator").clickOn("Use Fifty");
        assertThat(rig.setting(Equipment.GENERATOR.fuelPerKwh)).isEqualTo(0.2728);
    }
}
