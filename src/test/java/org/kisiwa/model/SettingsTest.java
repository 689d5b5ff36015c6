package org.kisiwa.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;

class SettingsTest {
    @Test
    void aTypeLoadsItsValuesOverEarlierEdits() {
        Settings edited = Fixtures.settings("battery.capitalPerKwh=111 battery.omFraction=0.05");
        Settings lead = edited.with(BatteryInputs.TYPE, BatteryType.LEAD_ACID);
        assertThat(lead.get(BatteryInputs.CAPITAL_PER_KWH)).isEqualTo(255);
        assertThat(lead.get(BatteryInputs.SOC_MIN)).isEqualTo(0.5);
        assertThat(lead.get(BatteryInputs.OM_FRACTION)).isEqualTo(0.05);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "generator.fuelPrice=9 generator.type=microturbine",
                "generator.type=microturbine generator.fuelPrice=9"
            })
    void keysSetWithATypeWinInAnyOrder(String assignments) {
        Settings settings = Fixtures.settings(assignments);
        assertThat(settings.get(GeneratorInputs.FUEL_PRICE)).isEqualTo(9);
        assertThat(settings.get(GeneratorInputs.CAPITAL_PER_KW)).isEqualTo(3320);
    }

    @Test
    void aFixedPowerFollowsTheTypeOnlyUnderPublishedConventions() {
        Settings fixed = Fixtures.settings("battery.maxPowerKw=3.68");
        assertThat(Fixtures.set(fixed, "battery.type=lead-acid conventions=published")
                        .get(BatteryInputs.MAX_POWER_KW))
                .hasValue(0.42);
        assertThat(Fixtures.set(fixed, "battery.type=lead-acid").get(BatteryInputs.MAX_POWER_KW))
                .hasValue(3.68);
    }

    @Test
    void everyDefaultIsInRangeAndReadsBackFromItsText() {
        Map<String, String> texts = Inputs.ALL.stream().collect(Collectors.toMap(Input::key, Settings.DEFAULTS::text));
        assertThat(Settings.DEFAULTS.withAll(texts)).isEqualTo(Settings.DEFAULTS);
    }

    @Test
    void editorsGetLabelsAndPercentInMessages() {
        assertThatThrownBy(() -> ScenarioValidator.check(Fixtures.squareSite("battery.socMin=0.95"), OldWording.LABELS))
                .hasMessageStartingWith("Lowest charge (95%) must be below Highest charge (90%).");
    }
}
