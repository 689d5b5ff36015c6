package org.kisiwa.ui.widget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.input.Unit;
import org.kisiwa.report.Csv;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;

class NotationTest {
    private final Locale usual = Locale.getDefault(Locale.Category.FORMAT);

    @AfterEach
    void restoreTheLocale() {
        Locale.setDefault(Locale.Category.FORMAT, usual);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "fr-FR", "pt-MZ"})
    void whereCommasAreDecimalAPointBeforeThreeDigitsIsNotGuessedAt(String language) {
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(language));
        assertThatThrownBy(() -> Notation.number("1.500")).hasMessageContaining("1500 or 1,5.");
        assertThatThrownBy(() -> Notation.number("1,125")).hasMessageContaining("1125 or 1,1250.");
        assertThatThrownBy(() -> Notation.number("100.000")).hasMessageContaining("100000 or 100.");
        assertThat(Stream.of("1,5", "1,1250", "0.255", "1.500,5", "1 500").map(Notation::number))
                .containsExactly(1.5, 1.125, 0.255, 1500.5, 1500.0);
        DataTable table = new DataTable(Stream.of("a", "b").map(Text::of).toList(), List.of(List.of(1.5, 2)));
        assertThat(Notation.csv().text(table)).contains("1,5;2");
        assertThat(Notation.clipboard().text(table)).contains("1,5\t2");
    }

    @Test
    void wherePointsAreDecimalTheyAreRead() {
        Locale.setDefault(Locale.Category.FORMAT, Locale.UK);
        assertThat(Notation.number("1.500")).isEqualTo(1.5);
        assertThat(Notation.csv()).isEqualTo(Csv.COMMA);
        assertThatThrownBy(() -> Notation.count("2.7")).hasMessageContaining("whole number");
    }

    @Test
    void aRangeOrAUnitCanSettleTheMark() {
        assertThat(Notation.number("$100,000", Range.of(1, 1e15), Unit.MONEY)).isEqualTo(100_000);
        assertThat(Notation.number("-85,777", Range.of(-180, 180), Unit.NONE)).isEqualTo(-85.777);
        assertThatThrownBy(() -> Notation.number("7,000", Range.of(0, 6000), Unit.NONE))
                .hasMessageContaining("could be");
    }
}
