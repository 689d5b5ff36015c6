package org.kisiwa.input;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** A turbine's data sheet: its output in kW at rising wind speeds. One with no points stands for the built-in curve. */
public record PowerCurve(Series speedsMs, Series kw) {
    public static final PowerCurve NONE = new PowerCurve(Series.of(), Series.of());

    public PowerCurve {
        for (int i = 0; i < speedsMs.size(); i++) {
            if (speedsMs.get(i) < 0
                    || speedsMs.get(i) > 100
                    || kw.get(i) < 0
                    || (i > 0 && speedsMs.get(i) <= speedsMs.get(i - 1))) {
                throw InputException.of("value.curvePoint", i + 1);
            }
        }
        if (speedsMs.size() == 1 || speedsMs.size() > 500) {
            throw InputException.of("value.curveSize");
        }
    }

    /** Reads "3:0 7:1.2 11:3.5", or a speed and a power on each line. Lines without a digit at their start are headings. */
    public static PowerCurve parse(String text) {
        if (text.isBlank() || text.strip().equalsIgnoreCase("none")) {
            return NONE;
        }
        double[] numbers = text.lines()
                .map(String::strip)
                .filter(line -> line.matches("[-\\d].*"))
                .flatMap(line -> Arrays.stream(line.split(line.matches("[^,:;\\s]+,[^,:;\\s]+") ? "," : ",?[:;\\s]+")))
                .mapToDouble(Numbers::parse)
                .toArray();
        if (numbers.length == 0 || numbers.length % 2 != 0) {
            throw InputException.of("value.curveForm");
        }
        return new PowerCurve(
                Series.generate(numbers.length / 2, i -> numbers[2 * i]),
                Series.generate(numbers.length / 2, i -> numbers[2 * i + 1]));
    }

    public boolean isGiven() {
        return speedsMs.size() > 0;
    }

    public String text(String withinPoint, String betweenPoints) {
        return IntStream.range(0, speedsMs.size())
                .mapToObj(i -> Numbers.exact(speedsMs.get(i)) + withinPoint + Numbers.exact(kw.get(i)))
                .collect(Collectors.joining(betweenPoints));
    }
}
