package org.kisiwa.sizing;

import java.util.List;
import java.util.Optional;
import org.kisiwa.advice.DesignAdvice;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.plant.Design;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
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

    private Optimum optimize() {
        long startNs = System.nanoTime();
        Evaluator evaluator = searches.evaluator;
        boolean exhaustive = searches.plan.method() == Method.EXHAUSTIVE;
        SearchBox box = exhaustive ? Enumeration.box(evaluator) : SearchBox.of(evaluator);
        Result best = search(box);
        for (int widenings = 0; widenings < MAX_WIDENINGS && !exhaustive; widenings++) {
            Optional<SearchBox> wider = box.widenedFor(best);
            if (wider.isEmpty()) {
                break;
            }
            box = wider.get();
            Result found = search(box);
            best = Searches.score(found).beats(Searches.score(best)) ? found : best;
        }
        SearchStats stats = searches.stats((System.nanoTime() - startNs) / 1e9);
        Analysis analysis =
                evaluator.next(evaluator.scenario().withSearched(best.design())).analyse();
        return new Optimum(withAdvice(analysis, box), stats);
    }

    private Result search(SearchBox box) {
        if (box.variables().isEmpty()) {
            return searches.simulate(searches.design(box, Series.of()));
        }
        if (screens) {
            return new ScreenedSearch(searches, box).run();
        }
        Search search = searches.inFull(box);
        searches.begin(search, box);
        searches.plan.method().solver().minimize(search, searches.plan.seed());
        if (searches.plan.method() != Method.EXHAUSTIVE) {
            searches.tryGeneratorAlone(search, box);
        }
        return searches.evaluator.evaluate(searches.design(box, search.best().point()));
    }

    private static Analysis withAdvice(Analysis found, SearchBox box) {
        return found.withLeadingWarnings(DesignAdvice.onSearch(
                found.result(), box.variables(), size -> box.axis(size).max()));
    }
}
