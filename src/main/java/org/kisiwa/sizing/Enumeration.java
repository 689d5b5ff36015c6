package org.kisiwa.sizing;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Size;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.solver.Axis;
import org.kisiwa.solver.Workers;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.time.Series;

/** How much work it is to try every design within the bounds. */
public record Enumeration(long designs, double seconds) {
    private static final int TRIAL = 512;
    private static final int ROUNDS = 5;

    /** Times a few batches on the workers that would do the job. */
    public static Enumeration estimate(Evaluator evaluator, Workers workers) {
        SearchBox box = box(evaluator);
        Random random = new Random(1);
        List<Design> trial = Stream.generate(() -> box.design(
                        Series.of(box.axes().stream()
                                .mapToDouble(axis -> axis.min() + random.nextDouble() * axis.span())
                                .toArray()),
                        evaluator.design()))
                .limit(evaluator.scenario().settings().get(LifetimeInputs.EVERY_YEAR) ? TRIAL / 16 : TRIAL)
                .toList();
        long fastestNs = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long startNs = System.nanoTime();
            evaluator.evaluateAll(trial, workers, Searches::score);
            fastestNs = Math.min(fastestNs, System.nanoTime() - startNs);
        }
        return new Enumeration((long) count(box), count(box) * (double) fastestNs / trial.size() / 1e9);
    }

    /** The search's box in whole units. */
    static SearchBox box(Evaluator evaluator) {
        if (evaluator.scenario().settings().get(SearchInputs.CONFIDENCE).isPresent()) {
            throw InputException.of("search.exhaustiveConfidence", SearchInputs.CONFIDENCE);
        }
        SearchBox box = SearchBox.of(
                evaluator.scenario().settings().with(SearchInputs.WHOLE_UNITS, true),
                evaluator.year(),
                evaluator.plant());
        if (count(box) > Integer.MAX_VALUE) {
            throw InputException.of(
                    "search.tooMany",
                    Amount.fixed(count(box), 0),
                    box.variables().stream().map(Size::max).toList());
        }
        return box;
    }

    private static double count(SearchBox box) {
        return box.axes().stream().mapToDouble(Axis::count).reduce(1, (a, b) -> a * b);
    }

    public Message describe() {
        return Message.of("search.enumeration", Amount.fixed((double) designs, 0), Amount.duration(seconds));
    }
}
