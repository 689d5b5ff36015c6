package org.kisiwa.importing.time;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;

/** The part of a record that becomes the model year, in the timeline's minutes. It is {@code chosen} unless the rows can make only one year. */
public record Stretch(int from, int to, List<Integer> years, boolean chosen) {
    private static final double NEARLY_WHOLE = 0.9;
    private static final double WHOLE = 0.99;

    /** A gauge is seldom more exact than the rest. */
    private static final double NOTABLY_DRY = 0.95;

    boolean contains(int minute) {
        return minute >= from && minute < to;
    }

    public static Stretch choose(
            Timeline timeline, Map<Quantity, double[]> values, ImportOptions options, List<Message> notes) {
        int first = timeline.first();
        int end = timeline.end();
        OptionalDouble wanted = options.number(ImportOption.YEAR, Range.integers(1900, 2200));
        IntStream months = Arrays.stream(timeline.starts())
                .map(start -> Timeline.timeOf(start).getMonthValue());
        boolean river = options.kind() == ImportOptions.Kind.FLOW;
        boolean typical = !river
                && (long) timeline.starts().length * timeline.stepMinutes() <= Timeline.YEAR + Timeline.DAY
                && end - first > Timeline.YEAR + 35 * Timeline.DAY
                && months.distinct().count() == 12;
        if (typical || !timeline.dated()) {
            // A typical year takes its months from different years.
            return new Stretch(first, end, List.of(), false);
        }
        int firstYear = Timeline.timeOf(first).getYear();
        int lastYear = Timeline.timeOf(end - 1L).getYear();
        List<Integer> touched =
                IntStream.rangeClosed(firstYear, lastYear).boxed().toList();
        Map<Integer, Tally> tallies = Tally.byYear(timeline, values);
        List<Integer> years = touched.stream()
                .filter(year -> coverage(tallies, year, timeline) >= NEARLY_WHOLE)
                .toList();
        if (wanted.isPresent()) {
            if (!touched.contains((int) wanted.getAsDouble())) {
                throw new Ambiguity(
                        Message.error("import.year.absent"), ImportOption.YEAR, years.isEmpty() ? touched : years);
            }
            return calendar((int) wanted.getAsDouble(), years);
        }
        int yearOn = Timeline.minutesOf(Timeline.timeOf(first).plusYears(1));
        int fullest = Collections.max(touched, Comparator.comparingDouble(year -> coverage(tallies, year, timeline)));
        // A gauge's first months are often its emptiest.
        if (river
                && years.isEmpty()
                && coverage(tallies, fullest, timeline) > coverageBefore(yearOn, timeline, values)) {
            notes.add(Message.warning("import.year.fullest", fullest));
            return calendar(fullest, touched);
        }
        if (years.isEmpty() || end - yearOn < Timeline.DAY) {
            if (end - yearOn >= Timeline.DAY) {
                notes.add(Message.warning("import.year.firstMonths"));
            }
            return new Stretch(first, Math.min(end, yearOn), years, true);
        }
        List<Integer> whole = years.stream()
                .filter(year -> coverage(tallies, year, timeline) >= WHOLE)
                .toList();
        List<Integer> best = whole.isEmpty() ? years : whole;
        boolean load = options.kind() == ImportOptions.Kind.LOAD;
        ToDoubleFunction<Integer> oddness =
                each -> Objects.requireNonNull(tallies.get(each)).distanceFromMean(tallies.values());
        int year = load ? best.get(best.size() - 1) : Collections.min(best, Comparator.comparingDouble(oddness));
        int last = years.get(years.size() - 1);
        notes.add(
                years.size() == 1
                        ? Message.warning("import.year.only", year)
                        : Message.warning(
                                load ? "import.year.latest" : "import.year.typical", years.get(0), last, year));
        if (river) {
            noteDriest(year, best, tallies).ifPresent(notes::add);
        }
        return calendar(year, years);
    }

    private static Stretch calendar(int year, List<Integer> years) {
        return new Stretch(Timeline.newYear(year), Timeline.newYear(year + 1), years, true);
    }

    /** One calendar year, whatever the record holds. */
    public static Stretch ofYear(int year) {
        return calendar(year, List.of(year));
    }

    /** The dry year, and not the usual one, decides whether a hydro plant keeps the lights on. */
    private static Optional<Message> noteDriest(int taken, List<Integer> years, Map<Integer, Tally> tallies) {
        ToDoubleFunction<Integer> mean =
                year -> Objects.requireNonNull(tallies.get(year)).mean(Quantity.RIVER_FLOW);
        int driest = Collections.min(years, Comparator.comparingDouble(mean));
        double share = mean.applyAsDouble(driest) / mean.applyAsDouble(taken);
        return share < NOTABLY_DRY
                ? Optional.of(Message.warning("import.flow.driest", driest, Amount.percent(share), taken))
                : Optional.empty();
    }

    /** The share of a year that the readings before a minute fill. */
    private static double coverageBefore(int minute, Timeline timeline, Map<Quantity, double[]> values) {
        long readings = IntStream.range(0, timeline.starts().length)
                .filter(row -> timeline.starts()[row] < minute
                        && values.values().stream().noneMatch(column -> Double.isNaN(column[row])))
                .count();
        return (double) readings * timeline.stepMinutes() / Timeline.YEAR;
    }

    private static double coverage(Map<Integer, Tally> tallies, int year, Timeline timeline) {
        Tally tally = tallies.get(year);
        return tally == null ? 0 : (double) tally.fewestReadings() * timeline.stepMinutes() / Timeline.YEAR;
    }

    /** The readings of each quantity in one calendar year. */
    private record Tally(Map<Quantity, DoubleSummaryStatistics> readings) {
        static Map<Integer, Tally> byYear(Timeline timeline, Map<Quantity, double[]> values) {
            Map<Integer, Tally> tallies = new HashMap<>();
            for (int row = 0; row < timeline.starts().length; row++) {
                Tally tally = tallies.computeIfAbsent(
                        Timeline.timeOf(timeline.starts()[row]).getYear(),
                        year -> new Tally(new EnumMap<>(Quantity.class)));
                for (Map.Entry<Quantity, double[]> column : values.entrySet()) {
                    DoubleSummaryStatistics statistics =
                            tally.readings.computeIfAbsent(column.getKey(), quantity -> new DoubleSummaryStatistics());
                    if (!Double.isNaN(column.getValue()[row])) {
                        statistics.accept(column.getValue()[row]);
                    }
                }
            }
            return tallies;
        }

        double mean(Quantity quantity) {
            return Objects.requireNonNull(readings.get(quantity)).getAverage();
        }

        long fewestReadings() {
            return readings.values().stream()
                    .mapToLong(DoubleSummaryStatistics::getCount)
                    .min()
                    .orElse(0);
        }

        double distanceFromMean(Collection<Tally> all) {
            return readings.entrySet().stream()
                    .mapToDouble(own -> {
                        DoubleSummaryStatistics whole = new DoubleSummaryStatistics();
                        all.forEach(tally -> whole.combine(
                                tally.readings.getOrDefault(own.getKey(), new DoubleSummaryStatistics())));
                        // A degree matters about as little as a third of a percent of sunshine.
                        return Math.abs(own.getValue().getAverage() - whole.getAverage())
                                / (own.getKey() == Quantity.TEMPERATURE ? 300 : Math.max(1e-9, whole.getAverage()));
                    })
                    .sum();
        }
    }
}
