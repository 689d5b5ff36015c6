package org.kisiwa.importing.meter;

import java.util.Arrays;

/** Gives each reading of power, or of the energy in a step, the time that it stands for. */
final class StepSpans {
    /** So many equal gaps in a row are a logger that was set to another step, and no missing rows. */
    private static final int OTHER_STEP_RUN = 12;

    private StepSpans() {}

    /** {@code rowMinutes} are the times of all the meter's rows, empty ones too, since those also show its step. */
    static Spans of(Readings readings, int[] rowMinutes, boolean isEnergy, boolean marksEnd) {
        Cadence cadence = readings.cadence();
        int[] lengths = lengths(rowMinutes, cadence, isEnergy, marksEnd);
        int lag = cadence.lagMinutes(rowMinutes);
        Spans spans = Spans.ofSize(readings.size());
        for (int i = 0, row = 0; i < readings.size(); i++) {
            int stamp = readings.minutes()[i];
            while (rowMinutes[row] < stamp) {
                row++;
            }
            int length = lengths[row];
            int time = cadence.regular() && length <= 60
                    ? length * Math.floorDiv(stamp - lag + length / 2, length)
                    : stamp;
            int start = marksEnd ? time - length : time;
            spans.set(i, start, start + length, readings.values()[i] * (isEnergy ? 1 : length / 60.0));
        }
        return spans;
    }

    /** Whether the logger was set to another step for some of the time. */
    static boolean changesStep(int[] rowMinutes, Cadence cadence) {
        return cadence.regular()
                && Arrays.stream(lengths(rowMinutes, cadence, true, false))
                        .anyMatch(length -> length != cadence.stepMinutes());
    }

    private static int[] lengths(int[] minutes, Cadence cadence, boolean isEnergy, boolean marksEnd) {
        int[] lengths = new int[minutes.length];
        Arrays.fill(lengths, cadence.stepMinutes());
        int own = marksEnd ? 0 : -1;
        for (int from = 1, to = 2; from < minutes.length; to++) {
            int gap = minutes[from] - minutes[from - 1];
            if (to == minutes.length || minutes[to] - minutes[to - 1] != gap) {
                boolean holds = cadence.regular()
                        ? to - from >= OTHER_STEP_RUN && gap <= 60
                        : gap <= Math.max(isEnergy ? 60 : Spans.LONGEST_EVEN_MINUTES, 3 * cadence.stepMinutes());
                if (holds && gap > 0) {
                    // The last row of a record goes on as those before it.
                    Arrays.fill(lengths, from + own, to == minutes.length ? to : to + own, gap);
                }
                from = to;
            }
        }
        return lengths;
    }
}
