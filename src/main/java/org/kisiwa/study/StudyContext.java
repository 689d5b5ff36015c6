package org.kisiwa.study;

import java.util.List;
import java.util.Optional;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.sizing.Chance;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.PriceOfWeights;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Workers;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** What a study runs with. */
public record StudyContext(Workers workers, Watcher watcher, long seed) {
    public Optimum optimize(Scenario scenario, Method method) {
        return optimize(scenario, method, 0, 1);
    }

    /** Optimises one of {@code count} scenarios, reporting it as that share of the whole. */
    public Optimum optimize(Evaluator evaluator, Sizer.Plan plan, int index, int count) {
        Text name = Text.name(evaluator.scenario().name()).onlyIf(count > 1);
        return Sizer.optimize(evaluator, plan, workers, progress -> {
            double done = (index + progress.done()) / count;
            watcher.progress(done, () -> Text.join(" · ", List.of(name, progress.describe())));
        });
    }

    /** Searches for the cheapest design, to set beside an optimum. */
    public Optional<PriceOfWeights> priceOfWeights(Optimum optimum) {
        if (optimum.stats().missesConfidence()) {
            return Optional.empty();
        }
        if (!optimum.isFeasible()) {
            return Optional.empty();
        }
        return PriceOfWeights.find(optimum.analysis(), seed, workers, progress -> {
            watcher.progress(progress.done(), () -> Message.of("search.cheapest", progress.describe()));
        });
    }

    /** How often a scenario's own design keeps its limits. Empty unless the scenario asks for a confidence. */
    public Optional<Chance> chanceIfAsked(Scenario sized) {
        return Optional.of(sized)
                .filter(any -> sized.settings().get(SearchInputs.CONFIDENCE).isPresent())
                .map(this::chance);
    }

    Chance chance(Scenario sized) {
        return Chance.of(
                new Evaluator(sized),
                seed,
                workers,
                done -> watcher.progress(done, () -> Message.of("confidence.checking")));
    }

    Optimum optimize(Scenario scenario, Method method, int index, int count) {
        return optimize(new Evaluator(scenario), new Sizer.Plan(method, seed), index, count);
    }

    /** Adds a row to a study and tells the watcher. */
    Study add(Study study, Study.Row row) {
        Study next = study.plus(row);
        watcher.found(next);
        return next;
    }
}
