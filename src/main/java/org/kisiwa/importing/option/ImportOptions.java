package org.kisiwa.importing.option;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.cell.Vocabulary;
import org.kisiwa.input.Settings;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;

/**
 * How to read one file.
 *
 * @param columns the user's column for a quantity: its name, its number as "#3", {@link #NO_COLUMN}, or empty for the only one
 *     (a load's columns are in {@code load})
 * @param neighbours other stations' files, from which gaps in the wind are filled
 * @param site what is known of the site, for a file that does not say
 */
public record ImportOptions(
        Kind kind,
        Map<ImportOption, String> values,
        Map<Quantity, String> columns,
        Map<Quantity, String> units,
        List<Path> neighbours,
        Settings site,
        LoadChoices load) {
    public static final String NO_COLUMN = "none";

    /** What a file is read for. */
    public enum Kind implements Choice {
        /** Its file may hold a river's flow too, or nothing else. */
        WEATHER,
        LOAD,
        FLOW;

        @Override
        public String labelId() {
            return "import.kind." + name();
        }

        public List<Quantity> quantities() {
            return switch (this) {
                case WEATHER ->
                    Arrays.stream(Quantity.values())
                            .filter(quantity -> quantity != Quantity.LOAD)
                            .toList();
                case LOAD -> List.of(Quantity.LOAD);
                case FLOW -> List.of(Quantity.RIVER_FLOW);
            };
        }
    }

    public ImportOptions {
        values = Map.copyOf(values);
        columns = Map.copyOf(columns);
        units = Map.copyOf(units);
        neighbours = List.copyOf(neighbours);
    }

    public static ImportOptions of(Kind kind) {
        return new ImportOptions(kind, Map.of(), Map.of(), Map.of(), List.of(), Settings.DEFAULTS, LoadChoices.NONE);
    }

    /** Sets an option as the command line gives it: a column or unit may start with its quantity, as in "wind=WS50M". A load's columns and meters add to those before. */
    public ImportOptions with(ImportOption option, String value) {
        if (option == ImportOption.METER) {
            return withLoad(load.withMeters(plus(load.meters(), value.strip())));
        }
        if (option == ImportOption.COLUMN || option == ImportOption.UNIT) {
            String[] parts = value.split("=", 2);
            Optional<Quantity> quantity = parts.length == 2
                    ? Vocabulary.byAlias(parts[0])
                    : kind == Kind.WEATHER
                            ? Optional.empty()
                            : Optional.of(kind.quantities().get(0));
            String name = parts[parts.length - 1];
            if (option == ImportOption.COLUMN && quantity.equals(Optional.of(Quantity.LOAD))) {
                return withLoad(load.withColumns(plus(load.columns(), name)));
            }
            if (quantity.isPresent()) {
                return option == ImportOption.COLUMN
                        ? withColumn(quantity.get(), Optional.of(name))
                        : withUnit(quantity.get(), Optional.of(name));
            }
        }
        Optional<String> given = Optional.of(value.strip()).filter(text -> !text.isEmpty());
        return new ImportOptions(kind, put(values, option, given), columns, units, neighbours, site, load);
    }

    public ImportOptions withColumn(Quantity quantity, Optional<String> name) {
        return new ImportOptions(kind, values, put(columns, quantity, name), units, neighbours, site, load);
    }

    public ImportOptions withUnit(Quantity quantity, Optional<String> unit) {
        return new ImportOptions(kind, values, columns, put(units, quantity, unit), neighbours, site, load);
    }

    public ImportOptions withNeighbours(List<Path> files) {
        return new ImportOptions(kind, values, columns, units, files, site, load);
    }

    public ImportOptions withSite(Settings settings) {
        return new ImportOptions(kind, values, columns, units, neighbours, settings, load);
    }

    public ImportOptions withKind(Kind other) {
        return new ImportOptions(other, values, columns, units, neighbours, site, load);
    }

    public ImportOptions withLoad(LoadChoices choices) {
        return new ImportOptions(kind, values, columns, units, neighbours, site, choices);
    }

    private static List<String> plus(List<String> list, String more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }

    /** Whether an option that takes fixed words was given this one. */
    public boolean says(ImportOption option, String word) {
        return get(option).filter(word::equals).isPresent();
    }

    /** Whether a column or unit that was given without its file belongs to a river. */
    public static boolean isAboutFlow(ImportOption option, String value) {
        return Vocabulary.byAlias(value.split("=", 2)[0]).equals(Optional.of(Quantity.RIVER_FLOW))
                || (option == ImportOption.UNIT
                        && Units.named(Quantity.RIVER_FLOW, value).isPresent());
    }

    /** Whether a column or unit that was given without its file belongs to weather. */
    public static boolean isAboutWeather(ImportOption option, String value) {
        Optional<Quantity> named = Vocabulary.byAlias(value.split("=", 2)[0]);
        return named.isPresent()
                ? named.get() != Quantity.LOAD
                : option == ImportOption.UNIT
                        && Units.find(Quantity.LOAD, value).isEmpty();
    }

    /** Whether a unit, as the command line gives it, is one for any of the quantities that were read. */
    public static boolean isUnitOfAny(String value, Set<Quantity> read) {
        String[] parts = value.split("=", 2);
        return parts.length == 2
                ? Vocabulary.byAlias(parts[0]).filter(read::contains).isPresent()
                : read.stream()
                        .anyMatch(quantity -> Units.named(quantity, value).isPresent());
    }

    private static <K> Map<K, String> put(Map<K, String> map, K key, Optional<String> value) {
        Map<K, String> next = new HashMap<>(map);
        value.ifPresentOrElse(text -> next.put(key, text), () -> next.remove(key));
        return next;
    }

    public Optional<String> get(ImportOption option) {
        Optional<String> value = Optional.ofNullable(values.get(option));
        if (option.words().isEmpty() || value.isEmpty()) {
            return value;
        }
        String word = value.get().toLowerCase(Locale.ROOT);
        if (!option.words().contains(word)) {
            throw new Ambiguity(Message.error("import.value.unknown", Cells.quoted(word)), option, option.words());
        }
        return Optional.of(word);
    }

    public OptionalDouble number(ImportOption option, Range range) {
        Optional<String> text = get(option);
        if (text.isEmpty()) {
            return OptionalDouble.empty();
        }
        double value = Cells.setting(text.get());
        if (!range.contains(value)) {
            Message problem = Message.error("import.value.outOfRange", option, Cells.quoted(text.get()));
            throw new Ambiguity(new Ambiguity.Question(problem, option, List.of(), Optional.of(range)));
        }
        return OptionalDouble.of(value);
    }
}
