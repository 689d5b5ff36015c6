package org.kisiwa.importing.meter;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.LabelNames;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.column.ColumnKinds;
import org.kisiwa.importing.column.LoadColumns;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Rows;
import org.kisiwa.importing.time.CountedTimeline;
import org.kisiwa.importing.time.DatedTimeline;
import org.kisiwa.importing.time.Instants;
import org.kisiwa.importing.time.RawTable;
import org.kisiwa.importing.time.StampMarks;
import org.kisiwa.importing.time.TimeColumns;
import org.kisiwa.importing.time.Timeline;

/** Takes a load's table through its steps: columns, meters, times, units, registers, and the sum of them all. */
public final class LoadReader {
    /** A longer wait for the first reading, or after the last, is no gap: the record began late or ended early. */
    private static final int MAX_EMPTY_DAYS = 14;

    private final Layout layout;
    private final TimeColumns time;
    private final ImportOptions options;
    private final RawTable table;
    private final List<Integer> chosen;
    private final boolean secondsApart;
    private final Set<ImportOption> idle = ImportOption.ofLoad();

    public LoadReader(Rows rows, Layout layout, TimeColumns time, ImportOptions options) throws IOException {
        this.layout = layout;
        this.time = time;
        this.options = options;
        ColumnKinds kinds = new ColumnKinds(layout.header, time);
        chosen = new LoadColumns(layout, kinds).choose(options.load().columns());
        secondsApart = time.isDated() && time.isUnderAMinute(layout.header);
        table = RawTable.read(rows, layout, time, new LinkedHashSet<>(chosen), kinds.labels(chosen), options);
    }

    public MeteredLoad read() {
        Optional<Timeline> counted =
                time.isDated() ? Optional.empty() : Optional.of(CountedTimeline.of(table, layout, time, options));
        Instants instants = counted.map(rows -> new Instants(rows.starts(), Double.NaN, false))
                .orElseGet(() -> DatedTimeline.instants(table, layout, options));
        Meters meters = counted.isPresent()
                ? undated(instants.minutes().length)
                : new MeterChoice(table, layout.header, options.load().meters()).sort(instants.minutes(), secondsApart);
        OptionalDouble step = counted.map(rows -> OptionalDouble.of(rows.stepMinutes()))
                .orElseGet(() -> Timeline.chosenStep(options));
        if (counted.isEmpty()) {
            blankOtherRows(meters);
        }
        List<Track> tracks = Track.of(meters, instants, table, secondsApart, step, layout.notes);
        List<LoadColumn> columns = new LoadValues(table, layout, options).convert(chosen, tracks, meters.unit());
        if (!meters.choices().isEmpty()) {
            idle.remove(ImportOption.METER);
        }
        if (columns.stream().anyMatch(LoadColumn::isEnergy)
                || options.get(ImportOption.READINGS).isPresent()) {
            idle.remove(ImportOption.READINGS);
        }
        int backMinutes = counted.isPresent() || columns.stream().allMatch(LoadColumn::isRegister)
                ? 0
                : minutesToStart(instants, tracks);
        Assembly.Steps steps = isPlain(tracks, columns, instants.minutes())
                ? asWritten(tracks.get(0), columns.get(0), instants.minutes(), backMinutes)
                : new Assembly(tracks, columns, instants.minutes(), layout, options).sum(meters.takeTurns(), idle);
        return new MeteredLoad(
                new Timeline(steps.starts(), steps.stepMinutes(), time.isDated(), instants.offsetH()),
                steps.kw(),
                columns.stream().map(LoadColumn::name).collect(Collectors.joining(" + ")),
                columns.stream()
                        .map(column -> column.unit().symbol())
                        .distinct()
                        .collect(Collectors.joining(", ")),
                meters.choices(),
                idle);
    }

    private Meters undated(int rows) {
        Optional<Units.Scale> unit = table.labels().entrySet().stream()
                .filter(column -> LabelNames.namesUnit(layout.header.name(column.getKey()))
                        && column.getValue().labels().size() == 1)
                .flatMap(column ->
                        Units.find(Quantity.LOAD, column.getValue().labels().get(0)).stream())
                .findFirst();
        return new Meters(List.of(new Meters.Meter("", IntStream.range(0, rows).toArray())), List.of(), false, unit);
    }

    /** Rows that were not chosen may hold volts or exports, which must not be judged as load. */
    private void blankOtherRows(Meters meters) {
        BitSet others = new BitSet();
        others.set(0, table.rows());
        meters.all().forEach(meter -> Arrays.stream(meter.rows()).forEach(others::clear));
        table.columns().values().forEach(values -> others.stream().forEach(row -> values[row] = Double.NaN));
    }

    private int minutesToStart(Instants instants, List<Track> tracks) {
        int step = tracks.stream()
                .mapToInt(track -> track.cadence().stepMinutes())
                .min()
                .orElseThrow();
        return StampMarks.minutesToStart(table, instants.minutes(), step, layout, time, options);
    }

    /** Whether the rows already are the steps of one load. */
    private boolean isPlain(List<Track> tracks, List<LoadColumn> columns, int[] minutes) {
        Cadence cadence = tracks.get(0).cadence();
        return tracks.size() == 1
                && columns.size() == 1
                && !columns.get(0).isRegister()
                && !tracks.get(0).underAMinute()
                && cadence.exact()
                && cadence.stepMinutes() <= 60
                && !StepSpans.changesStep(Track.pick(minutes, tracks.get(0).rows()), cadence);
    }

    private static Assembly.Steps asWritten(Track track, LoadColumn column, int[] minutes, int backMinutes) {
        int[] rows = withoutEmptyEnds(track.rows(), minutes, column.values());
        int step = track.cadence().stepMinutes();
        double stepH = column.isEnergy() ? step / 60.0 : 1;
        return new Assembly.Steps(
                Arrays.stream(rows).map(row -> minutes[row] - backMinutes).toArray(),
                step,
                Arrays.stream(rows)
                        .mapToDouble(row -> column.values()[row] / stepH)
                        .toArray());
    }

    private static int[] withoutEmptyEnds(int[] rows, int[] minutes, double[] values) {
        IntSummaryStatistics filled = IntStream.range(0, rows.length)
                .filter(i -> !Double.isNaN(values[rows[i]]))
                .summaryStatistics();
        if (filled.getCount() == 0) {
            return rows;
        }
        int whole = minutes[rows[rows.length - 1]] - minutes[rows[0]];
        int empty = whole - (minutes[rows[filled.getMax()]] - minutes[rows[filled.getMin()]]);
        return empty > Math.min(MAX_EMPTY_DAYS * Timeline.DAY, whole / 10)
                ? Arrays.copyOfRange(rows, filled.getMin(), filled.getMax() + 1)
                : rows;
    }
}
