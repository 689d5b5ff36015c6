package org.kisiwa.equipment.generator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.text.Wording;

class BackupGeneratorTest {
    private final BackupGenerator second = new BackupGenerator("generator2");

    @Test
    void aSecondInstanceHasTheSameInputsUnderItsOwnKeys() {
        assertThat(second.equipmentInputs())
                .extracting(Input::key)
                .containsExactlyElementsOf(Equipment.GENERATOR.equipmentInputs().stream()
                        .map(input -> input.key().replace("generator.", "generator2."))
                        .toList());
        assertThat(second.inputs())
                .extracting(Input::key)
                .doesNotContainAnyElementsOf(Inputs.ALL.stream().map(Input::key).toList());
        assertThat(Wording.LABELS.of(second.fuelPrice.label())).isEqualTo("Fuel price");
    }

    @Test
    void eachInstanceFollowsItsOwnType() {
        Settings settings = Settings.DEFAULTS.with(second.type, GeneratorType.MICROTURBINE);
        assertThat(Wording.LABELS.of(settings.display(second.fuelPrice))).isEqualTo("2.19 $/MMBtu");
        assertThat(Wording.LABELS.of(settings.display(Equipment.GENERATOR.fuelPrice)))
                .isEqualTo("0.84535 $/L");
    }
}
