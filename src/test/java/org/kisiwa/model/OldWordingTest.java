package org.kisiwa.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OldWordingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "Raise converter.ratedKw.|Raise “Converter rating”.",
                "Set battery.replaceBy to earlier.|Set “Replace by” to “Age or cycles”.",
                "Set conventions to standard.|Set “Equations” to “Standard”.",
                "Set weather.shiftHours to -3.|Set “Shift in time” to -3.",
                "Still defaults: pv.capitalPerKw, wind.capitalPerKw.|Still defaults: “PV: Installed price”, “Wind: Installed price”.",
                "Check the unit (--unit), or mend it.|Check the unit, or mend it."
            })
    void keysBecomeLabels(String message, String expected) {
        assertThat(OldWording.LABELS.of(message)).isEqualTo(expected);
        assertThat(OldWording.KEYS.of(message)).isEqualTo(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Cannot read data/load.scale",
                "Cannot read load.scale.csv.",
                "In \"pv.count\": it costs $1 \\ day.",
                "The published conventions lay it flat; see meter.csv."
            })
    void otherTextStaysAsItIs(String message) {
        assertThat(OldWording.LABELS.of(message)).isEqualTo(message);
    }
}
