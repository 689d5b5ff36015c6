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
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.Unit;
import org.kisiwa.report.Csv;
import org.kisiwa.text.Amount;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Language;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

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

    @ParameterizedTest
    @ValueSource(doubles = {1.234, -85.777, 0.125, 1234, 1234.567, 184000, 100.5})
    void whatAFrenchFieldShowsReadsBack(double number) {
        Wording french = Wording.LABELS.in(Language.FRENCH);
        for (Locale computer : List.of(Locale.UK, Locale.FRANCE)) {
            Locale.setDefault(Locale.Category.FORMAT, computer);
            assertThat(Notation.number(french.digits(Numbers.plain(number)), Language.FRENCH))
                    .isEqualTo(number);
            assertThat(Notation.number(french.of(Amount.fixed(number, 3)), Language.FRENCH))
                    .isEqualTo(number);
        }
    }

    @Test
    void inFrenchAPointBeforeThreeDigitsIsNotGuessedAt() {
        Locale.setDefault(Locale.Category.FORMAT, Locale.UK);
        assertThatThrownBy(() -> Notation.number("1.125", Language.FRENCH)).hasMessageContaining("1125 or 1,125.");
    }

    @Test
    void aFrenchListReadsBack() {
        Series ramp = Series.of(0.01234, 0.805, 1);
        String shown = Wording.LABELS.in(Language.FRENCH).digits(BusinessInputs.RAMP.shown(ramp));
        assertThat(shown).isEqualTo("1,234\u00a0; 80,5\u00a0; 100");
        assertThat(BusinessInputs.RAMP.parse(Notation.withPoints(shown, Language.FRENCH)))
                .isEqualTo(Series.of(1.234, 80.5, 100));
    }
}
