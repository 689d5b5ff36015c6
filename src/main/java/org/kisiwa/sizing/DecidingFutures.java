package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.evaluation.Futures;
import org.kisiwa.evaluation.YearSample;
import org.kisiwa.plant.Design;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.result.Result;
import org.kisiwa.solver.Score;
import org.kisiwa.time.Series;

/**
 * A few futures that stand for a thousand: those next to the one that decides whether a design has the confidence.
 *
 * <p>A small change of the design moves the deciding strain as it moves the mean strain of these few. That holds only near
 * the design that ranked the futures, so each ranking gives a group of its own, and a design must pass them all. Only the
 * hardest year of each future is simulated.
 */
record DecidingFutures(List<List<YearSample>> groups, Searches searches) implements Guard {
    private static final int ON_EACH_SIDE = 4;

    /** The futures around the one that {@code harderShare} of them were harder than, in this design's trial. */
    static List<YearSample> group(Evaluator planned, Design design, Trial trial, double harderShare) {
        int deciding = trial.placeOf(harderShare);
        int side = Math.min(ON_EACH_SIDE, deciding);
        List<Evaluator> near = trial.hardestFirst().stream()
                .skip((long) deciding - side)
                .limit(2L * side + 1)
                .map(future -> Futures.draw(planned, future.seed()))
                .toList();
        List<Result> results = Evaluator.evaluateEach(near, Collections.nCopies(near.size(), design));
        return IntStream.range(0, near.size())
                .mapToObj(i -> YearSample.hardest(near.get(i), results.get(i)))
                .toList();
    }

    /** A design that has already failed, in the plan or in one group, meets no further future. */
    @Override
    public List<Score> check(List<Design> designs, List<Score> inPlan) {
        List<Score> scores =
                new ArrayList<>(inPlan.stream().map(score -> combined(score, 0)).toList());
        for (List<YearSample> group : groups) {
            List<Integer> left = IntStream.range(0, scores.size())
                    .filter(i -> scores.get(i).isFeasible())
                    .boxed()
                    .toList();
            List<Double> strains =
                    decidingStrains(group, left.stream().map(designs::get).toList());
            for (int i = 0; i < left.size(); i++) {
                scores.set(left.get(i), combined(inPlan.get(left.get(i)), strains.get(i)));
            }
        }
        return scores;
    }

    private List<Double> decidingStrains(List<YearSample> group, List<Design> designs) {
        ReliabilityLimits limits =
                ReliabilityLimits.of(searches.evaluator.scenario().settings());
        searches.countYears((long) designs.size() * group.size());
        return YearSample.simulateAll(group, designs, searches.workers, (design, futures) -> {
            double[] rising = futures.stream()
                    .mapToDouble(years -> limits.strain(years.get(0)))
                    .sorted()
                    .toArray();
            // Under a limit of zero no strain is negative, so a mean would ask for all of them to hold.
            return limits.maxDpsp() == 0 || limits.maxHours() == 0
                    ? rising[rising.length / 2]
                    : Series.of(rising).mean();
        });
    }

    /** No strain is above 1, so a design that fails only in the futures is nearer to feasible than any that fails in the plan. */
    static Score combined(Score inPlan, double decidingStrain) {
        return new Score(
                inPlan.isFeasible() ? ReliabilityLimits.excess(decidingStrain) : 1 + inPlan.violation(),
                inPlan.value());
    }
}
