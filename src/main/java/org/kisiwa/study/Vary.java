package org.kisiwa.study;

import java.util.stream.DoubleStream;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.text.Heading;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** One input taken through evenly spaced values. */
public record Vary(Numeric<?> input, double from, double to, int count) {
    public Vary {
        if (count < 1 || count > Sweep.MAX_POINTS) {
            throw InputException.of("sweep.count", input, Sweep.MAX_POINTS);
        }
    }

    /** Reads "KEY=FROM:TO:COUNT". */
    public static Vary parse(String text) {
        String[] parts = text.split("[=:]", -1);
        if (parts.length != 4 || !parts[3].strip().matches("\\d{1,6}")) {
            throw InputException.of("sweep.form", Names.excerpt(text, 80));
        }
        if (!(Inputs.byKey(parts[0].strip()) instanceof Numeric<?> input)) {
            throw InputException.of("sweep.notANumber", parts[0]);
        }
        return new Vary(input, number(input, parts[1]), number(input, parts[2]), Integer.parseInt(parts[3].strip()));
    }

    private static <T> double number(Numeric<T> input, String text) {
        return input.number(input.parse(text)).orElseThrow(() -> InputException.of("sweep.ends", input));
    }

    String text() {
        return input.key() + "=" + Numbers.exact(from) + ":" + Numbers.exact(to) + ":" + count;
    }

    /** An input that takes whole numbers gets the nearest. */
    public Series values() {
        Series even = Series.generate(
                count,
                i -> count == 1 ? from : Numbers.significant(((count - 1 - i) * from + i * to) / (count - 1), 12));
        DoubleStream rounded = even.stream().map(Math::rint).distinct();
        return input.range().whole() ? Series.of(rounded.toArray()) : even;
    }

    /** This input's value in a row. */
    public double in(Settings settings) {
        return input.numberIn(settings).orElse(Double.NaN);
    }

    public Heading heading(Settings settings) {
        return input.unit().heading(input.fullLabel(), settings);
    }
}
