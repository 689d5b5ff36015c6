package org.kisiwa.importing.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.LabelNames;
import org.kisiwa.importing.cell.StampText;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.LabelColumn;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.text.InputException;
import org.kisiwa.time.ModelYear;

/** Makes a timeline for a load whose rows have a time of day and no date. A new day begins when the clock comes round. */
final class ClockTimeline {
    private ClockTimeline() {}

    /** Empty if the rows have no times, or if they are a year or more, which is counted row by row. */
    static Optional<Timeline> of(RawTable table, Layout layout, ImportOptions options) {
        long[] stamps = table.stamps();
        if (stamps.length < 2
                || Timeline.chosenStep(options).isPresent()
                || Arrays.stream(stamps)
                        .anyMatch(stamp -> stamp == StampText.NONE || StampText.minute(stamp) > Timeline.DAY)) {
            return Optional.empty();
        }
        int[] minutes = Arrays.stream(stamps).mapToInt(StampText::minute).toArray();
        int direction = commonestMove(minutes) > Timeline.DAY / 2 ? -1 : 1;
        int step = Math.floorMod(direction * commonestMove(minutes), Timeline.DAY);
        if (step > 0 && (long) minutes.length * step >= Timeline.YEAR) {
            return Optional.empty();
        }
        requireNoParts(table, layout.header, minutes, step);
        if (step < 1 || step > 60) {
            return Optional.empty();
        }
        int[] starts = minutes.clone();
        for (int row = 1; row < starts.length; row++) {
            starts[row] = starts[row - 1]
                    + direction * Math.floorMod(direction * (minutes[row] - minutes[row - 1]), Timeline.DAY);
        }
        int first = Math.min(starts[0], starts[starts.length - 1]);
        int ofDay = Math.floorMod(first, Timeline.DAY);
        // Whole days that begin one step after midnight are stamped at the ends of their steps.
        boolean fromMidnight = ofDay < step || (ofDay == step && starts.length * step % Timeline.DAY == 0);
        int shift = Timeline.newYear(ModelYear.START.getYear()) - first + (fromMidnight ? 0 : ofDay);
        Arrays.setAll(starts, row -> starts[row] + shift);
        return Optional.of(new Timeline(starts, step, false, Double.NaN));
    }

    private static int commonestMove(int[] minutes) {
        int[] counts = new int[Timeline.DAY];
        for (int row = 1; row < minutes.length; row++) {
            counts[Math.floorMod(minutes[row] - minutes[row - 1], Timeline.DAY)]++;
        }
        return IntStream.range(0, counts.length)
                .boxed()
                .max(Comparator.comparingInt(move -> counts[move]))
                .orElseThrow();
    }

    /** Hours that come again under another appliance or season are not further days. */
    private static void requireNoParts(RawTable table, Header header, int[] minutes, int step) {
        boolean repeat = Arrays.stream(minutes).distinct().count() < minutes.length - 1;
        List<String> parts = table.labels().entrySet().stream()
                .filter(column -> dividesTheHours(column.getValue(), minutes, step))
                .map(column -> header.label(column.getKey()))
                .filter(name -> !Cells.words(name).matches("(week ?)?day( (of \\w+|name|no|number))?|date|do[wy]|jour")
                        && !LabelNames.namesRemark(name))
                .map(Cells::quoted)
                .toList();
        if (repeat && !parts.isEmpty()) {
            throw InputException.of("import.undated.hoursRepeat", parts);
        }
    }

    /** Whether the label changes within one time of day, or only as the clock comes round. */
    private static boolean dividesTheHours(LabelColumn column, int[] minutes, int step) {
        if (column.labels().size() < 2) {
            return false;
        }
        int[] changes = IntStream.range(1, minutes.length)
                .filter(row -> column.code(row) != column.code(row - 1))
                .toArray();
        return step == 0
                ? Arrays.stream(changes)
                                .filter(row -> minutes[row] == minutes[row - 1])
                                .count()
                        > minutes.length / 4
                : Arrays.stream(changes).allMatch(row -> minutes[row] == minutes[0]);
    }
}
