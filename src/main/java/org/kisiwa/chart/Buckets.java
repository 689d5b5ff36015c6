package org.kisiwa.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.kisiwa.flow.Step;
import org.kisiwa.time.Series;

/**
 * A window's steps, gathered so that there are never more than pixels to draw them on. Past two hours a bucket is a
 * whole day, because anything between would beat against the daily cycle.
 *
 * @param stepsEach how many steps each bucket holds
 */
public record Buckets(int firstStep, int count, int stepsEach, double stepH) {
    public static Buckets of(TimeWindow window, double stepH, double pixels) {
        double bucketH = DoubleStream.of(stepH, 1, 2, 24)
                .filter(hours -> window.hours() / hours <= pixels)
                .findFirst()
                .orElse(120);
        int first = (int) Math.round(Math.floor(window.fromHour() / bucketH));
        int last = (int) Math.round(Math.ceil(window.toHour() / bucketH));
        int stepsEach = (int) Math.round(bucketH / stepH);
        return new Buckets(first * stepsEach, last - first, stepsEach, stepH);
    }

    public double hoursEach() {
        return stepsEach * stepH;
    }

    public double startHour(int bucket) {
        return (firstStep + bucket * stepsEach) * stepH;
    }

    /** The first step of the bucket that holds an hour. */
    public int firstStepAt(double hour) {
        return stepsEach * (int) (hour / hoursEach());
    }

    Series mean(List<Step> steps, ToDoubleFunction<Step> flow) {
        return gather(steps, flow, DoubleSummaryStatistics::getAverage);
    }

    Series max(List<Step> steps, ToDoubleFunction<Step> flow) {
        return gather(steps, flow, DoubleSummaryStatistics::getMax);
    }

    Series min(List<Step> steps, ToDoubleFunction<Step> flow) {
        return gather(steps, flow, DoubleSummaryStatistics::getMin);
    }

    private Series gather(
            List<Step> steps, ToDoubleFunction<Step> flow, ToDoubleFunction<DoubleSummaryStatistics> summary) {
        return Series.generate(count, bucket -> {
            DoubleSummaryStatistics values = new DoubleSummaryStatistics();
            for (int i = 0; i < stepsEach; i++) {
                values.accept(flow.applyAsDouble(steps.get(firstStep + bucket * stepsEach + i)));
            }
            return summary.applyAsDouble(values);
        });
    }
}
