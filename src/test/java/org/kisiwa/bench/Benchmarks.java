package org.kisiwa.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.kisiwa.solver.Workers;

/** Runs the benchmarks named in its arguments, or all of them. An argument that is a path names an earlier release's launcher. They are no part of the tests. */
public final class Benchmarks {
    private interface Benchmark {
        void run() throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Path home = Files.createTempDirectory(Path.of("target"), "benchmark");
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("year", SearchBenchmark::year);
        all.put("search", SearchBenchmark::searches);
        all.put("memory", () -> MemoryBenchmark.run(home));
        all.put("slider", () -> SliderBenchmark.run(home));
        all.put("import", () -> ImportBenchmark.run(home));
        all.put("meters", () -> ImportBenchmark.meters(home));
        all.put("studies", StudyBenchmark::run);
        all.put("dispatch", DispatchBenchmark::run);
        Optional<Path> earlier = Arrays.stream(args)
                .filter(each -> each.contains(File.separator))
                .findFirst()
                .map(Path::of);
        all.put("commands", () -> CommandBenchmark.run(home, earlier));
        all.put("screening", () -> ScreeningBenchmark.accuracy(home));
        all.put("warm", ScreeningBenchmark::warm);
        all.put("drag", () -> KeepOptimalBenchmark.run(home));
        List<String> wanted = Arrays.stream(args)
                .filter(name -> !name.equals("all") && !name.contains(File.separator))
                .toList();
        print("Java %s, %d cores", Runtime.version(), Workers.cores());
        for (String name : wanted.isEmpty() ? all.keySet() : wanted) {
            Objects.requireNonNull(all.get(name), () -> "choose from " + all.keySet())
                    .run();
        }
        System.exit(0);
    }

    /** Prints the first and the second run's time. */
    static void time(String name, Supplier<?> job) {
        print("%s: %.2f s at first, then %.2f s", name, seconds(job), seconds(job));
    }

    static double seconds(Supplier<?> job) {
        long startNs = System.nanoTime();
        Objects.requireNonNull(job.get());
        return (System.nanoTime() - startNs) / 1e9;
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
