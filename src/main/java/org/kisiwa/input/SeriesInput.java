package org.kisiwa.input;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** An input that takes a short list of numbers, separated by spaces. Each lies in {@code range}. It may be empty only if its default is. */
public record SeriesInput(Input.Info info, Unit unit, Range range, Series fallback) implements Input<Series> {
    private static final int MAX_LENGTH = 100;

    @Override
    public Series defaultIn(Settings settings) {
        return fallback;
    }

    @Override
    public Series parse(String text) {
        if (fallback.size() == 0 && (text.isBlank() || text.strip().equalsIgnoreCase(AutoInput.Open.NONE.key()))) {
            return fallback;
        }
        if (text.strip().matches("\\d+,\\d+")) {
            throw InputException.of("value.oneOrTwo", name(), text.strip());
        }
        try {
            return Series.of(Arrays.stream(text.strip().split(",?[;\\s]+"))
                    .mapToDouble(Numbers::parse)
                    .toArray());
        } catch (InputException e) {
            throw new InputException(
                    e.problem().followedBy(Message.of("value.separateBySpaces")).about(name()), e);
        }
    }

    @Override
    public void check(Series value) {
        if (value.size() > MAX_LENGTH) {
            throw InputException.of("value.listTooLong", name(), MAX_LENGTH);
        }
        for (double number : value.toArray()) {
            if (!range.contains(number)) {
                throw InputException.of(
                        "value.listOutOfRange",
                        name(),
                        Text.either(range.text(1), range.text(unit.scale())),
                        Text.either(Amount.plain(number), Amount.plain(number * unit.scale())));
            }
        }
    }

    @Override
    public String text(Series value) {
        return value.size() == 0
                ? AutoInput.Open.NONE.key()
                : value.stream().mapToObj(Numbers::exact).collect(Collectors.joining(" "));
    }

    /** The numbers in the unit that is shown. */
    public String shown(Series value) {
        return value.size() == 0
                ? ""
                : text(value.map(number -> Numbers.significant(number * unit.scale(), 12)))
                        .replace(" ", ", ");
    }

    @Override
    public Text display(Series value, Settings settings) {
        return value.size() == 0 ? AutoInput.Open.NONE : new Amount(shown(value), unit.symbol(settings));
    }

    @Override
    public Series cast(Object value) {
        return (Series) value;
    }
}
