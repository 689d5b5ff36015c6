package org.kisiwa.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.battery.BatteryType;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.ScenarioValidator;
import org.kisiwa.text.Wording;

class SettingsTest {
    @Test
    void aTypeLoadsItsValuesOverEarlierEdits() {
        Settings edited = Fixtures.settings("battery.capitalPerKwh=111 battery.omFraction=0.05");
        Settings lead = edited.with(Equipment.BATTERY.type, BatteryType.LEAD_ACID);
        assertThat(lead.get(Equipment.BATTERY.capitalPerKwh)).isEqualTo(255);
        assertThat(lead.get(Equipment.BATTERY.socMin)).isEqualTo(0.5);
        assertThat(lead.text(Inputs.byKey("battery.omFraction"))).isEqualTo("0.05");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "generator.fuelPrice=9 generator.type=microturbine",
                "generator.type=microturbine generator.fuelPrice=9"
            })
    void keysSetWithATypeWinInAnyOrder(String assignments) {
        Settings settings = Fixtures.settings(assignments);
        assertThat(settings.get(Equipment.GENERATOR.fuelPrice)).isEqualTo(9);
        assertThat(settings.get(Equipment.GENERATOR.capitalPerKw)).isEqualTo(3320);
    }

    @Test
    void aFixedPowerFollowsTheTypeOnlyUnderPublishedConventions() {
        Settings fixed = Fixtures.settings("battery.maxPowerKw=3.68");
        assertThat(Fixtures.set(fixed, "battery.type=lead-acid conventions=published")
                        .get(Equipment.BATTERY.maxPowerKw))
                .hasValue(0.42);
        assertThat(Fixtures.set(fixed, "battery.type=lead-acid").get(Equipment.BATTERY.maxPowerKw))
                .hasValue(3.68);
    }

    @Test
    void everyDefaultIsInRangeAndReadsBackFromItsText() {
        Map<String, String> texts = Inputs.ALL.stream().collect(Collectors.toMap(Input::key, Settings.DEFAULTS::text));
        assertThat(Inputs.set(Settings.DEFAULTS, texts)).isEqualTo(Settings.DEFAULTS);
    }

    @Test
    void editorsGetLabelsAndPercentInMessages() {
        assertThat(Wording.LABELS.of(ScenarioValidator.conflictIn(Fixtures.squareSite("battery.socMin=0.95"))
                        .orElseThrow()))
                .startsWith("Lowest charge (95%) must be below Highest charge (90%).");
    }
}
