package org.kisiwa.sizing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kisiwa.advice.DesignAdvice;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Design;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Monitor;
import org.kisiwa.solver.Search;
import org.kisiwa.solver.Workers;
import org.kisiwa.time.Series;

/** Finds a scenario's best design. */
public final class Sizer {
    public static final long DEFAULT_SEED = 1;

    private static final int MAX_WIDENINGS = 2;

    /**
     * How to search.
     *
     * @param hints designs that were best for similar inputs, to try first
     */
    public record Plan(Method method, long seed, List<Design> hints) {
        public Plan(Method method, long seed) {
            this(method, seed, List.of());
        }
    }

    private final Searches searches;
    private final boolean screens;

    private Sizer(Searches searches, boolean mayScreen) {
        this.searches = searches;
        screens = mayScreen && searches.evaluator.simulatesEveryYear() && searches.plan.method() != Method.EXHAUSTIVE;
    }

    public static Optimum optimize(Evaluator evaluator, Plan plan, Workers workers, Monitor monitor) {
        return new Sizer(new Searches(evaluator, plan, workers, monitor), true).optimize();
    }

    /** Takes every design through every year. This is the slow search by which the screened one is judged. */
    public static Optimum optimizeUnscreened(Evaluator evaluator, Plan plan, Workers workers) {
        return new Sizer(new Searches(evaluator, plan, workers, Monitor.NONE), false).optimize();
    }

    /** Whether {@link #nearby} is worth a try before a whole search. It knows nothing of futures. */
    public static boolean hasShortcut(Settings settings) {
        return settings.get(LifetimeInputs.EVERY_YEAR)
                && settings.get(SearchInputs.CONFIDENCE).isEmpty();
    }

    /** A quick step from the scenario's own design towards the optimum. Empty unless it meets the limits in the full simulation. */
    public static Optional<Design> nearby(Evaluator evaluator, long seed, Workers workers, Monitor monitor) {
        SearchBox box = SearchBox.of(evaluator);
        if (box.variables().isEmpty()) {
            return Optional.empty();
        }
        Searches searches = new Searches(evaluator, new Plan(Method.PSO, seed), workers, monitor);
        return Optional.of(new ScreenedSearch(searches, box)
                        .near(evaluator.design())
                        .result())
                .filter(Result::isFeasible)
                .map(Result::design);
    }

    private Optimum optimize() {
        long startNs = System.nanoTime();
        Evaluator evaluator = searches.evaluator;
        boolean exhaustive = searches.plan.method() == Method.EXHAUSTIVE;
        SearchBox box = exhaustive ? Enumeration.box(evaluator) : SearchBox.of(evaluator);

        Found best = search(box);
        for (int widenings = 0; widenings < MAX_WIDENINGS && !exhaustive; widenings++) {
            Optional<SearchBox> wider = box.widenedFor(best);
            if (wider.isEmpty()) {
                break;
            }
            box = wider.get();
            best = best.orBetter(search(box));
        }
        Result result = best.result();
        SearchStats stats = searches.stats(
                (System.nanoTime() - startNs) / 1e9,
                result.isFeasible() && !best.score().isFeasible());
        Analysis analysis = evaluator
                .next(evaluator.scenario().withSearched(result.design()))
                .analyse();
        return new Optimum(withAdvice(analysis, box).withLeadingWarnings(stats.warnings(analysis.settings())), stats);
    }

    private OptionalDouble confidence() {
        return searches.evaluator.scenario().settings().get(SearchInputs.CONFIDENCE);
    }

    private Found search(SearchBox box) {
        ScreenedSearch screened = new ScreenedSearch(searches, box);
        boolean hasChoice = !box.variables().isEmpty();
        if (confidence().isEmpty()) {
            return !hasChoice ? Found.inPlan(onlyDesign(box)) : screens ? screened.run() : searchInFull(box);
        }
        ConfidentSearch confident =
                new ConfidentSearch(searches, screened, confidence().getAsDouble());
        if (!hasChoice) {
            return confident.judge(onlyDesign(box));
        }
        searches.nextPart(0.2);
        return confident.from((screens ? screened.run() : searchInFull(box)).result());
    }

    private Result onlyDesign(SearchBox box) {
        return searches.simulate(searches.design(box, Series.of()));
    }

    private Found searchInFull(SearchBox box) {
        Search search = searches.inFull(box, Guard.NONE);
        searches.begin(search, box);
        searches.plan.method().solver().minimize(search, searches.plan.seed());
        if (searches.plan.method() != Method.EXHAUSTIVE) {
            searches.tryGeneratorAlone(search, box);
        }
        return Found.inPlan(
                searches.evaluator.evaluate(searches.design(box, search.best().point())));
    }

    private static Analysis withAdvice(Analysis found, SearchBox box) {
        return found.withLeadingWarnings(DesignAdvice.onSearch(
                found.result(), box.variables(), size -> box.axis(size).max()));
    }
}
