package org.kisiwa.importing.meter;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.LabelNames;
import org.kisiwa.importing.cell.LoadNames;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.column.LoadColumns;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.option.LoadChoices;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.LabelColumn;
import org.kisiwa.importing.time.RawTable;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** Picks the rows of a long table that belong to the load, and asks where their labels leave that open. */
final class MeterChoice {
    private final RawTable table;
    private final Header header;
    private final List<String> wanted;

    /** The columns about which the user has spoken. */
    private final Set<Integer> settled = new LinkedHashSet<>();

    MeterChoice(RawTable table, Header header, List<String> wanted) {
        this.table = table;
        this.header = header;
        this.wanted = wanted;
    }

    Meters sort(int[] minutes, boolean secondsApart) {
        int[] rows = chosenRows();
        List<Integer> keys =
                says(ImportOptions.NO_COLUMN) ? List.of() : MeterKeys.find(table, header, minutes, rows, secondsApart);
        if (!says(LoadChoices.ALL) && !says(ImportOptions.NO_COLUMN)) {
            table.labels().keySet().stream()
                    .filter(column -> !settled.contains(column) && !LabelNames.namesUnit(header.name(column)))
                    .forEach(column -> requireOneLoad(column, keys.contains(column), rows));
        }
        List<String> choices = Stream.concat(settled.stream(), keys.stream())
                .limit(1)
                .flatMap(column -> table.label(column).labels().stream())
                .toList();
        boolean kinds = keys.stream()
                .anyMatch(column ->
                        LabelNames.namesKind(header.name(column)) || LoadNames.takeTurns(labelsIn(column, rows)));
        return new Meters(split(rows, keys), choices, kinds, unit(rows, keys));
    }

    private boolean says(String word) {
        return wanted.stream().anyMatch(word::equalsIgnoreCase);
    }

    /** A row is read if, in each column where a label was named, it has one of those named and none that was left out. */
    private int[] chosenRows() {
        Map<Integer, BitSet> named = new HashMap<>();
        Map<Integer, BitSet> leftOut = new HashMap<>();
        for (String choice : wanted) {
            if (!choice.equalsIgnoreCase(LoadChoices.ALL) && !choice.equalsIgnoreCase(ImportOptions.NO_COLUMN)) {
                boolean not = choice.startsWith(LoadChoices.NOT);
                mark(choice.substring(not ? LoadChoices.NOT.length() : 0), not ? leftOut : named);
            }
        }
        IntPredicate read = row -> true;
        for (int column : settled) {
            LabelColumn labels = table.label(column);
            BitSet in = named.get(column);
            BitSet out = leftOut.getOrDefault(column, new BitSet());
            read = read.and(row -> (in == null || in.get(labels.code(row))) && !out.get(labels.code(row)));
        }
        IntPredicate isRead = read;
        int[] all = IntStream.range(0, table.rows()).toArray();
        int[] rows = settled.isEmpty() ? all : Arrays.stream(all).filter(isRead).toArray();
        if (rows.length == 0) {
            throw InputException.of("import.meter.noRows");
        }
        return rows;
    }

    private void mark(String label, Map<Integer, BitSet> codes) {
        for (Map.Entry<Integer, LabelColumn> column : table.labels().entrySet()) {
            List<String> labels = column.getValue().labels();
            int[] found = IntStream.range(0, labels.size())
                    .filter(code -> labels.get(code).equalsIgnoreCase(label))
                    .toArray();
            if (found.length > 0) {
                settled.add(column.getKey());
                Arrays.stream(found).forEach(codes.computeIfAbsent(column.getKey(), any -> new BitSet())::set);
                return;
            }
        }
        Stream<String> known = table.labels().values().stream().limit(1).flatMap(column -> column.labels().stream());
        throw new Ambiguity(
                Message.error("import.meter.unknown", Cells.quoted(label)),
                ImportOption.METER,
                Stream.concat(Stream.of(LoadChoices.ALL), known).toList());
    }

    private List<String> labelsIn(int column, int[] rows) {
        LabelColumn labels = table.label(column);
        List<String> all = labels.labels();
        if (all.size() < 2) {
            return all;
        }
        BitSet used = new BitSet();
        Arrays.stream(rows).map(labels::code).forEach(used::set);
        return used.stream().mapToObj(all::get).toList();
    }

    /** Customers, phases and tariffs add up. Sites, imports and exports, or a total and its parts do not. */
    private void requireOneLoad(int column, boolean isKey, int[] rows) {
        String name = header.name(column);
        if (!isKey && !LabelNames.namesSite(name)) {
            return;
        }
        List<String> labels = labelsIn(column, rows);
        List<String> odd = labels.stream().filter(MeterChoice::isNoPart).toList();
        boolean parts = LabelNames.namesMeter(name)
                || LabelNames.namesPart(name)
                || LoadNames.arePhases(labels)
                || LoadNames.takeTurns(labels);
        if (labels.size() < 2 || (parts && odd.isEmpty())) {
            return;
        }
        String quoted = Cells.quoted(header.label(column));
        Message problem = odd.isEmpty()
                ? Message.error("import.meter.which", quoted, labels.size())
                : Message.error("import.meter.odd", quoted, labels.size(), LoadColumns.listOf(odd));
        throw new Ambiguity(
                problem.followedBy(Message.of("import.meter.how")),
                ImportOption.METER,
                Stream.concat(Stream.of(LoadChoices.ALL), labels.stream()).toList());
    }

    /** Short labels such as "V1" or "I2" are too often plain names to be taken for volts or amperes. */
    private static boolean isNoPart(String label) {
        LoadNames.Meaning meaning = LoadNames.meaningOf(label);
        return label.length() > 1
                && (LoadNames.isTotal(label)
                        || meaning == LoadNames.Meaning.SUPPLY
                        || (meaning == LoadNames.Meaning.OTHER && label.length() > 3));
    }

    private List<Meters.Meter> split(int[] rows, List<Integer> keys) {
        if (keys.isEmpty()) {
            return List.of(new Meters.Meter("", rows));
        }
        List<LabelColumn> columns = keys.stream().map(table::label).toList();
        Map<Long, IntStream.Builder> byKey = new LinkedHashMap<>();
        for (int row : rows) {
            long key = 0;
            for (LabelColumn column : columns) {
                key = key * 65_537 + column.code(row);
            }
            byKey.computeIfAbsent(key, any -> IntStream.builder()).add(row);
        }
        List<List<String>> labels = columns.stream().map(LabelColumn::labels).toList();
        return byKey.values().stream()
                .map(builder -> builder.build().toArray())
                .map(own -> new Meters.Meter(
                        IntStream.range(0, keys.size())
                                .mapToObj(key ->
                                        labels.get(key).get(columns.get(key).code(own[0])))
                                .collect(Collectors.joining(" ")),
                        own))
                .toList();
    }

    /** From a column of units, or else from labels such as "Power (W)". */
    private Optional<Units.Scale> unit(int[] rows, List<Integer> keys) {
        for (int column : table.labels().keySet()) {
            boolean isUnits = LabelNames.namesUnit(header.name(column));
            if (!isUnits
                    && (LabelNames.namesMeter(header.name(column))
                            || !(keys.contains(column) || settled.contains(column)))) {
                continue;
            }
            List<String> labels = labelsIn(column, rows).stream()
                    .filter(label -> !Cells.isMissing(label))
                    .toList();
            List<Optional<Units.Scale>> units = labels.stream()
                    .map(label -> Units.find(Quantity.LOAD, label))
                    .distinct()
                    .toList();
            if (units.size() > 1) {
                Message problem = Message.error("import.meter.units", Cells.quoted(header.label(column)));
                throw new Ambiguity(problem, ImportOption.METER, labels);
            }
            if (units.size() == 1 && units.get(0).isPresent()) {
                return units.get(0);
            }
        }
        return Optional.empty();
    }
}
