package org.kisiwa.importing.cell;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;

/** The names under which people and services write each quantity. */
public final class Vocabulary {
    private static final Pattern NOT_A_READING = Pattern.compile(
            "\\b(clear|clearsky|clrsky|source|uncert|flag|quality|qc|std|stdev|max|min|maximum|minimum|units?)\\b");
    private static final Pattern HEIGHT = Pattern.compile("(?:\\b|ws|speed|wind)(\\d{1,3}) ?m\\b(?! s\\b)");

    private Vocabulary() {}

    /** The word for a quantity in options. */
    public static String alias(Quantity quantity) {
        return switch (quantity) {
            case GHI -> "ghi";
            case PLANE_IRRADIANCE -> "poa";
            case TEMPERATURE -> "temp";
            case WIND_SPEED -> "wind";
            case PV_YIELD -> "pv-yield";
            case WIND_YIELD -> "wind-yield";
            case LOAD -> "load";
            case RIVER_FLOW -> "flow";
        };
    }

    public static Optional<Quantity> byAlias(String word) {
        return Arrays.stream(Quantity.values())
                .filter(quantity -> Stream.of(alias(quantity), quantity.key(), quantity.name())
                        .anyMatch(word.strip()::equalsIgnoreCase))
                .findFirst();
    }

    public static boolean names(Quantity quantity, String column) {
        String words = Cells.words(column);
        return isPlain(quantity, column)
                || (words.matches(pattern(quantity))
                        && !isNoReading(column)
                        && !words.matches(".*(" + exclusions(quantity) + ").*"));
    }

    /** Whether a column holds flags, extremes or the like, beside the readings themselves. */
    static boolean isNoReading(String column) {
        return NOT_A_READING.matcher(Cells.words(column)).find();
    }

    /** Whether this is Kisiwa's own name for the quantity, however it is capitalised or spaced. */
    public static boolean isPlain(Quantity quantity, String column) {
        return Cells.words(column).equals(Cells.words(quantity.key()));
    }

    public static boolean namesAnything(String column) {
        return Arrays.stream(Quantity.values()).anyMatch(quantity -> names(quantity, column));
    }

    private static String pattern(Quantity quantity) {
        return switch (quantity) {
            case GHI ->
                "(.* )?(ghi|grh|g h|ssrd|swgdn|allsky sfc sw dwn|irradiance|irradiation|insolation|radiation|solarradiation|global horizontal|global solar|globhor|slrw|rayonnement|globalstrahlung)( .*)?";
            case PLANE_IRRADIANCE -> "(poa|g i|gti|plane of array|global tilted)( .*)?";
            case TEMPERATURE ->
                "(.* )?(t2m|temp|temperature|temperatur|airtemp|airtemperature|airtc|tamb|tair|tdry|dry ?bulb)( .*)?";
            case WIND_SPEED -> "(.* )?(wind|windspeed\\w*|ws|ws\\d+m|wspd|windvel|vent|windgeschwindigkeit)( .*)?";
            case PV_YIELD -> "(ppv1k|pv yield)( .*)?";
            case WIND_YIELD -> "wind yield( .*)?";
            case RIVER_FLOW -> "(river |stream ?)flow( .*)?";
            case LOAD ->
                ".*(\\bload|load\\b|demand|consum|consomm|verbrauch|usage).*|(active |real )?(power|energy|puissance|leistung)( \\w{1,3})?|[km]?wh?";
        };
    }

    private static String exclusions(Quantity quantity) {
        return switch (quantity) {
            case GHI ->
                "direct|diffus|beam|normal|tilt|plane|\\bpoa|extra|terrestrial|balance|\\bnet\\b|long|thermal|\\buv|\\btoa|reflect|instant";
            case TEMPERATURE ->
                "dew|sky|cell|module|panel|bank|soil|wet|apparent|battery|logger|sensor|ground|water|surface|range";
            case WIND_SPEED -> "gust|dir|deg|yield|power|\\bkw|chill|compon|\\b[uv]\\b";
            default -> "forecast|predict|factor";
        };
    }

    /** The height in a name such as "WS10M" or "wind_speed_100m". */
    public static OptionalDouble heightM(String column) {
        Matcher matcher = HEIGHT.matcher(Cells.words(column));
        return matcher.find() ? OptionalDouble.of(Integer.parseInt(matcher.group(1))) : OptionalDouble.empty();
    }
}
