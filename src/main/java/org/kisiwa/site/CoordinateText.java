package org.kisiwa.site;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kisiwa.data.Coordinates;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Names;

/** Reads a latitude and a longitude as maps give them: {@code -3.39, 37.72} or {@code 3°23′S 37°43′E}. */
public final class CoordinateText {
    private static final int LONGEST = 100;
    private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern ANGLE = Pattern.compile("([NSEW])? ?([-+])?" + NUMBER + "(?:(?: ?° ?| )" + NUMBER
            + "(?:(?: ?' ?| )" + NUMBER + "(?: ?\")?| ?')?| ?°)? ?([NSEW])?");

    /** Where one angle may end and the other begin. */
    private static final Pattern BREAK = Pattern.compile(" ?[,;/] ?| |(?<=[NSEW])|(?=[NSEW])");

    /** These could as well be one number with a decimal comma, or degrees and minutes. */
    private static final Pattern DOUBTFUL = Pattern.compile("[-+]?\\d+(?: \\d+|(?:,\\d+)+)");

    /** @param side N, S, E, W or nothing */
    private record Angle(double degrees, String side) {
        boolean isEastOrWest() {
            return side.equals("E") || side.equals("W");
        }
    }

    private record Pair(Angle first, Angle second) {
        boolean isSound() {
            return first.side.isEmpty()
                    ? second.side.isEmpty()
                    : !second.side.isEmpty() && first.isEastOrWest() != second.isEastOrWest();
        }

        Coordinates coordinates() {
            return first.isEastOrWest()
                    ? new Coordinates(second.degrees, first.degrees)
                    : new Coordinates(first.degrees, second.degrees);
        }
    }

    private CoordinateText() {}

    /** Without letters, the latitude comes first. Text that can be read in two ways is refused. */
    public static Coordinates parse(String typed) {
        List<Pair> readings = readings(typed);
        if (readings.size() == 1) {
            return readings.get(0).coordinates();
        }
        String shown = Names.excerpt(typed.strip(), 40);
        throw readings.isEmpty() && !DOUBTFUL.matcher(plain(typed)).matches()
                ? InputException.of("value.notCoordinates", shown)
                : InputException.of("value.doubtfulCoordinates", shown);
    }

    /** Whether the text holds two angles, be they possible or not. */
    public static boolean isPair(String typed) {
        return !readings(typed).isEmpty();
    }

    private static List<Pair> readings(String typed) {
        String text = plain(typed);
        if (text.length() > LONGEST || DOUBTFUL.matcher(text).matches()) {
            return List.of();
        }
        return BREAK.matcher(text)
                .results()
                .flatMap(at -> angle(text.substring(0, at.start()))
                        .flatMap(first -> angle(text.substring(at.end())).map(second -> new Pair(first, second)))
                        .stream())
                .filter(Pair::isSound)
                .distinct()
                .toList();
    }

    /** Maps and word processors have many signs for each mark. */
    private static String plain(String typed) {
        return typed.replaceAll("[º˚]", "°")
                .replaceAll("[′’‘´]", "'")
                .replaceAll("[″”“]|''", "\"")
                .replaceAll("[−–]", "-")
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\h\\v()\\[\\]]+", " ")
                .strip()
                .toUpperCase(Locale.ROOT)
                // Ouest.
                .replace('O', 'W');
    }

    private static Optional<Angle> angle(String text) {
        Matcher parts = ANGLE.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        String side = Objects.toString(parts.group(1), "") + Objects.toString(parts.group(6), "");
        String sign = Objects.toString(parts.group(2), "");
        List<Double> numbers = Stream.of(parts.group(3), parts.group(4), parts.group(5))
                .filter(Objects::nonNull)
                .map(number -> Double.valueOf(number.replace(',', '.')))
                .toList();
        boolean unmarkedMinutes = numbers.size() > 1 && side.isEmpty() && !text.contains("'");
        if (side.length() + sign.length() > 1 || unmarkedMinutes) {
            return Optional.empty();
        }
        double degrees = numbers.get(0);
        for (int i = 1; i < numbers.size(); i++) {
            if (numbers.get(i) >= 60 || numbers.get(i - 1) % 1 != 0) {
                return Optional.empty();
            }
            degrees += numbers.get(i) / Math.pow(60, i);
        }
        boolean negative = sign.equals("-") || side.equals("S") || side.equals("W");
        return Optional.of(new Angle(Math.round((negative ? -degrees : degrees) * 1e6) / 1e6, side));
    }
}
