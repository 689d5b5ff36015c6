package org.kisiwa.importing.time;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.StampText;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.text.Message;

/** Decides which moment of its step a stamp marks: the start, the middle or the end. */
public final class StampMarks {
    private static final String END = ".*((\\b|hour|hr|time|period|interval)ending|interval end|period end|end time).*";

    private StampMarks() {}

    /** How far the stamps must move back to mark starts. What is decided is kept in the layout. */
    public static int minutesToStart(
            RawTable table, int[] minutes, int step, Layout layout, TimeColumns time, ImportOptions options) {
        options.get(ImportOption.STAMPS)
                .ifPresent(word -> layout.stamp = Layout.Stamp.valueOf(word.toUpperCase(Locale.ROOT)));
        if (layout.stamp == Layout.Stamp.UNSTATED
                && (runFromEndToMidnight(minutes, step) || isNamedEnd(layout.header, time))) {
            layout.stamp = Layout.Stamp.END;
            layout.notes.add(Message.warning("import.dates.markEnd"));
        }
        if (layout.stamp != Layout.Stamp.END) {
            return 0;
        }
        // Sub-hourly rows under hours 1 to 24 count their minutes within the hour that ends then.
        boolean withinHour =
                step < 60 && Arrays.stream(table.stamps()).anyMatch(stamp -> StampText.minute(stamp) > Timeline.DAY);
        return step + (withinHour ? 60 : 0);
    }

    private static boolean runFromEndToMidnight(int[] minutes, int step) {
        IntSummaryStatistics range = Arrays.stream(minutes).summaryStatistics();
        return Math.floorMod(range.getMin(), Timeline.DAY) == step && Math.floorMod(range.getMax(), Timeline.DAY) == 0;
    }

    /** Beside a column of starts, which is the one that is read, a column of ends says nothing. */
    private static boolean isNamedEnd(Header header, TimeColumns time) {
        int read = time.clock() >= 0 ? time.clock() : time.date();
        String own = IntStream.of(time.date(), time.clock())
                .filter(column -> column >= 0)
                .mapToObj(column -> Cells.separateWords(header.name(column)))
                .collect(Collectors.joining(" "));
        int ends = header.indexOf(END);
        return !own.matches("(.* )?(start\\w*|from|begin\\w*)( .*)?")
                && ((ends >= 0 && (time.uses(ends) || !holdsOtherTimes(header, ends, read)))
                        || own.matches("(.* )?(end|until)( .*)?"));
    }

    private static boolean holdsOtherTimes(Header header, int column, int read) {
        String cell = header.cells(column).get(0);
        return read >= 0
                && (StampText.isDate(cell) || StampText.isClock(cell))
                && !header.cells(read).get(0).contains(cell);
    }

    /**
     * How far rows must move back if they are stamped in the middle of their steps, as at 00:30, 01:30 and so on. Stamps that
     * the change of zone brings to the full hour are starts.
     */
    public static double minutesFromMiddle(Timeline timeline, double shiftMinutes, Layout layout) {
        int step = timeline.stepMinutes();
        if (layout.stamp == Layout.Stamp.UNSTATED
                && timeline.dated()
                && step >= 10
                && step <= 60
                && shiftMinutes % step == 0
                && Arrays.stream(timeline.starts()).allMatch(start -> Math.floorMod(start, step) == (step + 1) / 2)) {
            layout.stamp = Layout.Stamp.MIDDLE;
            layout.notes.add(Message.warning("import.dates.markMiddle"));
        }
        return layout.stamp == Layout.Stamp.MIDDLE ? Math.ceil(step / 2.0) : 0;
    }
}
