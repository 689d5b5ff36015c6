package org.kisiwa.importing.repair;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Repeats a few days or months of load to a year. */
final class Repeats {
    private static final int SCALINGS = 8;

    private Repeats() {}

    /** Each empty slot takes the same time of a recorded day, in turn; of the same weekday where there is one. */
    static void toYear(double[] year, IntUnaryOperator weekday) {
        double[] given = year.clone();
        int perDay = year.length / ModelYear.DAYS;
        int[] weekdays = IntStream.range(0, ModelYear.DAYS).map(weekday).toArray();
        for (int time = 0; time < perDay; time++) {
            int ofDay = time;
            int[] recorded = IntStream.range(0, ModelYear.DAYS)
                    .filter(day -> !Double.isNaN(given[day * perDay + ofDay]))
                    .toArray();
            if (recorded.length == 0) {
                throw InputException.of("import.load.partDay", ModelYear.clock(time * 24 / perDay));
            }
            for (int day = 0; day < ModelYear.DAYS; day++) {
                int wanted = weekdays[day];
                int[] alike = Arrays.stream(recorded)
                        .filter(other -> weekdays[other] == wanted)
                        .toArray();
                int source = alike.length > 0 ? alike[day / 7 % alike.length] : recorded[day % recorded.length];
                int slot = day * perDay + time;
                year[slot] = Double.isNaN(given[slot]) ? given[source * perDay + time] : given[slot];
            }
        }
        keepMean(year, given);
    }

    /** A record that is not whole weeks holds some weekdays more often than the year does, so the copies are scaled a little. */
    private static void keepMean(double[] year, double[] given) {
        double mean = meanOfCopies(given);
        int perHour = year.length / ModelYear.HOURS;
        double peak = Series.of(year).means(ModelYear.HOURS).max();
        int[] copied = IntStream.range(0, year.length)
                .filter(slot -> Double.isNaN(given[slot]))
                .toArray();
        for (int round = 0; round < SCALINGS; round++) {
            double copiedMean = Arrays.stream(copied)
                    .mapToDouble(slot -> year[slot])
                    .average()
                    .orElse(0);
            double factor = Numbers.share(mean, copiedMean);
            Series hours = Series.of(year).means(ModelYear.HOURS);
            for (int slot : copied) {
                year[slot] *= Math.min(factor, Numbers.share(peak, hours.get(slot / perHour)));
            }
        }
    }

    /**
     * The mean that the copies need for the year to have the record's own. Each time of day weighs alike in that, so a log
     * of three evenings and two mornings is not taken for a heavier load.
     */
    private static double meanOfCopies(double[] given) {
        int perDay = given.length / ModelYear.DAYS;
        List<DoubleSummaryStatistics> times = IntStream.range(0, perDay)
                .mapToObj(time -> IntStream.range(0, ModelYear.DAYS)
                        .mapToDouble(day -> given[day * perDay + time])
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .toList();
        DoubleSummaryStatistics all =
                Arrays.stream(given).filter(Double::isFinite).summaryStatistics();
        if (times.stream().allMatch(time -> time.getCount() == times.get(0).getCount())) {
            return all.getAverage();
        }
        double yearSum = ModelYear.DAYS
                * times.stream()
                        .mapToDouble(DoubleSummaryStatistics::getAverage)
                        .sum();
        return Numbers.share(yearSum - all.getSum(), (double) (given.length - all.getCount()));
    }
}
