package org.kisiwa.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Coordinates;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.report.Csv;
import org.kisiwa.site.CoordinateText;
import org.kisiwa.site.Place;
import org.kisiwa.time.ModelYear;

/** Each language's way with numbers, money, units, dates and plurals. In what is expected, "~" is a no-break space. */
class LanguageTest {
    private static final Wording FRENCH = Wording.LABELS.in(Language.FRENCH);

    private static String french(Text text) {
        return FRENCH.of(text).replace('\u00a0', '~');
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$|$|184000|$184,000|184~000~$",
                "$|$|-1200|-$1,200|-1~200~$",
                "$/kWh|$|0.52|$0.52/kWh|0,52~$/kWh",
                "$|KES|184000|KES 184,000|184~000~KES",
                "$/yr|US$|5100|US$5,100/yr|5~100~US$/an",
                "$/month|day|2|day 2/month|2~day/mois",
                "$/h per kW|€|0.03|€0.03/h per kW|0,03~€/h par kW",
                "$/US gal|$|3.2|$3.2/US gal|3,2~$/gal US",
                "years|$|20|20 years|20~ans",
                "years|$|1.5|1.5 years|1,5~an",
                "years|$|1|1 year|1~an",
                "days/yr|$|3|3 days/yr|3~jours/an",
                "kWh/day|$|12.5|12.5 kWh/day|12,5~kWh/jour",
                "a year|$|40|40 a year|40~par an",
                "$|$|NaN|–|–"
            })
    void anAmountIsWrittenAsItsReaderWouldWriteIt(
            String unit, String currency, double value, String english, String french) {
        Amount amount = Unit.of(unit).format(value, Fixtures.settings("finance.currency=" + currency));
        assertThat(Wording.LABELS.of(amount)).isEqualTo(english);
        assertThat(french(amount)).isEqualTo(french);
    }

    @Test
    void percentHeadingsAndListsFollowTheLanguage() {
        assertThat(Wording.LABELS.of(Amount.percent(0.125))).isEqualTo("12.5%");
        assertThat(french(Amount.percent(0.125))).isEqualTo("12,5~%");
        assertThat(french(Amount.percent(1e-6))).isEqualTo("<0,01~%");
        assertThat(french(new Heading(Text.of("E"), "kWh/yr"))).isEqualTo("E (kWh/an)");
        assertThat(french(Message.of("text.about", "a", List.of(1.5, 2.5)))).isEqualTo("a~: 1,5~; 2,5");
        assertThat(french(Text.join("; ", List.of(Text.of("a"), Text.of("b"))))).isEqualTo("a~; b");
    }

    @Test
    void englishOnAComputerWithDecimalCommasSpacesItsThousands() {
        Wording spaced = new Wording(Language.ENGLISH, Wording.Audience.WINDOW, true);
        assertThat(spaced.of(Amount.fixed(1234.5, 1))).isEqualTo("1\u00a0234.5");
    }

    @Test
    void aTableForScriptsKeepsItsEnglishUnits() {
        DataTable table = new DataTable(
                List.of(Text.of("unit")), List.of(List.of(Unit.of("$/yr").symbol(Settings.DEFAULTS))));
        assertThat(Csv.COMMA.text(table)).contains("$/yr");
    }

    @Test
    void datesAndCoordinatesAreFrench() {
        assertThat(french(Dates.date(LocalDate.of(2027, 8, 1)))).isEqualTo("1er août 2027");
        assertThat(Wording.LABELS.of(Dates.date(LocalDate.of(2027, 8, 1)))).isEqualTo("1 August 2027");
        assertThat(french(ModelYear.hour(24 * 44 + 19))).isEqualTo("14 févr. 19:00");
        Text place = Place.describe(9.405, -0.853);
        assertThat(french(place)).isEqualTo("9,405°N~; 0,853°O");
        assertThat(CoordinateText.parse(FRENCH.of(place))).isEqualTo(new Coordinates(9.405, -0.853));
    }

    @Test
    void inFrenchAllBelowTwoIsSingular() {
        assertThat(Stream.of(0, 1, 1.5, 2).map(days -> FRENCH.say("probe.days", days)))
                .containsExactly("0 jour", "1 jour", "1,5 jour", "2 jours");
        assertThat(Wording.LABELS.say("text.days", 0)).isEqualTo("0 days");
        assertThat(FRENCH.say("probe.rows", 5, 1)).isEqualTo("5 sur 1 ligne");
        assertThat(FRENCH.say("probe.rows", 1, 5)).isEqualTo("1 sur 5 lignes");
        assertThat(FRENCH.say("probe.rows", 1, Text.and(List.of(Text.of("a"), Text.of("b")))))
                .isEqualTo("1 sur a et b lignes");
    }

    @Test
    void aFormThatSaysOneInWordsIsOnlyForOne() {
        assertThat(Stream.of(0, 1, 1.5).map(years -> FRENCH.say("probe.loan", years)))
                .containsExactly("0 ans", "un an", "1,5 ans");
    }

    @Test
    void aMissingFrenchVariantIsNeverTakenFromEnglish() {
        for (Wording english : List.of(Wording.KEYS, Wording.LABELS, Wording.REPORT)) {
            assertThat(english.in(Language.FRENCH).say("probe.remedy", 1).replace('\u00a0', '~'))
                    .isEqualTo("C'est trop bas~: 1~! «~1~000~%~»");
        }
    }

    @Test
    void aMessageWithNoFrenchKeepsItsEnglishGrammar() {
        assertThat(FRENCH.say("probe.untranslated", 0)).isEqualTo("0 things");
    }

    @Test
    void aComputerInAnotherLanguageGetsEnglish() {
        assertThat(Language.of(Locale.forLanguageTag("fr-SN"))).isEqualTo(Language.FRENCH);
        assertThat(Language.of(Locale.forLanguageTag("pt-MZ"))).isEqualTo(Language.ENGLISH);
    }
}
