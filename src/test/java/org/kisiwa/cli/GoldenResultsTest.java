package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the samples, and seeded random plants under every rule, step and convention, to their stored results. */
class GoldenResultsTest {
    static List<GoldenResults.Case> cases() throws IOException {
        List<GoldenResults.Case> cases = new ArrayList<>();
        for (Path file : GoldenResults.FILES) {
            cases.addAll(GoldenResults.read(file));
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void resultsHaveNotMoved(GoldenResults.Case stored) throws IOException {
        assertThat(stored.numbers()).isNotEmpty();
        assertThat(stored.movedIn(GoldenResults.run(stored.command()))).isEmpty();
    }
}
