package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.kisiwa.evaluation.YearSample;
import org.kisiwa.plant.Design;
import org.kisiwa.result.Result;
import org.kisiwa.solver.Axis;
import org.kisiwa.solver.Candidate;
import org.kisiwa.solver.Refinement;
import org.kisiwa.solver.Score;
import org.kisiwa.solver.Search;
import org.kisiwa.time.Series;

/**
 * The search where every year is simulated. Designs are screened on a {@link YearSample}, and only the best meet all years.
 *
 * <p>The solver explores the whole box on the sample. Its best design is then simulated in full and becomes the anchor of
 * a new sample, on which the leaders are refined, until that gains no more. The last refinement,
 * and so the answer, uses the full simulation.
 */
final class ScreenedSearch {
    private static final int YEARS_TO_EXPLORE = 3;
    private static final int YEARS_TO_REFINE = 4;
    private static final int MAX_ANCHORS = 3;

    /** A new anchor is worth its cost if the last one promised a gain of this share. */
    private static final double GAIN_FOR_ANCHOR = 0.002;

    /** Without a hint, the first anchor lies this far up each range, which is about where optima are. */
    private static final double FIRST_ANCHOR_SHARE = 0.25;

    private static final int LEADERS = 40;
    /** Half as many designs would take nearly as long to simulate. */
    private static final int FULL_BATCH = 96;

    private static final Refinement IN_FULL = new Refinement(FULL_BATCH, 1, 1e-3);

    private final Searches searches;
    private final SearchBox box;

    /** The hardest year moves with the design, as the battery's replacements do. A year that has broken a limit stays in the sample. */
    private final Set<Integer> failedYears = new TreeSet<>();

    private final List<Design> anchorsTried = new ArrayList<>();

    ScreenedSearch(Searches searches, SearchBox box) {
        this.searches = searches;
        this.box = box;
    }

    Result run() {
        searches.nextPart(0.5);
        Search screen = screenAround(searches.simulate(firstAnchor()), YEARS_TO_EXPLORE);
        explore(searches, box, screen);
        for (int anchors = 0; anchors < MAX_ANCHORS; anchors++) {
            searches.nextPart(0.3);
            Result anchor = searches.simulate(searches.design(box, screen.best().point()));
            searches.found(Searches.score(anchor));
            if (!anchor.isReliable()) {
                failedYears.add(YearSample.hardestYear(anchor));
            }
            Search next = screenAround(anchor, YEARS_TO_REFINE);
            anchorsTried.add(anchor.design());
            Score ofAnchor = refine(searches, screen, next);
            screen = next;
            if (!screen.best().score().beatsBy(GAIN_FOR_ANCHOR, ofAnchor)) {
                break;
            }
        }
        return finish(screen);
    }

    private Design firstAnchor() {
        List<Axis> axes = box.axes();
        double[] position = searches.plan.hints().stream()
                .findFirst()
                .map(box::point)
                .orElseGet(() -> axes.stream()
                        .mapToDouble(axis -> axis.min() + FIRST_ANCHOR_SHARE * axis.span())
                        .toArray());
        return searches.design(
                box, Series.generate(axes.size(), i -> axes.get(i).snap(position[i])));
    }

    private Search screenAround(Result anchor, int yearsPerStage) {
        YearSample sample = YearSample.around(searches.evaluator, anchor, yearsPerStage, failedYears);
        return searches.onEstimates(box, designs -> sample.estimateAll(designs, searches.workers, Searches::score));
    }

    /** Looks through the whole box for the right valley. */
    static void explore(Searches searches, SearchBox box, Search screen) {
        searches.begin(screen, box);
        searches.plan.method().solver().explore(screen, searches.plan.seed());
        searches.tryGeneratorAlone(screen, box);
    }

    /** Goes on from the leaders of one screen on the next. Returns the score there of the design that was best before. */
    static Score refine(Searches searches, Search before, Search next) {
        Score ofBest = next.score(positions(before.leaders(LEADERS))).get(0).score();
        new Refinement(LEADERS, next.axes().size(), 1e-4).minimize(next, searches.plan.seed());
        return ofBest;
    }

    private Result finish(Search screen) {
        searches.nextPart(1);
        Search full = searches.inFull(box);
        List<double[]> finalists = new ArrayList<>(positions(screen.leaders(FULL_BATCH)));
        searches.plan.hints().forEach(hint -> finalists.add(box.point(hint)));
        anchorsTried.forEach(anchor -> finalists.add(box.point(anchor)));
        full.score(finalists);
        IN_FULL.minimize(full, searches.plan.seed());
        return searches.evaluator.evaluate(searches.design(box, full.best().point()));
    }

    private static List<double[]> positions(List<Candidate> candidates) {
        return candidates.stream().map(candidate -> candidate.point().toArray()).toList();
    }
}
