package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;

/** However a known load is written, it comes back, at once or after questions that are answered truthfully. */
class AnyExportTest {
    private static final int MOST_QUESTIONS = 4;

    @TempDir
    Path folder;

    @Test
    void givesTheLoadOrAsksAndNeverGivesAnotherNumber() throws IOException {
        int rounds = Integer.getInteger("kisiwa.exports", 150);
        int first = 24 * (Village.START.getDayOfYear() - 1);
        int atOnce = 0;
        for (int seed = 0; seed < rounds; seed++) {
            MeterExport export = new MeterExport(seed);
            Path file = Files.write(folder.resolve("seed-" + seed + ".csv"), export.bytes());
            List<ImportOption> asked = new ArrayList<>();
            double[] hours = Tables.hours(answered(file, export, asked)).toArray();
            assertThat(Arrays.copyOfRange(hours, first, first + 24 * MeterExport.DAYS))
                    .as("seed %d: %s, after %s", seed, export, asked)
                    .containsExactly(export.hourlyKw(), within(1e-3));
            atOnce += asked.isEmpty() ? 1 : 0;
        }
        assertThat(atOnce).isGreaterThan(rounds / 3);
    }

    private static ImportResult answered(Path file, MeterExport export, List<ImportOption> asked) {
        ImportOptions options = ImportOptions.of(ImportOptions.Kind.LOAD);
        while (true) {
            try {
                return Importer.read(file, options);
            } catch (Ambiguity open) {
                ImportOption option = open.question().option();
                assertThat(asked)
                        .as("%s: %s", export, open.getMessage())
                        .doesNotContain(option)
                        .hasSizeLessThan(MOST_QUESTIONS);
                asked.add(option);
                options = options.with(option, export.answer(option));
            }
        }
    }
}
