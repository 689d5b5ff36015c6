package org.kisiwa.importing.meter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;

/** Adds up the parts of a load, and settles the steps in which only some of them have a reading. */
final class PartSum {
    /** More of the energy than this is not made up without asking. It is also the share of gaps that is filled. */
    private static final double MAX_FILLED = 0.1;

    /**
     * What one part gave.
     *
     * @param slots the steps in which it has a reading
     */
    record Part(String name, int slots, double meanKw) {}

    private final int stepMinutes;
    private final int firstSlot;
    private final double[] readKw;
    private final int[] present;

    /** How many parts have begun and not yet ended. */
    private final int[] running;

    /** What the absent parts usually draw: between their own first and last readings, and outside them. */
    private final double[] withinKw;

    private final double[] outsideKw;
    private final List<Part> parts = new ArrayList<>();

    PartSum(int firstMinute, int endMinute, int stepMinutes) {
        this.stepMinutes = stepMinutes;
        firstSlot = Math.floorDiv(firstMinute, stepMinutes);
        readKw = new double[Math.floorDiv(endMinute, stepMinutes) + 1 - firstSlot];
        present = new int[readKw.length];
        running = new int[readKw.length];
        withinKw = new double[readKw.length];
        outsideKw = new double[readKw.length];
    }

    void add(String name, PartGrid part) {
        double[] usualKw = Arrays.stream(part.usualDayKw())
                .map(kw -> Double.isNaN(kw) ? 0 : kw)
                .toArray();
        int slots = 0;
        for (int i = 0; i < readKw.length; i++) {
            int slot = firstSlot + i;
            boolean within = slot >= part.firstSlot() && slot < part.endSlot();
            double kw = within ? part.kw(slot) : Double.NaN;
            running[i] += within ? 1 : 0;
            if (Double.isNaN(kw)) {
                (within ? withinKw : outsideKw)[i] += usualKw[Math.floorMod(slot, usualKw.length)];
            } else {
                readKw[i] += kw;
                present[i]++;
                slots++;
            }
        }
        parts.add(new Part(name, slots, Arrays.stream(usualKw).average().orElse(0)));
    }

    List<Part> parts() {
        return parts;
    }

    /** Whether no two parts ever have a reading together, as with tariffs or a meter that replaces another. */
    boolean isOneAtATime() {
        return Arrays.stream(present).allMatch(count -> count <= 1);
    }

    /** A meter that was replaced is not missed afterwards, so parts count only up to the most that ever ran together. */
    private double[] missedKw() {
        int most = Arrays.stream(running).max().orElse(0);
        return IntStream.range(0, running.length)
                .mapToDouble(i -> outsideKw[i] * Numbers.share(most - running[i], parts.size() - running[i]))
                .toArray();
    }

    /** The steps in which any part has a reading. Meters that report in turn leave the first and the last incomplete. */
    int[] steps() {
        int[] read =
                IntStream.range(0, present.length).filter(i -> present[i] > 0).toArray();
        if (read.length < 3) {
            return read;
        }
        int last = read.length - 1;
        return Arrays.copyOfRange(
                read,
                present[read[0]] < present[read[1]] ? 1 : 0,
                present[read[last]] < present[read[last - 1]] ? last : last + 1);
    }

    int[] starts(int[] steps) {
        return Arrays.stream(steps).map(i -> (firstSlot + i) * stepMinutes).toArray();
    }

    boolean hasBlanks(int[] steps) {
        return Arrays.stream(steps).anyMatch(i -> present[i] < parts.size());
    }

    /** The load in these steps. If the parts take turns, one that is absent counts as zero unless the user says otherwise. */
    double[] kw(int[] steps, boolean takeTurns, ImportOptions options, List<Message> notes) {
        double read = sum(readKw, steps);
        double within = Numbers.share(sum(withinKw, steps), read);
        double[] missedKw = missedKw();
        double outside = Numbers.share(sum(missedKw, steps), read);
        Optional<String> chosen = options.get(ImportOption.BLANKS);
        if (chosen.isEmpty() && !takeTurns && within > MAX_FILLED) {
            Message problem = Message.error("import.parts.blanks", Amount.percent(within));
            throw new Ambiguity(problem, ImportOption.BLANKS, List.of("zero", "fill"));
        }
        String way = chosen.orElse(takeTurns ? "zero" : "fill");
        boolean fills = !way.equals("zero");
        boolean extend = way.equals("extend");
        if (hasBlanks(steps) && !fills) {
            notes.add(Message.of("import.parts.zero"));
        }
        double added = within + (extend ? outside : 0);
        if (fills && added > 0) {
            notes.add(Message.warning("import.parts.filled", Amount.percent(added)));
        }
        if (fills && !extend && outside > 0) {
            notes.add(Message.warning("import.parts.late", Amount.percent(outside)));
        }
        return Arrays.stream(steps)
                .mapToDouble(i -> readKw[i] + (fills ? withinKw[i] : 0) + (extend ? missedKw[i] : 0))
                .toArray();
    }

    private static double sum(double[] values, int[] steps) {
        return Arrays.stream(steps).mapToDouble(i -> values[i]).sum();
    }
}
