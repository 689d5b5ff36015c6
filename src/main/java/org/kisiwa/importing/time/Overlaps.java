package org.kisiwa.importing.time;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;

/** Puts rows in order of time, and drops those that overlapping downloads hold twice. */
public final class Overlaps {
    private Overlaps() {}

    /** Rows with the same time keep the file's order. */
    public static int[] inOrder(int[] rows, int[] minutes) {
        if (IntStream.range(1, rows.length).allMatch(i -> minutes[rows[i - 1]] <= minutes[rows[i]])) {
            return rows;
        }
        long[] keyed = Arrays.stream(rows)
                .mapToLong(row -> (long) minutes[row] << 32 | row)
                .toArray();
        Arrays.sort(keyed);
        return Arrays.stream(keyed).mapToInt(key -> (int) key).toArray();
    }

    /**
     * Of rows in order of time, those that do not just repeat the one before. A reading that only the repeat has is copied to
     * the row that is kept, since a download often ends with an empty step.
     */
    public static int[] withoutRepeats(int[] ordered, int[] minutes, Collection<double[]> columns) {
        int[] kept = new int[ordered.length];
        int count = 0;
        for (int row : ordered) {
            if (count > 0 && minutes[kept[count - 1]] == minutes[row] && agree(kept[count - 1], row, columns)) {
                int first = kept[count - 1];
                columns.forEach(values -> values[first] = Double.isNaN(values[first]) ? values[row] : values[first]);
            } else {
                kept[count++] = row;
            }
        }
        return count == ordered.length ? ordered : Arrays.copyOf(kept, count);
    }

    private static boolean agree(int one, int other, Collection<double[]> columns) {
        return columns.stream().noneMatch(values -> Math.abs(values[one] - values[other]) > 0);
    }

    /** The timeline without repeated rows, which are also taken out of {@code values}. */
    public static Timeline dropFrom(Timeline timeline, Map<?, double[]> values, List<Message> notes) {
        int[] starts = timeline.starts();
        if (IntStream.range(1, starts.length).allMatch(row -> starts[row - 1] < starts[row])) {
            return timeline;
        }
        int[] kept =
                withoutRepeats(inOrder(IntStream.range(0, starts.length).toArray(), starts), starts, values.values());
        if (kept.length == starts.length) {
            return timeline;
        }
        notes.add(note(starts.length - kept.length));
        values.replaceAll((key, column) ->
                Arrays.stream(kept).mapToDouble(row -> column[row]).toArray());
        int[] keptStarts = Arrays.stream(kept).map(row -> starts[row]).toArray();
        return new Timeline(keptStarts, timeline.stepMinutes(), timeline.dated(), timeline.offsetH());
    }

    public static Message note(long rows) {
        return Message.of("import.dates.overlap", Amount.of((double) rows));
    }
}
