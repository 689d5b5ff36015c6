package org.kisiwa.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.ReferenceData;
import org.kisiwa.advice.Provenance;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.battery.BatteryType;
import org.kisiwa.finance.Finance;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.CurrencyChange;
import org.kisiwa.study.DayPlan;
import org.kisiwa.study.Presets;
import org.kisiwa.text.Message;

class PresetTest {
    private static final Settings AFRICA = Presets.start(Preset.AFRICA);

    @ParameterizedTest
    @CsvSource({
        "pv.capitalPerKw, 780",
        "pv.unitKw, 0.55",
        "pv.tempCoeffPerC, 0.0035",
        "pv.omFraction, 0.013",
        "pv.degradationPerYear, 0.005",
        "battery.capitalPerKwh, 314",
        "battery.lifeYears, 10",
        "battery.lifeCycles, 3000",
        "battery.socMin, 0.2",
        "battery.socMax, 1",
        "battery.selfDischargePerMonth, 0.03",
        "quotes.leadAcidPerKwh, 181",
        "converter.capitalPerKw, 415",
        "converter.efficiency, 0.95",
        "converter.lifeYears, 10",
        "converter.headroomFraction, 0.25",
        "generator.capitalPerKw, 500",
        "generator2.fuelPrice, 1.5",
        "wind.capitalPerKw, 5000",
        "finance.years, 20",
        "business.networkPerConnection, 331",
        "business.softCostFraction, 0.25",
        "business.staffPerYear, 5100",
        "business.networkOmFraction, 0.02",
        "load.lossFraction, 0.04",
        "business.collectionRate, 0.97",
        "finance.gridExtensionPerKm, 25000",
        "finance.simulateEveryYear, true",
        "operation.rule, cycle-charging"
    })
    void africaHasTheValuesOfTheManual(String key, String value) {
        assertThat(AFRICA.text(Inputs.byKey(key))).isEqualTo(value);
        assertThat(Settings.DEFAULTS.text(Inputs.byKey(key))).isNotEqualTo(value);
    }

    @Test
    void itAsksForLeastCostAtARealRateOfTenPercent() {
        assertThat(Goal.LCOE.share(AFRICA)).isEqualTo(1);
        assertThat(Finance.of(AFRICA).realRate()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void aChangeOfPresetKeepsWhatWasEnteredAndThePlant() {
        Settings paper = Presets.switched(Fixtures.set(AFRICA, "battery.capitalPerKwh=280 pv.count=51"), Preset.PAPER);
        assertThat(paper).isEqualTo(Fixtures.settings("battery.capitalPerKwh=280 pv.count=110"));
    }

    @Test
    void aQuoteThatEqualsTheOtherPresetsPriceSurvivesASwitchAndBack() {
        Settings quoted = Fixtures.set(AFRICA, "battery.capitalPerKwh=300");
        assertThat(Presets.switched(Presets.switched(quoted, Preset.PAPER), Preset.AFRICA))
                .isEqualTo(quoted);
    }

    @Test
    void eachTypeKeepsItsOwnDefaultsAndTheirSources() {
        Settings leadAcid = Fixtures.set(AFRICA, "battery.type=lead-acid");
        assertThat(leadAcid).isEqualTo(AFRICA.put(Equipment.BATTERY.type, BatteryType.LEAD_ACID));
        assertThat(leadAcid.get(Equipment.BATTERY.socMin)).isEqualTo(0.5);
        assertThat(Provenance.inShort(Equipment.BATTERY.price(), leadAcid)).isEqualTo(Reference.SEL);
        assertThat(Provenance.inShort(Inputs.byKey("quotes.liIonPerKwh"), leadAcid))
                .isEqualTo(Reference.ESMAP);
        assertThat(Provenance.inShort(Equipment.PV.price(), Fixtures.set(AFRICA, "pv.capitalPerKw=1210"))
                        .toString())
                .isEqualTo("Your own");
    }

    @Test
    void itSurvivesAFileAndAnotherCurrency(@TempDir Path folder) {
        Project project = Project.of("Site", Fixtures.timbila("preset=africa pv.capitalPerKw=1210"))
                .converted(new CurrencyChange("$", "KES", 130));
        ProjectFile.save(project, folder.resolve("a.kisiwa"));
        assertThat(ProjectFile.open(folder.resolve("a.kisiwa"))).isEqualTo(project);
        assertThat(project.current().settings().get(Equipment.PV.price())).isEqualTo(1210 * 130);
        assertThat(project.current().settings().get(Equipment.BATTERY.price())).isEqualTo(314 * 130);
        assertThat(Provenance.of(Equipment.BATTERY.price(), project.current().settings())
                        .toString())
                .contains("ESMAP", "130");
    }

    @Test
    void aMicroturbineNeedsQuotesAndADayIsPlannedUnderPlainRules() {
        assertThatThrownBy(() -> Fixtures.simulate(
                        Fixtures.timbila("preset=africa generator.type=microturbine generator.capitalPerKw=3000")))
                .hasMessageContaining("generator.fuelPrice");
        assertThat(Equipment.GENERATOR.canCompare(GeneratorType.MICROTURBINE, AFRICA))
                .isFalse();
        Result year = DayPlan.yearOf(Fixtures.timbila("preset=africa")).result();
        assertThat(year.years()).isEmpty();
        assertThat(year.plant().rules().cycleCharging()).isFalse();
    }

    @Test
    void theMeasuredTimbilaCostsWhatRealMiniGridsCost() {
        Scenario site = ReferenceData.timbila(ReferenceData.TIMBILA_STANDARD
                + "preset=africa business.connections=124 generator.ratedKw=auto generator.baselineKw=auto");
        Analysis best = Fixtures.optimize(site, 1).analysis();
        System.out.println(best.result().design().describe() + " " + Metric.PROJECT_LCOE.of(best.result()) + " "
                + Metric.PER_CONNECTION.of(best.result()) + " " + best.warnings());
        assertThat(Metric.PROJECT_LCOE.of(best.result())).isBetween(0.43, 0.57);
        assertThat(Metric.PER_CONNECTION.of(best.result())).isBetween(1000.0, 2200.0);
        assertThat(best.warnings()).extracting(Message::id).containsExactly("advice.highUse");
    }
}
