package org.kisiwa.importing.meter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.LoadNames;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.column.Channel;
import org.kisiwa.importing.column.ColumnMapper;
import org.kisiwa.importing.column.UnitConversion;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.time.RawTable;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** Settles each column's unit, and whether it is a register. */
final class LoadValues {
    private final RawTable table;
    private final Layout layout;
    private final ImportOptions options;

    LoadValues(RawTable table, Layout layout, ImportOptions options) {
        this.table = table;
        this.layout = layout;
        this.options = options;
    }

    /** Without the columns that hold no reading. */
    List<LoadColumn> convert(List<Integer> columns, List<Track> tracks, Optional<Units.Scale> ofRows) {
        Map<Integer, UnitConversion> filled = new LinkedHashMap<>();
        for (int column : columns) {
            String label = layout.header.label(column);
            UnitConversion numbers = new UnitConversion(
                    new Channel(Quantity.LOAD, List.of(column), label, Optional.empty()), table, layout);
            if (numbers.isEmpty()) {
                layout.notes.add(Message.warning("import.column.empty", Cells.quoted(label)));
            } else {
                filled.put(column, numbers);
            }
        }
        if (filled.isEmpty()) {
            throw InputException.of("import.column.allEmpty");
        }
        Optional<Units.Scale> given =
                Optional.ofNullable(options.units().get(Quantity.LOAD)).map(LoadValues::named);
        // The user's unit overrules the headings, unless it is needed for the columns that have none.
        boolean overrules = filled.keySet().stream()
                .allMatch(column -> stated(column, ofRows).isPresent());
        List<LoadColumn> converted = new ArrayList<>();
        filled.forEach((column, numbers) -> {
            Units.Scale unit = given.filter(any -> overrules)
                    .or(() -> stated(column, ofRows))
                    .or(() -> given)
                    .orElseGet(numbers::unit);
            double[] values = numbers.convert(unit, 1, table.lines());
            Movement movement = tracks.stream()
                    .map(track -> Movement.of(track.rows(), values))
                    .reduce(Movement.NONE, Movement::plus);
            converted.add(new LoadColumn(layout.header.label(column), values, unit, movement, false));
        });
        List<LoadColumn> settled = withRegisters(
                converted, tracks.stream().allMatch(track -> track.cadence().isCoarse()));
        if (settled.stream().anyMatch(LoadColumn::isRegister)
                && tracks.stream().allMatch(track -> track.cadence().isMonthly())) {
            layout.notes.add(Message.warning("import.register.monthly"));
        }
        return settled;
    }

    private static Units.Scale named(String unit) {
        return Units.named(Quantity.LOAD, unit)
                .orElseThrow(() -> ColumnMapper.whichUnit(
                        Message.error("import.unit.wrong", Cells.quoted(unit), Quantity.LOAD), Quantity.LOAD));
    }

    private Optional<Units.Scale> stated(int column, Optional<Units.Scale> ofRows) {
        return Units.find(Quantity.LOAD, layout.header.name(column))
                .or(() -> ofRows)
                .or(() -> Units.find(Quantity.LOAD, layout.units.getOrDefault(column, "")));
    }

    private List<LoadColumn> withRegisters(List<LoadColumn> columns, boolean coarse) {
        Optional<String> said = options.get(ImportOption.READINGS);
        if (said.isPresent()) {
            return said.get().equals("steps")
                    ? columns
                    : columns.stream().map(LoadColumn::asRegister).toList();
        }
        Function<LoadColumn, Movement.Verdict> verdict = column -> verdictOn(column, coarse);
        boolean any = columns.stream().map(verdict).anyMatch(Movement.Verdict.REGISTER::equals);
        List<LoadColumn> settled = new ArrayList<>();
        for (LoadColumn column : columns) {
            // The register of a tariff that is seldom used hardly moves, and is known by its neighbours.
            boolean likeTheOthers = any
                    && column.unit().perStep()
                    && (column.movement().falls() == 0 || verdict.apply(column) == Movement.Verdict.IN_DOUBT);
            if (likeTheOthers || verdict.apply(column) == Movement.Verdict.REGISTER) {
                settled.add(column.asRegister());
            } else {
                requireSteps(column, verdict.apply(column));
                settled.add(column);
            }
        }
        if (settled.stream()
                        .map(column -> List.of(column.isRegister(), column.isEnergy()))
                        .distinct()
                        .count()
                > 1) {
            layout.notes.add(Message.warning("import.column.mixedKinds"));
        }
        return settled;
    }

    /** With a row for each day, "daily" names the day's use, which may grow steadily in a forecast. */
    private static Movement.Verdict verdictOn(LoadColumn column, boolean coarse) {
        String name = coarse ? column.name().replaceAll("(?i)daily|today", "") : column.name();
        boolean named = LoadNames.suggestsRegister(name);
        Movement.Verdict verdict = column.movement().verdict(column.unit().perStep(), named, coarse);
        return verdict == Movement.Verdict.REGISTER && !named && !name.equals(column.name())
                ? Movement.Verdict.IN_DOUBT
                : verdict;
    }

    private static void requireSteps(LoadColumn column, Movement.Verdict verdict) {
        String name = Cells.quoted(column.name());
        Movement movement = column.movement();
        if (movement.onlyFalls()) {
            Message problem = Message.error("import.register.falls", name);
            throw new Ambiguity(problem, ImportOption.READINGS, List.of("steps"));
        }
        if (verdict == Movement.Verdict.IN_DOUBT) {
            Message problem = Message.error(
                    "import.register.doubt", name, Amount.of((double) movement.rises()), Amount.of((double)
                            movement.falls()));
            throw new Ambiguity(problem, ImportOption.READINGS, ImportOption.READINGS.words());
        }
    }
}
