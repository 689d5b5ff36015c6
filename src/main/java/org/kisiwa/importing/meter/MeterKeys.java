package org.kisiwa.importing.meter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.LabelNames;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.LabelColumn;
import org.kisiwa.importing.time.Overlaps;
import org.kisiwa.importing.time.RawTable;

/** Finds the columns of labels that tell a long table's series apart. */
final class MeterKeys {
    /** Repeats are counted among about this many rows, chosen by their time so that repeats stay together. */
    private static final int SAMPLE_ROWS = 100_000;

    /** A label must tell this much more apart than a clock's slip would. */
    private static final double NOTABLE_GAIN = 1.02;

    /** A status may change now and then. A label that changes with nearly every row names meters that report in turn. */
    private static final double IN_TURN = 0.8;

    private final RawTable table;
    private final Header header;
    private final int[] minutes;
    private final int[] sample;

    private MeterKeys(RawTable table, Header header, int[] minutes, int[] rows) {
        this.table = table;
        this.header = header;
        this.minutes = minutes;
        int every = 1 + rows.length / SAMPLE_ROWS;
        sample = Arrays.stream(rows)
                .filter(row -> ((minutes[row] * 0x9E3779B1) >>> 8) % every == 0)
                .toArray();
    }

    static List<Integer> find(RawTable table, Header header, int[] minutes, int[] rows, boolean secondsApart) {
        List<Integer> varying = table.labels().entrySet().stream()
                .filter(column -> column.getValue().labels().size() > 1
                        && 2 * column.getValue().labels().size() <= table.rows())
                .map(Map.Entry::getKey)
                .toList();
        return varying.isEmpty() ? List.of() : new MeterKeys(table, header, minutes, rows).among(varying, secondsApart);
    }

    private List<Integer> among(List<Integer> varying, boolean secondsApart) {
        List<Integer> keys = new ArrayList<>();
        varying.stream()
                .filter(column -> LabelNames.namesMeter(header.name(column)))
                .max(Comparator.comparingInt(this::size))
                .or(() -> varying.stream().filter(this::changesInTurn).findFirst())
                .ifPresent(keys::add);
        varying.stream()
                .filter(column -> LabelNames.namesUnit(header.name(column)))
                .forEach(keys::add);
        List<Integer> words =
                varying.stream().filter(column -> !isNumbers(column)).toList();
        addWhileTheyHelp(keys, words);
        // Rows that are seconds apart share their minute anyway, and any noisy number would tell them apart.
        if (!secondsApart) {
            addWhileTheyHelp(keys, varying);
        }
        return keys;
    }

    private void addWhileTheyHelp(List<Integer> keys, List<Integer> candidates) {
        long told = distinct(keys);
        while (told * NOTABLE_GAIN < sample.length) {
            Map<Integer, Long> gains = new HashMap<>();
            candidates.forEach(column -> gains.put(
                    column,
                    distinct(Stream.concat(keys.stream(), Stream.of(column)).toList())));
            Optional<Integer> best = candidates.stream()
                    .max(Comparator.<Integer>comparingLong(column -> gains.getOrDefault(column, 0L))
                            .thenComparingInt(column -> -size(column)));
            long now = best.map(gains::get).orElse(0L);
            if (now <= told * NOTABLE_GAIN) {
                return;
            }
            keys.add(best.orElseThrow());
            told = now;
        }
    }

    /** How many rows of the sample differ in their time or in these labels. */
    private long distinct(List<Integer> keys) {
        List<LabelColumn> columns = keys.stream().map(table::label).toList();
        return Arrays.stream(sample)
                .mapToLong(row -> {
                    long mixed = minutes[row];
                    for (LabelColumn column : columns) {
                        mixed = mixed * 1_000_003 + column.code(row);
                    }
                    return mixed;
                })
                .sorted()
                .distinct()
                .count();
    }

    private int size(int column) {
        return table.label(column).labels().size();
    }

    private boolean isNumbers(int column) {
        return table.label(column).labels().stream().allMatch(label -> Cells.isNumber(label) || Cells.isMissing(label));
    }

    /** Meters that report in turn each keep a steady step, which the values of a noisy number do not. */
    private boolean changesInTurn(int column) {
        if (Cells.words(header.name(column)).matches(".*(quarter|period|interval|slot|step).*")) {
            return false;
        }
        LabelColumn labels = table.label(column);
        int[] ordered = Overlaps.inOrder(
                IntStream.range(0, Math.min(table.rows(), 10 * SAMPLE_ROWS)).toArray(), minutes);
        Map<Integer, Integer> lastMinute = new HashMap<>();
        IntStream.Builder ownGaps = IntStream.builder();
        int changes = 0;
        for (int i = 0; i < Math.min(ordered.length, SAMPLE_ROWS); i++) {
            Integer before = lastMinute.put(labels.code(ordered[i]), minutes[ordered[i]]);
            if (before != null && before < minutes[ordered[i]]) {
                ownGaps.add(minutes[ordered[i]] - before);
                changes += labels.code(ordered[i]) != labels.code(ordered[i - 1]) ? 1 : 0;
            }
        }
        int[] gaps = ownGaps.build().sorted().toArray();
        if (gaps.length < 24 || changes < IN_TURN * gaps.length) {
            return false;
        }
        int median = gaps[gaps.length / 2];
        return median <= 60
                && Arrays.stream(gaps)
                                .filter(gap -> 4 * Math.abs(gap - median) <= median)
                                .count()
                        > IN_TURN * gaps.length;
    }
}
