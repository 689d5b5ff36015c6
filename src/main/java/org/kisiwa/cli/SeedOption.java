package org.kisiwa.cli;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.text.Message;
import picocli.CommandLine.Option;

/** {@code --seed N}. */
final class SeedOption {
    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same result. Default: 1.")
    private @Nullable Long seed;

    long value() {
        return seed == null ? Sizer.DEFAULT_SEED : seed;
    }

    /** Some warnings, and one more if a seed was given to a job that draws nothing at random. */
    List<Message> after(List<Message> warnings, boolean isUsed) {
        return seed == null || isUsed
                ? warnings
                : Stream.concat(warnings.stream(), Stream.of(Message.warning("cli.idleSeed")))
                        .toList();
    }
}
