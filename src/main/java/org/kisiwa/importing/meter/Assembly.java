package org.kisiwa.importing.meter;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.LoadNames;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Limits;
import org.kisiwa.importing.time.YearGrid;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** Makes one load from parts that are read at different times and in different ways. A part is one column of one meter. */
final class Assembly {
    /** A longer record is added up on longer steps, so that it fits in memory. */
    private static final int MAX_SLOTS = 2_000_000;

    /** The load in each step that has a reading. */
    @SuppressWarnings("ArrayRecordComponent") // millions of rows, never compared, and handed on without a copy
    record Steps(int[] starts, int stepMinutes, double[] kw) {}

    private final List<Track> tracks;
    private final List<LoadColumn> columns;
    private final int[] minutes;
    private final Layout layout;
    private final ImportOptions options;
    private final Map<Register.Break, Integer> breaks = new EnumMap<>(Register.Break.class);

    Assembly(List<Track> tracks, List<LoadColumn> columns, int[] minutes, Layout layout, ImportOptions options) {
        this.tracks = tracks;
        this.columns = columns;
        this.minutes = minutes;
        this.layout = layout;
        this.options = options;
    }

    /** Takes out of {@code idle} the options that turn out to matter. */
    Steps sum(boolean rowsTakeTurns, Set<ImportOption> idle) {
        reportTimes();
        // A part's steps may reach beyond its first and last stamps.
        int reach = Spans.LONGEST_EVEN_MINUTES
                + 2
                        * tracks.stream()
                                .mapToInt(track -> track.cadence().stepMinutes())
                                .max()
                                .orElseThrow();
        int first = tracks.stream()
                        .mapToInt(track -> minutes[track.rows()[0]])
                        .min()
                        .orElseThrow()
                - reach;
        int end = tracks.stream()
                        .mapToInt(track -> minutes[track.rows()[track.rows().length - 1]])
                        .max()
                        .orElseThrow()
                + reach;
        int step = stepMinutes(end - first);
        PartSum sum = new PartSum(first, end, step);
        double spreadHours = 0;
        for (Track track : tracks) {
            for (LoadColumn column : columns) {
                Limits.stopIfCancelled();
                PartGrid part = new PartGrid(
                        spans(track, column), step, () -> DayShape.of(options).hours());
                sum.add(tracks.size() > 1 ? track.name() : column.name(), part);
                spreadHours += part.borrowedShape() ? 0 : part.spreadHours();
                if (part.borrowedShape() && idle.remove(ImportOption.SHAPE)) {
                    layout.notes.add(DayShape.of(options).note());
                }
            }
        }
        int[] steps = sum.steps();
        if (steps.length == 0) {
            throw InputException.of("import.dates.oneTime");
        }
        if (sum.hasBlanks(steps)) {
            idle.remove(ImportOption.BLANKS);
        }
        if (breaks.getOrDefault(Register.Break.CHANGE, 0) > Math.max(20 * tracks.size(), minutes.length / 50)) {
            throw InputException.of(
                    "import.register.erratic", Amount.of(breaks.getOrDefault(Register.Break.CHANGE, 0)));
        }
        PartReport report = new PartReport(layout.notes);
        report.registers(columns, breaks, spreadHours);
        report.meters(sum.parts(), steps.length, tracks.size(), rowsTakeTurns || sum.isOneAtATime(), options);
        boolean takeTurns = rowsTakeTurns
                || sum.isOneAtATime()
                || LoadNames.takeTurns(columns.stream().map(LoadColumn::name).toList());
        return new Steps(sum.starts(steps), step, sum.kw(steps, takeTurns, options, layout.notes));
    }

    private void reportTimes() {
        if (tracks.stream().anyMatch(Track::underAMinute)) {
            layout.notes.add(Message.of("import.dates.underAMinute"));
        }
        YearGrid.reportRepeats(
                tracks.stream().mapToLong(track -> track.conflicts(minutes)).sum(),
                tracks.stream().mapToLong(track -> track.rows().length).sum(),
                tracks.stream()
                        .mapToDouble(track -> 60.0 / track.cadence().stepMinutes())
                        .sum(),
                layout.notes);
        boolean uneven = columns.stream().anyMatch(column -> !column.isRegister())
                && tracks.stream()
                        .anyMatch(track -> !track.cadence().isCoarse()
                                && (!track.cadence().regular()
                                        || StepSpans.changesStep(Track.pick(minutes, track.rows()), track.cadence())));
        if (uneven) {
            layout.notes.add(Message.warning("import.dates.uneven"));
        }
    }

    /** The longest part of an hour into which every meter's step divides. */
    private int stepMinutes(int recordMinutes) {
        int common = tracks.stream()
                .map(track -> BigInteger.valueOf(
                        track.cadence().isCoarse() ? 60 : track.cadence().stepMinutes()))
                .reduce(BigInteger.valueOf(60), BigInteger::gcd)
                .intValue();
        if (common < 60 && ticksAreLarge()) {
            layout.notes.add(Message.warning("import.register.coarse"));
            return 60;
        }
        return IntStream.range(common, 60)
                .filter(step -> 60 % step == 0 && recordMinutes / step <= MAX_SLOTS)
                .findFirst()
                .orElse(60);
    }

    /** A register that counts whole kWh every five minutes shows 0 or 12 kW, whatever the load. Among many meters that evens out. */
    private boolean ticksAreLarge() {
        if (tracks.size() > 1) {
            return false;
        }
        int[] rows = tracks.get(0).rows();
        double tickKwh = columns.stream().mapToDouble(LoadColumn::tickKwh).max().orElseThrow();
        long rises =
                columns.stream().mapToLong(column -> column.movement().rises()).sum();
        long singleTicks = columns.stream()
                .mapToLong(column -> IntStream.range(1, rows.length)
                        .filter(i -> Math.abs(column.values()[rows[i]] - column.values()[rows[i - 1]] - tickKwh)
                                < tickKwh / 2)
                        .count())
                .sum();
        return tickKwh > 0 && 2 * singleTicks > rises;
    }

    private Spans spans(Track track, LoadColumn column) {
        Readings readings = Readings.of(track.rows(), minutes, column.values(), track.cadence());
        if (column.isRegister()) {
            return Register.differences(readings, column.unit().factor(), breaks);
        }
        int[] rowMinutes = Track.pick(minutes, track.rows());
        boolean marksEnd = layout.stamp == Layout.Stamp.END;
        if (track.cadence().isCoarse()) {
            return TotalSpans.of(readings, rowMinutes, hoursEach(column), marksEnd);
        }
        if (track.underAMinute()) {
            readings = readings.byMinute(values ->
                    column.isEnergy() ? values.sum() : values.average().orElseThrow());
            rowMinutes = readings.minutes();
        }
        return StepSpans.of(readings, rowMinutes, column.isEnergy(), marksEnd);
    }

    /** One power for a whole day may be a peak or a single glance at the meter, so it must be named as a mean. */
    private static int hoursEach(LoadColumn column) {
        String name = Cells.separateWords(column.name());
        if (column.isEnergy()) {
            return name.matches(".*\\b(daily|(per|a|[km]?wh) (day|d))\\b.*") ? 24 : 0;
        }
        if (!name.matches(".*\\b(mean|avg|average)\\b.*")) {
            throw InputException.of("import.dates.powerTooFarApart", Cells.quoted(column.name()));
        }
        return 1;
    }
}
