package org.kisiwa.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12|12",
                "0,25|0.25",
                "0,255|0.255",
                "-3.39|-3.39",
                "−3,39|-3.39",
                "1e3|1000",
                "1.234|1.234",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "157 470|157470",
                "1,234,567|1234567",
                ".5|0.5"
            })
    void readsPointsCommasAndThousands(String text, double expected) {
        assertThat(Numbers.parse(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "NaN", "Infinity", "0x10", "5d", "1e999", "1.2.3", "1 2", "10%"})
    void refusesWhatIsNoNumber(String text) {
        assertThatThrownBy(() -> Numbers.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a number");
    }

    @Test
    void doesNotGuessAtAnAmbiguousComma() {
        assertThatThrownBy(() -> Numbers.parse("1,210")).hasMessageContaining("1210 or 1.210");
    }

    @Test
    void showsSensibleDigits() {
        assertThat(DoubleStream.of(0.19723, 16.54, 251017.3, 0, Double.NaN).mapToObj(Numbers::readable))
                .containsExactly("0.197", "16.5", "251,017", "0", "–");
    }

    @Test
    void neverRoundsAPercentageToAllOrNothing() {
        assertThat(DoubleStream.of(0, 0.00001, 0.0104, 0.9568, 0.9999, 1).mapToObj(Numbers::percent))
                .containsExactly("0", "<0.01", "1.04", "95.7", ">99.9", "100");
    }
}
