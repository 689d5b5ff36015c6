package org.kisiwa.importing.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.RiverNames;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.cell.Vocabulary;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.time.TimeColumns;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;

/** Decides which column holds which quantity of the weather or a river: the user's word first, then the format's, then the column's name. */
public final class ColumnMapper {

    private final Layout layout;
    private final Header header;
    private final ImportOptions options;

    /** The columns that hold numbers, and are neither times nor row numbers. */
    private final List<Integer> free;

    public ColumnMapper(Layout layout, TimeColumns time, ImportOptions given) {
        this.layout = layout;
        header = layout.header;
        free = IntStream.range(0, header.names().size())
                .filter(column -> !time.uses(column))
                .filter(this::holdsValues)
                .boxed()
                .toList();
        options = withQuantities(given);
    }

    private boolean holdsValues(int column) {
        List<String> cells = header.cells(column);
        if (Vocabulary.namesAnything(header.name(column))) {
            return true;
        }
        if (cells.stream().allMatch(String::isEmpty)) {
            // The readings may begin further down.
            return header.name(column).matches(".*[(\\[].*");
        }
        return cells.stream().anyMatch(Cells::isNumber) && !(header.names().size() > 1 && Header.isCounting(cells));
    }

    /** A weather column or unit that came without its quantity takes it from its name or from the other. */
    private ImportOptions withQuantities(ImportOptions given) {
        Optional<String> column = given.get(ImportOption.COLUMN);
        Optional<String> unit = given.get(ImportOption.UNIT);
        if (column.isEmpty() && unit.isEmpty()) {
            return given;
        }
        List<Quantity> all = given.kind().quantities();
        Quantity quantity = column.flatMap(Vocabulary::byAlias)
                .or(() -> column.flatMap(name -> first(all, each -> Vocabulary.names(each, name))))
                .or(() -> unit.flatMap(
                        name -> first(all, each -> Units.named(each, name).isPresent())))
                .orElseThrow(() -> whatQuantity(column, unit));
        boolean onlyNamesQuantity = column.isEmpty()
                || (Vocabulary.byAlias(column.get()).isPresent() && header.indexOfChoice(column.get()) < 0);
        ImportOptions next = unit.isEmpty() ? given : given.withUnit(quantity, unit);
        if (!onlyNamesQuantity) {
            return next.withColumn(quantity, column);
        }
        return free.size() == 1 && !given.columns().containsKey(quantity)
                ? next.withColumn(quantity, Optional.of(""))
                : next;
    }

    private static Optional<Quantity> first(List<Quantity> quantities, Predicate<Quantity> test) {
        return quantities.stream().filter(test).findFirst();
    }

    private Ambiguity whatQuantity(Optional<String> column, Optional<String> unit) {
        if (column.isPresent()) {
            Message problem = Message.error("import.column.whatQuantity", Cells.quoted(column.get()));
            return new Ambiguity(problem, ImportOption.COLUMN, answers("=" + column.get()));
        }
        Message problem = Message.error("import.unit.notWeather", Cells.quoted(unit.orElse("")));
        return new Ambiguity(problem, ImportOption.UNIT, List.of("W/m2", "kW/m2", "C", "m/s"));
    }

    private List<String> answers(String suffix) {
        return ImportOptions.Kind.WEATHER.quantities().stream()
                .map(quantity -> Vocabulary.alias(quantity) + suffix)
                .toList();
    }

    public List<Channel> channels() {
        List<Channel> channels = new ArrayList<>();
        boolean sunChosen = Quantity.SUN.stream()
                .map(options.columns()::get)
                .anyMatch(name -> name != null && !name.equalsIgnoreCase(ImportOptions.NO_COLUMN));
        for (Quantity quantity : options.kind().quantities()) {
            // One kind of sunshine is enough, and the horizontal serves for any tilt. Kisiwa's own names are always
            // read.
            boolean rival = Quantity.SUN.contains(quantity)
                    && (sunChosen || channels.stream().anyMatch(channel -> Quantity.SUN.contains(channel.quantity())));
            List<Integer> columns = options.columns().containsKey(quantity)
                    ? chosen(quantity)
                    : rival
                            ? plain(quantity)
                            : quantity == Quantity.RIVER_FLOW ? river(channels.isEmpty()) : recognised(quantity);
            if (!columns.isEmpty()) {
                String label = String.join(" + ", header.labels(columns));
                channels.add(new Channel(quantity, columns, label, unit(quantity, columns.get(0))));
            }
        }
        if (channels.isEmpty()) {
            throw nothingFound();
        }
        return channels;
    }

    private InputException nothingFound() {
        if (free.isEmpty()) {
            return InputException.of("import.column.noNumbers");
        }

        if (options.kind() == ImportOptions.Kind.FLOW) {
            return new Ambiguity(Message.error("import.column.noFlow"), ImportOption.COLUMN, header.labels(free));
        }
        if (free.size() == 1 && !header.hasNames()) {
            return new Ambiguity(Message.error("import.column.unnamed"), ImportOption.COLUMN, answers(""));
        }
        Message problem =
                Message.error("import.column.noWeather", Names.excerpt(String.join(", ", header.labels(free)), 200));
        return new Ambiguity(problem, ImportOption.COLUMN, List.of("ghi=NAME", "temp=NAME", "wind=NAME"));
    }

    private List<Integer> chosen(Quantity quantity) {
        String name = options.columns().getOrDefault(quantity, "");
        if (name.equalsIgnoreCase(ImportOptions.NO_COLUMN)) {
            return List.of();
        }
        int column = name.isEmpty() && free.size() == 1 ? free.get(0) : header.indexOfChoice(name);
        if (column < 0) {
            throw new Ambiguity(
                    Message.error("import.column.unknown", Cells.quoted(name)),
                    ImportOption.COLUMN,
                    header.labels(free));
        }
        return List.of(column);
    }

    private List<Integer> plain(Quantity quantity) {
        return free.stream()
                .filter(column -> Vocabulary.isPlain(quantity, header.name(column)))
                .toList();
    }

    /** Beside weather, a flow is read only under a name that leaves no doubt. Such a file is seldom meant to give one. */
    private List<Integer> river(boolean alone) {
        Quantity flow = Quantity.RIVER_FLOW;
        if (!plain(flow).isEmpty()) {
            return atMostOne(flow, plain(flow));
        }
        List<Integer> named = where(free, RiverNames::suggests);
        List<Integer> withUnit = where(named, RiverNames::hasUnit);
        if (!alone) {
            List<Integer> certain = where(withUnit, name -> Vocabulary.names(flow, name));
            if (certain.isEmpty() && !withUnit.isEmpty()) {
                String column = Cells.quoted(header.label(withUnit.get(0)));
                layout.notes.add(Message.warning("import.flow.notRead", column));
            }
            return atMostOne(flow, certain);
        }
        if (!named.isEmpty()) {
            return atMostOne(flow, withUnit.isEmpty() ? named : withUnit);
        }
        boolean expected = options.kind() == ImportOptions.Kind.FLOW;
        return atMostOne(
                flow,
                where(free, RiverNames::isNeutral).stream()
                        .filter(column -> expected || RiverNames.hasUnit(layout.units.getOrDefault(column, "")))
                        .toList());
    }

    private List<Integer> where(List<Integer> columns, Predicate<String> name) {
        return columns.stream().filter(column -> name.test(header.name(column))).toList();
    }

    private List<Integer> recognised(Quantity quantity) {
        List<Integer> assigned = layout.columns.get(quantity);
        if (assigned != null) {
            return assigned;
        }
        List<Integer> found = plain(quantity).isEmpty()
                ? free.stream()
                        .filter(column -> Vocabulary.names(quantity, header.name(column)))
                        .toList()
                : plain(quantity);

        return atMostOne(quantity, found);
    }

    private List<Integer> atMostOne(Quantity quantity, List<Integer> found) {
        if (found.size() <= 1) {
            return found;
        }
        Optional<Integer> obvious = obvious(quantity, found);
        obvious.ifPresent(column -> layout.notes.add(Message.warning(
                "import.column.obvious",
                Names.excerpt(String.join(", ", header.labels(found)), 120),
                Cells.quoted(header.label(column)))));
        String prefix = options.kind() != ImportOptions.Kind.WEATHER ? "" : Vocabulary.alias(quantity) + "=";
        return List.of(obvious.orElseThrow(() -> new Ambiguity(
                Message.error("import.column.several", quantity),
                ImportOption.COLUMN,
                header.labels(found).stream().map(label -> prefix + label).toList())));
    }

    /** The air's temperature beside others, or the wind nearest to a small turbine's hub. */
    private Optional<Integer> obvious(Quantity quantity, List<Integer> found) {
        List<Integer> ambient = where(found, name -> Cells.words(name).matches("(.* )?(ambient|air|outdoor).*"));
        if (quantity == Quantity.TEMPERATURE && ambient.size() == 1) {
            return Optional.of(ambient.get(0));
        }
        Function<Integer, Double> heightM =
                column -> Vocabulary.heightM(header.name(column)).orElse(Double.NaN);
        Set<Double> heights =
                found.stream().map(heightM).filter(height -> height > 0).collect(Collectors.toSet());
        if (quantity != Quantity.WIND_SPEED || heights.size() < found.size()) {
            return Optional.empty();
        }
        double hubM = options.site().get(Equipment.WIND.hubHeightM);
        return found.stream()
                .min(Comparator.comparingDouble(column -> Math.abs(Math.log(heightM.apply(column) / hubM))));
    }

    private Optional<Units.Scale> unit(Quantity quantity, int column) {
        String given = options.units().get(quantity);
        if (given != null) {
            Message wrong = Message.error("import.unit.wrong", Cells.quoted(given), quantity);
            return Optional.of(Units.named(quantity, given).orElseThrow(() -> whichUnit(wrong, quantity)));
        }
        String stated = layout.units.get(column);
        Optional<Units.Scale> scale = Units.find(quantity, stated != null ? stated : header.name(column));
        if (stated != null && scale.isEmpty()) {
            throw whichUnit(Message.error("import.unit.unknown", Cells.quoted(stated), quantity), quantity);
        }
        return scale;
    }

    public static Ambiguity whichUnit(Message problem, Quantity quantity) {
        return new Ambiguity(problem, ImportOption.UNIT, Units.symbols(quantity));
    }
}
