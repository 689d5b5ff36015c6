package org.kisiwa.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.time.ModelYear;

/** Reads one year and ten years of one-minute weather. */
final class ImportBenchmark {
    private ImportBenchmark() {}

    static void run(Path folder) throws IOException {
        seconds(folder, 1);
        double one = seconds(folder, 1);
        double ten = seconds(folder, 10);
        Benchmarks.print(
                "Import of one-minute weather: 1 year %.1f s, 10 years %.1f s, ratio %.1f", one, ten, ten / one);
    }

    private static double seconds(Path folder, int years) throws IOException {
        Path file = folder.resolve("minutes.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time,ghi_w_m2,temp_c,wind_m_s\n");
            for (LocalDateTime time = ModelYear.START;
                    time.getYear() < ModelYear.START.getYear() + years;
                    time = time.plusMinutes(1)) {
                out.write(time + "," + 40 * Math.max(0, 6 - Math.abs(time.getHour() - 12)) + ".5,23.4,4.56\n");
            }
        }
        long startNs = System.nanoTime();
        Importer.read(file, ImportOptions.of(ImportOptions.Kind.WEATHER));
        double seconds = (System.nanoTime() - startNs) / 1e9;
        Files.delete(file);
        return seconds;
    }
}
