package org.kisiwa.study;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.Horizon;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Size;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.sizing.SearchBox;
import org.kisiwa.solver.Axis;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Monitor;
import org.kisiwa.solver.Score;
import org.kisiwa.solver.Search;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** Sizes a second stage once the first stands and the demand is known. */
final class SecondStage {
    /** Where the limit is out of reach, the last of the unmet load that could be served is not worth an unlimited plant. */
    private static final double LEAST_SLACK = 0.01;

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
        double[] least = axes.stream().mapToDouble(Axis::min).toArray();
        double[] most = axes.stream().mapToDouble(Axis::max).toArray();
        double allowed = allowedDpsp(laterDpsp(known.evaluate(design(Series.of(most)))));
        Search search = new Search(
                axes,
                points -> known.evaluateAll(
                        points.stream().map(this::design).toList(),
                        context.workers(),
                        result -> score(result, allowed)),
                monitor);
        search.score(List.of(least, most, sizes.stream().mapToDouble(built::get).toArray()));
        Method.PSO.solver().minimize(search, context.seed());
        return known.evaluate(design(search.best().point()));
    }

    /** A stage cannot enlarge the generator or the converter, so even the largest may leave load unmet. */
    private double allowedDpsp(double ofLargest) {
        double limit = known.scenario().settings().get(SearchInputs.MAX_DPSP);
        return ofLargest <= limit ? limit : ofLargest + Math.max(limit, LEAST_SLACK);
    }

    private Design design(Series point) {
        return Design.of(size -> sizes.contains(size) ? point.get(sizes.indexOf(size)) : built.get(size));
    }

    private static Score score(Result result, double allowedDpsp) {
        double cost =
                Numbers.share(result.costs().npc(), result.baseline().costs().npc());
        // Among additions that the weights rate alike, the cheapest wins.
        return new Score(Math.max(0, laterDpsp(result) - allowedDpsp), result.objective() + 1e-9 * cost);
    }

    /** The years before the stage are beyond its help, and must not excuse the years after it. */
    private static double laterDpsp(Result result) {
        int stageYear = Horizon.of(result.settings()).stageYear();
        return result.years().stream()
                .filter(year -> year.year() >= stageYear)
                .mapToDouble(year -> year.totals().dpsp())
                .max()
                .orElse(0);
    }
}
