package org.kisiwa.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.function.Supplier;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.text.InputException;
import org.kisiwa.time.ModelYear;

/** Reads one year and ten years of one-minute weather, and a year of 15 and of 150 meters. */
final class ImportBenchmark {
    private ImportBenchmark() {}

    static void run(Path folder) throws IOException {
        seconds(folder, 1);
        double one = seconds(folder, 1);
        double ten = seconds(folder, 10);
        Benchmarks.print(
                "Import of one-minute weather: 1 year %.1f s, 10 years %.1f s, ratio %.1f", one, ten, ten / one);
    }

    /** Each size has a Java process of its own, so that its heap can be limited. */
    static void meters(Path folder) throws IOException {
        double few = meterSeconds(folder, 15);
        double many = meterSeconds(folder, 150);
        double tooMany = meterSeconds(folder, 180);
        Benchmarks.print(
                "Import of a year of 15-minute registers in a 512 MB heap, processor time: 15 meters %.1f s, 150 meters %.1f s, ratio %.1f;"
                        + " 180 meters are refused in %.2f of the time of 150",
                few, many, many / few, tooMany / many);
    }

    private static double meterSeconds(Path folder, int meters) throws IOException {
        Path file = folder.resolve("meters.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("meter,time,energy (Wh),voltage,state\n");
            for (int step = 0; step < 4 * ModelYear.HOURS; step++) {
                for (int meter = 0; meter < meters; meter++) {
                    LocalDateTime time = ModelYear.START.plusMinutes(15L * step).plusSeconds(meter + 1L);
                    out.write("SM" + meter + "," + time + "," + (5 * step + step % 3 + meter) + ",230,on\n");
                }
            }
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ImportBenchmark.class.getName(),
                        file.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String seconds = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Files.delete(file);
        return Double.parseDouble(seconds);
    }

    /** Prints the processor time in seconds that it takes to read a load, or to be refused for too many rows. */
    public static void main(String[] arguments) {
        Supplier<Duration> used =
                () -> ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        Duration before = used.get();
        try {
            Importer.read(Path.of(arguments[0]), ImportOptions.of(ImportOptions.Kind.LOAD));
        } catch (InputException e) {
            if (!e.getMessage().contains("6,000,000 rows")) {
                throw e;
            }
        }
        System.out.println((double) used.get().minus(before).toMillis() / 1000);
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
