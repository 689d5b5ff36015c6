package org.kisiwa.importing.meter;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.kisiwa.importing.time.Timeline;

/** Takes the differences of a meter's running total, across resets, roll-over, a changed meter and faulty readings. */
final class Register {
    /** What can interrupt a register's count. */
    enum Break {
        RESET,
        ROLL_OVER,
        CHANGE,
        FAULT
    }

    /** A rise this many times above the highest usual one is no demand. */
    private static final double JUMP = 5;

    /** Dials with fewer digits cannot be told from a daily counter that happens to end near a round number. */
    private static final double SMALLEST_DIAL = 1e4;

    private final int[] minutes;
    private final double[] kwh;
    private final int stepMinutes;
    private final double kwhPerCount;
    private final Map<Break, Integer> breaks;

    /** The highest rate that occurs more than a few times, and the mean of the rates up to it. */
    private final double highKw;

    private final double meanKw;

    private Register(Readings readings, double kwhPerCount, Map<Break, Integer> breaks) {
        this.kwhPerCount = kwhPerCount;
        this.breaks = breaks;
        minutes = onRoundTimes(readings);
        kwh = readings.values();
        stepMinutes = readings.cadence().stepMinutes();
        BitSet suspect = besideFalls();
        double[] rates = IntStream.range(1, kwh.length)
                .filter(i -> !suspect.get(i))
                .mapToDouble(i -> rateKw(i - 1, i))
                .filter(kw -> kw >= 0 && Double.isFinite(kw))
                .sorted()
                .toArray();
        int rising = (int) Arrays.stream(rates).filter(kw -> kw > 0).count();
        int usual = rates.length - Math.min(rising / 4, 2 + rates.length / 200);
        highKw = usual == 0 ? 0 : rates[usual - 1];
        meanKw = Arrays.stream(rates, 0, usual).average().orElse(0);
    }

    /** {@code kwhPerCount} is the register's own unit. What is met on the way is counted in {@code breaks}. */
    static Spans differences(Readings readings, double kwhPerCount, Map<Break, Integer> breaks) {
        return readings.size() < 2 ? Spans.ofSize(0) : new Register(readings, kwhPerCount, breaks).spans();
    }

    /** The rises that lead into a fall or out of it. They may belong to faulty readings, of which there can be many. */
    private BitSet besideFalls() {
        BitSet suspect = new BitSet();
        int lastMove = 0;
        for (int i = 1; i < kwh.length; i++) {
            if (kwh[i] != kwh[i - 1]) {
                boolean turns = lastMove > 0 && (kwh[i] > kwh[i - 1]) != (kwh[lastMove] > kwh[lastMove - 1]);
                if (turns) {
                    suspect.set(lastMove);
                    suspect.set(i);
                }
                lastMove = i;
            }
        }
        return suspect;
    }

    /** Stamps are kept to the minute, so a reading a few seconds late would make one step look long and the next short. */
    private static int[] onRoundTimes(Readings readings) {
        int step = readings.cadence().stepMinutes();
        if (!readings.cadence().regular() || step > 60 || step < 3) {
            return readings.minutes();
        }
        int lag = readings.cadence().lagMinutes(readings.minutes());
        return Arrays.stream(readings.minutes())
                .map(minute -> {
                    int round = step * Math.floorDiv(minute - lag + step / 2, step);
                    return Math.abs(minute - lag - round) <= Math.max(1, step / 5) ? round : minute - lag;
                })
                .toArray();
    }

    private double hours(int from, int to) {
        return (minutes[to] - minutes[from]) / 60.0;
    }

    private double rateKw(int from, int to) {
        return (kwh[to] - kwh[from]) / hours(from, to);
    }

    private boolean isGap(int from, int to) {
        return minutes[to] - minutes[from] > Math.max(Spans.LONGEST_EVEN_MINUTES, 1.6 * stepMinutes);
    }

    /** A household that irons once a month is not a changed meter, so the amount must be large as well as the rate. */
    private boolean isJump(double amountKwh, int from, int to) {
        return amountKwh > (isGap(from, to) ? 1.5 : JUMP) * highKw * hours(from, to)
                && amountKwh > 12 * meanKw
                && meanKw > 0;
    }

    private Spans spans() {
        int[] sound = soundReadings();
        int resetMinute = dailyResetMinute(sound);
        Spans spans = Spans.ofSize(sound.length - 1);
        double beforeKw = Double.NaN;
        for (int i = 0; i < spans.size(); i++) {
            int from = sound[i];
            int to = sound[i + 1];
            double afterKw = i + 2 < sound.length ? rateKw(to, sound[i + 2]) : beforeKw;
            boolean hidesReset = resetMinute >= 0
                    && isGap(from, to)
                    && Math.floorDiv(minutes[to] - resetMinute, Timeline.DAY)
                            > Math.floorDiv(minutes[from] - resetMinute, Timeline.DAY);
            double amountKwh = hidesReset ? Double.NaN : amountKwh(from, to, beforeKw, afterKw, resetMinute >= 0);
            spans.set(i, minutes[from], minutes[to], amountKwh);
            beforeKw = amountKwh / hours(from, to);
        }
        return spans;
    }

    /** Where the count breaks off and the step's use is lost, the step is taken to be like the one before. */
    private double amountKwh(int from, int to, double beforeKw, double afterKw, boolean isDaily) {
        double rise = kwh[to] - kwh[from];
        if (rise >= 0 && !isJump(rise, from, to)) {
            return rise;
        }
        double mostKwh = 2 * highKw * hours(from, to);
        double rolled = dialKwh(kwh[from]) + rise;
        if (rise < 0 && !isDaily && rolled <= mostKwh && (!isGap(from, to) || rolled > meanKw * hours(from, to) / 2)) {
            breaks.merge(Break.ROLL_OVER, 1, Integer::sum);
            return rolled;
        }
        boolean reset = rise < 0 && kwh[to] <= mostKwh;
        breaks.merge(reset ? Break.RESET : Break.CHANGE, 1, Integer::sum);
        if (isGap(from, to)) {
            return Double.NaN;
        }
        boolean countsTheStep = reset && kwh[to] > 0 && !(kwh[to] < Math.min(beforeKw, afterKw) * hours(from, to) / 2);
        return countsTheStep ? kwh[to] : beforeKw * hours(from, to);
    }

    /** The count at which the dials that show this reading come round to zero. */
    private double dialKwh(double readingKwh) {
        double count = readingKwh / kwhPerCount;
        return kwhPerCount * Math.max(SMALLEST_DIAL, Math.pow(10, Math.floor(Math.log10(count)) + 1));
    }

    /** The readings that are left without the dips that return, and without a standstill that ends in a rush. */
    private int[] soundReadings() {
        int[] sound = new int[kwh.length];
        int count = 1;
        for (int i = 1; i < kwh.length; i++) {
            int last = sound[count - 1];
            int back = kwh[i] < kwh[last] ? returnFromDip(last, i) : i;
            if (back > i) {
                breaks.merge(Break.FAULT, 1, Integer::sum);
                i = back;
            } else if (rateKw(last, i) > 2 * highKw) {
                count = withoutStandstill(sound, count, i);
            }
            if (minutes[i] > minutes[sound[count - 1]]) {
                sound[count++] = i;
            }
        }
        return Arrays.copyOf(sound, count);
    }

    /** The reading at which the count goes on as if it had never fallen; else the fall itself. */
    private int returnFromDip(int last, int fall) {
        boolean slight = kwh[fall] > kwh[last] / 2 && kwh[last] - kwh[fall] < highKw * stepMinutes / 60;
        int next = fall + 1;
        while (next < kwh.length
                && (slight ? kwh[next] < kwh[last] && kwh[next] >= kwh[fall] : kwh[next] == kwh[fall])) {
            next++;
        }
        boolean returns = next < kwh.length
                && kwh[next] >= kwh[last]
                && !isJump(kwh[next] - kwh[last], last, next)
                && (slight || rateKw(next - 1, next) > 2 * highKw);
        return returns ? next : fall;
    }

    /** A meter that is out of touch repeats its last reading, and then reports all that was used meanwhile. */
    private int withoutStandstill(int[] sound, int count, int rush) {
        int first = count - 1;
        while (first > 0 && kwh[sound[first - 1]] == kwh[sound[count - 1]]) {
            first--;
        }
        double spreadKw = rateKw(sound[first], rush);
        boolean goesOn = rush + 1 < kwh.length && rateKw(rush, rush + 1) > 0 && rateKw(rush, rush + 1) <= highKw;
        if (first == count - 1 || spreadKw > highKw || !goesOn) {
            return count;
        }
        breaks.merge(Break.FAULT, 1, Integer::sum);
        return first + 1;
    }

    /** The minute of the day at which a daily counter starts again, or -1. A gap across that time hides a reset. */
    private int dailyResetMinute(int[] sound) {
        int[] falls = IntStream.range(1, sound.length)
                .filter(i -> kwh[sound[i]] < kwh[sound[i - 1]] / 2)
                .map(i -> minutes[sound[i]])
                .toArray();
        int[] daily = IntStream.range(1, falls.length)
                .filter(i -> Math.abs(falls[i] - falls[i - 1] - Timeline.DAY) <= 60)
                .map(i -> Math.floorMod(falls[i], Timeline.DAY))
                .sorted()
                .toArray();
        return daily.length > 0 && 3 * daily.length >= falls.length ? daily[daily.length / 2] : -1;
    }
}
