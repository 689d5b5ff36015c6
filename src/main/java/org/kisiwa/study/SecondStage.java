package org.kisiwa.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.Horizon;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Size;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.result.Result;
import org.kisiwa.sizing.SearchBox;
import org.kisiwa.solver.Axis;
import org.kisiwa.solver.Monitor;
import org.kisiwa.solver.Refinement;
import org.kisiwa.solver.Score;
import org.kisiwa.solver.Search;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** Sizes a second stage once the first stands and the demand is known. */
final class SecondStage {
    /** Where the limit is out of reach, the last of the unmet load that could be served is not worth an unlimited plant. */
    private static final double SLACK = 0.01;

    /** About one batch. */
    private static final int GRID_POINTS = 48;

    private static final Refinement REFINEMENT = new Refinement(32, 2, 5e-4);

    private final Evaluator known;
    private final Design built;
    private final List<Size> sizes;
    private final List<Axis> axes;

    private SecondStage(Evaluator known, Design built) {
        this.known = known;
        this.built = built;
        SearchBox box = SearchBox.of(known);
        sizes = box.variables().stream().filter(Size::isLater).toList();
        axes = sizes.stream().map(box::axis).toList();
    }

    /** The best addition to the first stage of {@code built}. It may be nothing. */
    static Result best(Evaluator known, Design built, StudyContext context, Monitor monitor) {
        return new SecondStage(known, built).search(context, monitor);
    }

    /** A cautious first stage: half of each part that a second stage can add to, and all of the others. */
    static Design halved(Evaluator staged, Design whole) {
        SearchBox box = SearchBox.of(staged);
        Set<Component> extendable = box.variables().stream()
                .filter(Size::isLater)
                .map(Size::component)
                .collect(Collectors.toSet());
        return Design.of(size -> size.isLater()
                ? 0
                : extendable.contains(size.component())
                        ? Math.min(whole.get(size), box.axis(size).snap(whole.get(size) / 2))
                        : whole.get(size));
    }

    private Result search(StudyContext context, Monitor monitor) {
        if (sizes.isEmpty()) {
            return known.evaluate(built);
        }
        Series most = Series.generate(axes.size(), i -> axes.get(i).max());
        double allowed = allowedStrain(laterStrain(known.evaluate(design(most))));
        Search search = new Search(
                axes,
                points -> known.evaluateAll(
                        points.stream().map(this::design).toList(),
                        context.workers(),
                        result -> score(result, allowed)),
                monitor);
        search.score(grid());
        REFINEMENT.minimize(search, context.seed());
        return known.evaluate(design(search.best().point()));
    }

    /** From nothing to the largest stage, and closest where the additions are small, as the best ones are. */
    private List<double[]> grid() {
        int perAxis = (int) Math.ceil(Math.pow(GRID_POINTS, 1.0 / axes.size()));
        List<double[]> points = new ArrayList<>();
        for (int code = 0; code < Math.pow(perAxis, axes.size()); code++) {
            double[] point = new double[axes.size()];
            int digits = code;
            for (int i = 0; i < point.length; i++) {
                point[i] = axes.get(i).min() + axes.get(i).span() * Math.pow(digits % perAxis / (perAxis - 1.0), 3);
                digits /= perAxis;
            }
            points.add(point);
        }
        return points;
    }

    /** A stage cannot enlarge the generator or the converter, so even the largest may miss the limits. */
    private static double allowedStrain(double ofLargest) {
        return ReliabilityLimits.excess(ofLargest) == 0 ? 0 : ofLargest + SLACK;
    }

    private static Score score(Result result, double allowedStrain) {
        double cost =
                Numbers.share(result.costs().npc(), result.baseline().costs().npc());
        // Among additions that the weights rate alike, the cheapest wins.
        return new Score(
                ReliabilityLimits.excess(laterStrain(result) - allowedStrain), result.objective() + 1e-9 * cost);
    }

    /** The years before the stage are beyond its help, and must not excuse the years after it. */
    private static double laterStrain(Result result) {
        int stageYear = Horizon.of(result.settings()).stageYear();
        ReliabilityLimits limits = ReliabilityLimits.of(result.settings());
        return result.years().stream()
                .filter(year -> year.year() >= stageYear)
                .mapToDouble(year -> limits.strain(year.totals()))
                .max()
                .orElseThrow();
    }

    private Design design(Series point) {
        return Design.of(size -> sizes.contains(size) ? point.get(sizes.indexOf(size)) : built.get(size));
    }
}
