package org.kisiwa.sizing;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.evaluation.Futures;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.scenario.UncertaintyInputs;
import org.kisiwa.solver.Workers;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/**
 * How often a design keeps its limits on reliability in the uncertainty study's futures. The search never meets those, so
 * they test it fairly.
 *
 * @param held the number of futures in which it keeps them
 */
public record Chance(int held, int futures) {
    /** Luck alone moves a count by more standard errors than this in about one case in twenty. */
    private static final double ERRORS = 2;

    /** Of the evaluator's own design. {@code progress} is told the share of the work that is done. */
    public static Chance of(Evaluator evaluator, long seed, Workers workers, DoubleConsumer progress) {
        int futures =
                evaluator.scenario().settings().get(UncertaintyInputs.DRAWS).intValue();
        Trial trial = Trial.of(evaluator, evaluator.design(), Futures.seeds(seed, futures), futures, workers, progress);
        return new Chance(futures - trial.misses(), futures);
    }

    public double share() {
        return (double) held / futures;
    }

    /** How far the luck of this draw and of the search's own may move the share of a design that was sized for a confidence. */
    private double margin(double confidence) {
        return ERRORS * Math.sqrt(confidence * (1 - confidence) * (1.0 / futures + 1.0 / ConfidentSearch.FUTURES));
    }

    /** Whether it lies further below a confidence than luck can explain. */
    private boolean fallsShortOf(double confidence) {
        return share() < confidence - margin(confidence);
    }

    /** A warning if the design lacks the confidence that its settings ask for. */
    public List<Message> warnings(Result result) {
        boolean lacks = result.settings().get(SearchInputs.CONFIDENCE).stream().anyMatch(this::fallsShortOf);
        return lacks ? List.of(describe(result).asWarning()) : List.of();
    }

    public Message summary() {
        return Message.of("confidence.chance", Amount.percent(share()), Amount.fixed(futures, 0));
    }

    /** The chance, and how it stands to the confidence that the settings ask for. */
    public Message describe(Result result) {
        Settings settings = result.settings();

        OptionalDouble asked = settings.get(SearchInputs.CONFIDENCE);
        return asked.isEmpty() ? summary() : summary().followedBy(verdict(asked.getAsDouble(), result));
    }

    private Message verdict(double confidence, Result result) {
        Text asked = result.settings().display(SearchInputs.CONFIDENCE);
        if (fallsShortOf(confidence)) {
            return Message.of("confidence.below", asked);
        }
        if (share() <= confidence + margin(confidence) && held < futures) {
            return Message.of("confidence.near", asked, Amount.fixed(100 * margin(confidence), 1));
        }
        return result.design().generatorKw() > 0
                ? Message.of("confidence.generator", asked)
                : Message.of("confidence.above", asked);
    }
}
