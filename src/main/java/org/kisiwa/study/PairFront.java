package org.kisiwa.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;

/**
 * The designs that no other beats on two figures at once.
 *
 * @param designs from the best on {@code y} to the best on {@code x}; empty unless both figures have a better end
 */
public record PairFront(Metric x, Metric y, List<Outcome> designs) {
    /** Differences below this are rounding. */
    private static final double SAME = 1e-9;

    public static PairFront of(List<Outcome> outcomes, Metric x, Metric y) {
        if (x.equals(y) || x.better() == Metric.Better.NEITHER || y.better() == Metric.Better.NEITHER) {
            return new PairFront(x, y, List.of());
        }
        List<Outcome> sorted = outcomes.stream()
                .filter(each -> Double.isFinite(loss(x, each)) && Double.isFinite(loss(y, each)))
                .sorted(Comparator.<Outcome>comparingDouble(each -> Math.rint(loss(y, each) / SAME))
                        .thenComparingDouble(each -> loss(x, each)))
                .toList();
        List<Outcome> front = new ArrayList<>();
        for (Outcome each : sorted) {
            if (front.isEmpty() || loss(x, each) < loss(x, front.get(front.size() - 1)) - SAME) {
                front.add(each);
            }
        }
        return new PairFront(x, y, List.copyOf(front));
    }

    private static double loss(Metric metric, Outcome outcome) {
        return (metric.better() == Metric.Better.HIGHER ? -1 : 1) * metric.of(outcome.result());
    }

    /** The front of the designs that have a generator, where cheaper ones without it would hide them all. */
    public PairFront withGenerator(List<Outcome> outcomes) {
        Predicate<Outcome> hasOne = each -> each.result().design().generatorKw() > 0;
        return of(
                designs.stream().anyMatch(hasOne)
                        ? List.of()
                        : outcomes.stream().filter(hasOne).toList(),
                x,
                y);
    }

    /** The two ends of the front in a sentence. */
    public Optional<Message> describe() {
        if (designs.isEmpty()) {
            return Optional.empty();
        }
        Result first = designs.get(0).result();
        Result last = designs.get(designs.size() - 1).result();
        return Optional.of(
                designs.size() == 1
                        ? Message.of("search.front.noConflict", y.format(first), x.format(first))
                        : Message.of(
                                "search.front.ends", y.format(first), x.format(first), y.format(last), x.format(last)));
    }
}
