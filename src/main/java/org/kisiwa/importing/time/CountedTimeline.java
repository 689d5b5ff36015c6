package org.kisiwa.importing.time;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kisiwa.importing.cell.StampText;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.time.ModelYear;

/** Makes a timeline for rows without dates, which run on from midnight on 1 January. Their number gives the step. */
public final class CountedTimeline {
    private static final List<Integer> STEPS = List.of(60, 30, 20, 15, 12, 10, 6, 5, 4, 3, 2, 1);
    private static final List<Integer> USUAL_STEPS = List.of(60, 30, 15, 10, 5, 1);
    private static final List<Integer> USUAL_DAYS = List.of(1, 7, 28, 29, 30, 31);

    private CountedTimeline() {}

    public static Timeline of(RawTable table, Layout layout, TimeColumns time, ImportOptions options) {
        if (options.kind() == ImportOptions.Kind.FLOW && table.rows() < ModelYear.HOURS / 2) {
            return ofDays(table, layout);
        }
        Optional<Timeline> byClock =
                options.kind() == ImportOptions.Kind.LOAD ? ClockTimeline.of(table, layout, options) : Optional.empty();
        if (byClock.isPresent()) {
            return byClock.get();
        }
        if (options.kind() == ImportOptions.Kind.LOAD
                && !time.tellsTimeOfDay()
                && Timeline.chosenStep(options).isEmpty()
                && List.of(12, ModelYear.DAYS, ModelYear.DAYS + 1).contains(table.rows())) {
            return ofTotals(table.rows(), layout);
        }
        int[] places = places(table);
        int count = places[places.length - 1] + 1;
        boolean load = options.kind() == ImportOptions.Kind.LOAD;
        OptionalDouble stated = Timeline.chosenStep(options);
        stated = stated.isPresent() ? stated : stepOfClock(table, time);
        int step = stated.isPresent() ? (int) stated.getAsDouble() : stepOf(count, table, layout, load);
        long minutes = (long) count * step;
        if (minutes % Timeline.DAY != 0 || (!load && minutes < Timeline.YEAR)) {
            throw ragged(count, load);
        }
        boolean leap = minutes == Timeline.YEAR + Timeline.DAY;
        int start = Timeline.newYear(leap ? 2024 : ModelYear.START.getYear());
        if (minutes > Timeline.YEAR + Timeline.DAY) {
            // Years without dates have no leap days, and the first stands for them.
            layout.notes.add(Message.warning("import.undated.firstYear"));
            places = Arrays.stream(places)
                    .filter(place -> (long) place * step < Timeline.YEAR)
                    .toArray();
        }
        return new Timeline(
                Arrays.stream(places).map(place -> start + place * step).toArray(), step, false, Double.NaN);
    }

    /** A year of days. Blank lines are gaps if the table makes a year only with them. */
    private static Timeline ofDays(RawTable table, Layout layout) {
        int[] lines = table.lines();
        IntPredicate isYear = count -> count == ModelYear.DAYS || count == ModelYear.DAYS + 1;
        int withBlanks = lines[lines.length - 1] - lines[0] + 1;
        boolean blanksAreGaps = isYear.test(withBlanks);
        int days = blanksAreGaps ? withBlanks : lines.length;
        if (!isYear.test(days)) {
            throw InputException.of("import.flow.ragged", Amount.of(lines.length));
        }
        layout.notes.add(Message.warning("import.flow.undated"));
        int start = Timeline.newYear(days > ModelYear.DAYS ? 2024 : ModelYear.START.getYear());
        int[] starts = IntStream.range(0, lines.length)
                .map(row -> start + Timeline.DAY * (blanksAreGaps ? lines[row] - lines[0] : row))
                .toArray();
        return new Timeline(starts, Timeline.DAY, false, Double.NaN);
    }

    /** A load's twelve months or its days, which make a year in no other way. */
    private static Timeline ofTotals(int count, Layout layout) {
        boolean months = count == 12;
        layout.notes.add(months ? Message.warning("import.undated.months") : Message.warning("import.flow.undated"));
        int start = Timeline.newYear(count > ModelYear.DAYS ? 2024 : ModelYear.START.getYear());
        int[] starts = IntStream.range(0, count)
                .map(row -> start + Timeline.DAY * (months ? ModelYear.firstDay(row) : row))
                .toArray();
        return new Timeline(starts, (months ? 30 : 1) * Timeline.DAY, false, Double.NaN);
    }

    /** Blank lines are skipped, unless the table makes a year only if they are gaps. */
    private static int[] places(RawTable table) {
        int[] lines = table.lines();
        int withBlanks = lines[lines.length - 1] - lines[0] + 1;
        boolean blanksAreGaps =
                yearStep(lines.length).isEmpty() && yearStep(withBlanks).isPresent();
        return IntStream.range(0, lines.length)
                .map(row -> blanksAreGaps ? lines[row] - lines[0] : row)
                .toArray();
    }

    private static Optional<Integer> yearStep(int count) {
        return STEPS.stream()
                .filter(step ->
                        (long) count * step == Timeline.YEAR || (long) count * step == Timeline.YEAR + Timeline.DAY)
                .findFirst();
    }

    private static OptionalDouble stepOfClock(RawTable table, TimeColumns time) {
        if (time.clock() < 0 || table.rows() < 2) {
            return OptionalDouble.empty();
        }
        int first = StampText.minute(table.stamps()[0]);
        int step = StampText.minute(table.stamps()[1]) - first;
        if (step < 1 || step > 60 || first > step) {
            throw InputException.of("import.undated.notFromMidnight");
        }
        return OptionalDouble.of(step);
    }

    private static int stepOf(int count, RawTable table, Layout layout, boolean load) {
        Optional<Integer> year = yearStep(count);
        if (year.isPresent() && year.get() < 60) {
            double[] values = table.columns().values().iterator().next();
            if (count % ModelYear.HOURS == 0 && rhythm(values, 24) > rhythm(values, Timeline.DAY / year.get())) {
                throw new Ambiguity(
                        Message.error("import.undated.stepOrYears", Amount.of(count), year.get()),
                        ImportOption.STEP,
                        List.of(60, year.get()));
            }
            layout.notes.add(Message.warning("import.undated.yearStep", Amount.of(count), year.get()));
        }
        if (year.isPresent()) {
            return year.get();
        }
        if (!Double.isNaN(layout.stepMinutes) && count % Timeline.DAY == 0) {
            return (int) layout.stepMinutes;
        }
        List<Integer> steps = USUAL_STEPS.stream()
                .filter(step ->
                        load && USUAL_DAYS.stream().anyMatch(days -> (long) count * step == (long) days * Timeline.DAY))
                .toList();
        if (steps.isEmpty()) {
            throw ragged(count, load);
        }
        if (steps.size() > 1) {
            throw new Ambiguity(Message.error("import.undated.whichStep", Amount.of(count)), ImportOption.STEP, steps);
        }
        layout.notes.add(Message.warning("import.undated.dayStep", steps.get(0)));
        return steps.get(0);
    }

    /** The strength of a cycle of so many rows. */
    private static double rhythm(double[] values, int period) {
        double x = 0;
        double y = 0;
        for (int row = 0; row < values.length; row++) {
            double value = Double.isNaN(values[row]) ? 0 : values[row];
            x += value * Math.cos(2 * Math.PI * row / period);
            y += value * Math.sin(2 * Math.PI * row / period);
        }
        return Math.floor(1e3 * Math.hypot(x, y) / values.length);
    }

    private static InputException ragged(int count, boolean load) {
        return InputException.of(load ? "import.undated.raggedLoad" : "import.undated.ragged", Amount.of(count));
    }
}
