package org.kisiwa.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.SearchBox;
import org.kisiwa.text.Message;
import picocli.CommandLine.Option;

/** A command that may draw at random, and so takes {@code --seed N}. */
abstract class SeededCommand extends ProjectCommand {
    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same result. Default: 1.")
    private @Nullable Long seed;

    @Override
    long seed() {
        return seed == null ? super.seed() : seed;
    }

    /** Some warnings, and one more if a seed was given to a job that draws nothing at random. */
    List<Message> withSeedWarning(List<Message> warnings, boolean draws) {
        List<Message> all = new ArrayList<>(warnings);
        if (seed != null && !draws) {
            all.add(Message.warning("cli.idleSeed"));
        }
        return all;
    }

    static boolean hasSizesToSearch(Scenario scenario) {
        return !SearchBox.of(new Evaluator(scenario)).variables().isEmpty();
    }
}
