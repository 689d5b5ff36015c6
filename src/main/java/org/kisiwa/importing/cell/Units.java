package org.kisiwa.importing.cell;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kisiwa.data.Quantity;

/** The units that each quantity comes in. */
public final class Units {
    /**
     * One unit.
     *
     * @param spellings a pattern over {@link Cells#words}
     * @param perStep whether a value is an amount of energy in its step, as against a rate
     */
    public record Scale(String symbol, String spellings, double factor, double offset, boolean perStep) {
        public double convert(double value, double stepH) {
            return value * factor / (perStep ? stepH : 1) + offset;
        }
    }

    private static final String AREA = " ?m ?2";
    private static final List<Scale> SUN = List.of(
            rate("kWh/m2/day", "kw ?hr?" + AREA + " day", 1000 / 24.0),
            rate("MJ/m2/day", "mj" + AREA + " day", 1e6 / 86_400),
            rate("W/m2", "w" + AREA, 1),
            rate("kW/m2", "kw" + AREA, 1000),
            amount("Wh/m2", "w ?hr?" + AREA, 1),
            amount("kWh/m2", "kw ?hr?" + AREA, 1000),
            rate("MJ/m2/h", "mj(" + AREA + ")? (hr?|hour)", 1e6 / 3600),
            amount("J/m2", "j" + AREA, 1 / 3600.0),
            amount("kJ/m2", "kj" + AREA, 1 / 3.6),
            amount("MJ/m2", "mj" + AREA, 1e6 / 3600));
    private static final List<Scale> TEMPERATURE = List.of(
            rate("C", "(deg ?|o)?c|celsius", 1),
            new Scale("F", "(deg ?|o)?f|fahrenheit", 5 / 9.0, -160 / 9.0, false),
            new Scale("K", "k|kelvin", 1, -273.15, false));
    private static final List<Scale> WIND = List.of(
            rate("m/s", "(m|met(er|re)s?) ?(per )?(s|sec|second)( 1)?|mps", 1),
            rate("km/h", "km ?h|kph", 1 / 3.6),
            rate("mph", "mp ?h", 0.44704),
            rate("knots", "knots?|kn|kts?", 1852 / 3600.0));
    private static final List<Scale> YIELD =
            List.of(rate("kW/kW", "kw (per )?kwp?", 1), rate("W/kW", "w (per )?kwp?", 1e-3));
    /** A space or a hyphen may stand inside a symbol: "kW-h" is no power, and "k W" is no watt. */
    private static final List<Scale> LOAD = List.of(
            rate("kW", "(k ?w|kilo ?watts?)(?! (h|hours?)\\b)", 1),
            rate("W", "(?<!\\b(k|m|kilo) )(w|watts?)(?! (h|hours?)\\b)", 1e-3),
            rate("MW", "(m ?w|megawatts?)(?! h\\b)", 1000),
            amount("kWh", "k ?w ?h|kilo ?watt ?hours?", 1),
            amount("Wh", "(?<!\\b(k|m|kilo) )(w ?h|watt ?hours?)", 1e-3),
            amount("MWh", "m ?w ?h", 1000));

    private static final List<Scale> FLOW = List.of(
            flow("m3/s", "m ?3 ?(per )?(s|sec)( 1)?|cumecs?|cubic met(re|er)s per second", 1),
            flow("L/s", "(l|lit(re|er)s?) (per )?(s|sec|second)( 1)?|lps", 1e-3),
            flow("cfs", "cfs|cusecs?|ft ?3 ?(per )?(s|sec)( 1)?|cubic feet per second", 0.3048 * 0.3048 * 0.3048),
            flow("m3/h", "m ?3 ?(per )?(h|hr|hour)( 1)?", 1 / 3600.0),
            flow("m3/day", "m ?3 ?(per )?(d|day)( 1)?", 1 / 86_400.0));

    private Units() {}

    private static Scale rate(String symbol, String spellings, double factor) {
        return new Scale(symbol, spellings, factor, 0, false);
    }

    /** "1000 m3/s" and "L/s/km2" hold the symbol too, and are other units. */
    private static Scale flow(String symbol, String spellings, double factor) {
        return rate(
                symbol,
                "(?<!(\\b1 ?000|\\b10 ?[36]|thousand|million) )(" + spellings + ")(?!( 1)?( per)? (km ?2|ha)\\b)",
                factor);
    }

    private static Scale amount(String symbol, String spellings, double factor) {
        return new Scale(symbol, spellings, factor, 0, true);
    }

    private static List<Scale> of(Quantity quantity) {
        return switch (quantity) {
            case GHI, PLANE_IRRADIANCE -> SUN;
            case TEMPERATURE -> TEMPERATURE;
            case WIND_SPEED -> WIND;
            case PV_YIELD, WIND_YIELD -> YIELD;
            case LOAD -> LOAD;
            case RIVER_FLOW -> FLOW;
        };
    }

    public static List<String> symbols(Quantity quantity) {
        return of(quantity).stream().map(Scale::symbol).toList();
    }

    /** The unit that stands as a word in a text, such as a column's name. */
    public static Optional<Scale> find(Quantity quantity, String text) {
        String words = Cells.words(text);
        if (quantity != Quantity.LOAD) {
            return among(quantity, words);
        }
        // "W/m2" holds the word W, and is no load. "M2 (kW)" is a second meter.
        return words.matches(".*w ?(hr?)? ?(per )?m ?2\\b.*")
                ? Optional.empty()
                : among(quantity, words).or(() -> among(quantity, Cells.separateWords(text)));
    }

    private static Optional<Scale> among(Quantity quantity, String words) {
        return of(quantity).stream()
                .filter(scale -> words.matches("(.* )?(" + scale.spellings() + ")( .*)?"))
                .findFirst();
    }

    /** The unit that a text is, with nothing else in it. */
    public static Optional<Scale> named(Quantity quantity, String text) {
        String words = Cells.words(text);
        return of(quantity).stream()
                .filter(scale -> words.matches(scale.spellings()))
                .findFirst();
    }

    public static boolean isUnit(String cell) {
        return Arrays.stream(Quantity.values())
                .anyMatch(quantity -> named(quantity, cell).isPresent());
    }
}
