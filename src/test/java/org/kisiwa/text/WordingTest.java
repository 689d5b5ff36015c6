package org.kisiwa.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.Conventions;
import org.kisiwa.input.GeneralInputs;

class WordingTest {
    @Test
    void anInputIsItsKeyOnTheCommandLineAndItsLabelInTheWindow() {
        Message advice =
                Message.warning("compare.publishedStages", GeneralInputs.CONVENTIONS, Conventions.STANDARD.quoted());
        assertThat(Wording.KEYS.of(advice)).endsWith("Set conventions to standard.");
        assertThat(Wording.LABELS.of(advice)).endsWith("Set “Equations” to “Standard”.");
        assertThat(Wording.LABELS.of(Equipment.WIND.price())).isEqualTo("“Wind: Installed price”");
    }

    @Test
    void aShareIsRefusedInTheFormInWhichItWasTyped() {
        Message refusal = InputException.refusalOf(() -> Equipment.BATTERY.socMin.check(1.5))
                .orElseThrow();
        assertThat(refusal.severity()).isEqualTo(Message.Severity.ERROR);
        assertThat(Wording.KEYS.of(refusal))
                .isEqualTo("battery.socMin must be from 0 to 1, not 1.5. It is a fraction: write 0.1 for 10%.");
        assertThat(Wording.LABELS.of(refusal)).isEqualTo("Lowest charge must be from 0 to 100%, not 150%.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"load.scale", "pv.count (--unit)", "it's {0} for $1 \\ day", "'{1}'"})
    void theUsersTextStaysAsItIs(String typed) {
        assertThat(Wording.LABELS.say("text.about", typed, Message.of("text.quoted", typed)))
                .isEqualTo(typed + ": “" + typed + "”");
    }

    @Test
    void oneOfAThingIsSingular() {
        assertThat(Wording.LABELS.of(Fixtures.design(284, 1, 212, 16).describe()))
                .isEqualTo("284 modules, 1 turbine, 212 kWh, 16 kW");
    }
}
