package org.kisiwa.cli;

import org.kisiwa.sizing.Sizer;
import picocli.CommandLine.Option;

/** {@code --seed N}. */
final class SeedOption {
    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same result. Default: 1.")
    private long seed = Sizer.DEFAULT_SEED;

    long value() {
        return seed;
    }
}
