package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.kisiwa.evaluation.YearSample;
import org.kisiwa.plant.Design;
import org.kisiwa.result.Result;
import org.kisiwa.solver.Axis;
import org.kisiwa.solver.Refinement;
import org.kisiwa.solver.Score;
import org.kisiwa.solver.Search;
import org.kisiwa.time.Series;

/**
 * The search where every year is simulated. Designs are screened on a {@link YearSample}, and only the best meet all years.
 *
 * <p>The solver explores the whole box on the sample. Its best design is then simulated in full and becomes the anchor of
 * a new sample, on which the leaders are refined, until that gains no more. The last refinement, and so the answer, uses
 * the full simulation.
 */
final class ScreenedSearch {
    private static final int YEARS_TO_EXPLORE = 3;
    private static final int YEARS_TO_REFINE = 4;
    private static final int MAX_ANCHORS = 3;

    /** A new anchor is worth its cost if the last one promised a gain of this share. */
    private static final double GAIN_FOR_ANCHOR = 0.005;

    private static final int BATCH_ON_SAMPLE = 40;

    /** Half as many designs would take nearly as long to simulate. */
    private static final int BATCH_IN_FULL = 96;

    private static final int FINALISTS_NEARBY = 8;

    private final Searches searches;
    private final SearchBox box;

    /** The hardest year moves with the design, as the battery's replacements do. A year that has broken a limit stays in the sample. */
    private final Set<Integer> failedYears = new TreeSet<>();

    /** The best points of the latest step, the best first. */
    private List<double[]> leaders = List.of();

    private Guard guard = Guard.NONE;

    ScreenedSearch(Searches searches, SearchBox box) {
        this.searches = searches;
        this.box = box;
    }

    /** The best design for the plan. */
    Found run() {
        Optional<double[]> lastOptimum =
                searches.plan.hints().stream().findFirst().map(box::point);
        explore(simulate(lastOptimum.orElse(SearchBox.typicalPoint(box.axes()).toArray())));
        return refine();
    }

    /** The best design close to {@code last}, in a fraction of the time of a whole search. */
    Found near(Design last) {
        Result anchor = simulate(box.point(last));
        leaders = List.of(box.point(anchor.design()));
        Search screen = screenAround(anchor, YEARS_TO_EXPLORE);
        screen.score(leaders);
        new Refinement(BATCH_ON_SAMPLE, 2, 1e-3).minimize(screen, searches.plan.seed());
        keepLeaders(screen);
        Search full = searches.inFull(box, guard);
        // The sample may mislead, and the step must not be worse than standing still.
        full.score(Stream.concat(
                        Stream.of(box.point(anchor.design())), leaders.stream().limit(FINALISTS_NEARBY))
                .toList());
        return new Found(
                searches.evaluator.evaluate(searches.design(box, full.best().point())),
                full.best().score());
    }

    /** The best design that also passes a guard. Unless it may lie {@code far} from the last one, the search goes on where it was. */
    Found under(Guard newGuard, Result last, boolean far) {
        guard = newGuard;
        searches.forgetBest();
        if (far) {
            explore(last);
        }
        return refine();
    }

    private Result simulate(double[] position) {
        List<Axis> axes = box.axes();
        return searches.simulate(searches.design(
                box, Series.generate(axes.size(), i -> axes.get(i).snap(position[i]))));
    }

    private Search screenAround(Result anchor, int yearsPerStage) {
        return searches.onSample(box, guard, YearSample.around(searches.evaluator, anchor, yearsPerStage, failedYears));
    }

    private void explore(Result anchor) {
        searches.nextPart(0.4);
        Search screen = screenAround(anchor, YEARS_TO_EXPLORE);
        searches.begin(screen, box);
        searches.plan.method().solver().explore(screen, searches.plan.seed());
        searches.tryGeneratorAlone(screen, box);
        keepLeaders(screen);
    }

    private Found refine() {
        List<double[]> alsoInFull =
                new ArrayList<>(searches.plan.hints().stream().map(box::point).toList());
        boolean moved = true;
        // With one simulated year a sample is the full simulation, and no anchor could improve it.
        for (int anchors = 0; anchors < MAX_ANCHORS && moved && searches.evaluator.simulatesEveryYear(); anchors++) {
            alsoInFull.add(leaders.get(0));
            moved = refineAround(simulate(leaders.get(0)));
        }
        searches.nextPart(0.5);
        Search full = searches.inFull(box, guard);
        full.score(Stream.concat(leaders.stream(), alsoInFull.stream()).toList());
        (searches.evaluator.simulatesEveryYear() ? briefRefinement() : patientRefinement())
                .minimize(full, searches.plan.seed());
        keepLeaders(full);
        return new Found(
                searches.evaluator.evaluate(searches.design(box, full.best().point())),
                full.best().score());
    }

    /** Whether it found a design so much better than the anchor that the sample may not suit it. */
    private boolean refineAround(Result anchor) {
        searches.nextPart(0.2);
        searches.found(guard.check(List.of(anchor.design()), List.of(Searches.score(anchor)))
                .get(0));
        if (!anchor.isReliable()) {
            failedYears.add(YearSample.hardestYear(anchor));
        }
        Search screen = screenAround(anchor, YEARS_TO_REFINE);
        Score ofAnchor = screen.score(leaders.subList(0, Math.min(leaders.size(), BATCH_ON_SAMPLE)))
                .get(0)
                .score();
        patientRefinement().minimize(screen, searches.plan.seed());
        keepLeaders(screen);
        return screen.best().score().beatsBy(GAIN_FOR_ANCHOR, ofAnchor);
    }

    /** Among more than three sizes, one batch may find no way along the edge where two limits meet. */
    private Refinement briefRefinement() {
        return new Refinement(BATCH_IN_FULL, box.axes().size() > 3 ? 2 : 1, 1e-3);
    }

    private Refinement patientRefinement() {
        return new Refinement(BATCH_ON_SAMPLE, box.axes().size(), 3e-4);
    }

    private void keepLeaders(Search search) {
        leaders = search.leaders(BATCH_IN_FULL).stream()
                .map(leader -> leader.point().toArray())
                .toList();
    }
}
