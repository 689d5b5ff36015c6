package org.kisiwa.importing.time;

import java.time.LocalDateTime;
import java.time.Month;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.time.ModelYear;

/** Lays a stretch of rows onto the model year by month and day. 29 February is dropped, and the ends wrap round. */
public final class YearGrid {
    private static final int DROPPED = Integer.MIN_VALUE;

    /** More repeated stamps than this are no slip of a clock. */
    private static final double MAX_REPEATS = 0.02;

    private final Timeline timeline;
    private final int slotMinutes;

    /** Each row's minute of the model year, before any shift. */
    private final int[] places;

    public YearGrid(Timeline timeline, Stretch stretch, List<Message> notes) {
        this.timeline = timeline;
        int step = timeline.stepMinutes();
        slotMinutes = ModelYear.STEPS_MINUTES.stream()
                .filter(slot -> slot % step == 0)
                .min(Integer::compare)
                .orElse(60);
        places = Arrays.stream(timeline.starts())
                .map(start -> stretch.contains(start) ? placeOf(start) : DROPPED)
                .toArray();
        long inside = Arrays.stream(timeline.starts()).filter(stretch::contains).count();
        long kept = Arrays.stream(places).filter(place -> place != DROPPED).count();
        if (kept < inside) {
            notes.add(Message.warning("import.dates.leapDay"));
        }
        BitSet seen = new BitSet();
        Arrays.stream(places).filter(place -> place != DROPPED).forEach(seen::set);
        reportRepeats(kept - seen.cardinality(), kept, 60.0 / step, notes);
    }

    /** Notes rows that give an earlier time another reading, or refuses if they are more than a clock's slip. */
    public static void reportRepeats(long repeats, long rows, double rowsAnHour, List<Message> notes) {
        if (repeats > Math.max(rowsAnHour, MAX_REPEATS * (double) rows)) {
            throw InputException.of("import.dates.tooManyRepeats", Amount.fixed((double) repeats, 0));
        }
        if (repeats > 0) {
            notes.add(Message.warning("import.dates.repeats", repeats));
        }
    }

    private static int placeOf(int minute) {
        LocalDateTime time = Timeline.timeOf(minute);
        if (time.getMonth() == Month.FEBRUARY && time.getDayOfMonth() == 29) {
            return DROPPED;
        }
        return (ModelYear.firstDay(time.getMonthValue() - 1) + time.getDayOfMonth() - 1) * Timeline.DAY
                + Math.floorMod(minute, Timeline.DAY);
    }

    /**
     * The mean in each slot of the year, NaN where there is none.
     *
     * @param exact whether a row that straddles two slots is shared between them, which keeps the sun's timing. If not, it
     *     moves to the nearest, which keeps peaks and gusts.
     */
    public double[] lay(double[] values, double shiftMinutes, boolean exact) {
        int step = timeline.stepMinutes();
        double[] sums = new double[Timeline.YEAR / slotMinutes];
        double[] weights = new double[sums.length];
        for (int row = 0; row < places.length; row++) {
            if (places[row] == DROPPED || Double.isNaN(values[row])) {
                continue;
            }
            double start = exact || slotMinutes % step != 0
                    ? places[row] + shiftMinutes
                    : step * Math.floor((places[row] + shiftMinutes) / step + 0.5);
            for (int slot = (int) Math.floor(start / slotMinutes); (double) slot * slotMinutes < start + step; slot++) {
                double share = (Math.min(start + step, (slot + 1.0) * slotMinutes)
                                - Math.max(start, (double) slot * slotMinutes))
                        / slotMinutes;
                sums[Math.floorMod(slot, sums.length)] += share * values[row];
                weights[Math.floorMod(slot, sums.length)] += share;
            }
        }
        Arrays.setAll(sums, slot -> weights[slot] > 1e-9 ? sums[slot] / weights[slot] : Double.NaN);
        return sums;
    }

    /** How many rows in the year have no value. */
    public long emptyRows(double[] values) {
        return IntStream.range(0, places.length)
                .filter(row -> places[row] != DROPPED && Double.isNaN(values[row]))
                .count();
    }
}
