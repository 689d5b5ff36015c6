package org.kisiwa.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Times whole commands from cold, through the launcher, beside an earlier release if its launcher is given. */
final class CommandBenchmark {
    static final String GROWTH =
            "finance.simulateEveryYear=true load.growthPerYear=0.03 pv.degradationPerYear=0.005 generator.ratedKw=auto";
    static final String CONFIDENT = "generator.ratedKw=0 search.sizeConverter=true search.confidence=0.9";

    /** Release 0.1.0 has no presets, so it is given the values of this one that shape the search. */
    private static final String LIKE_AFRICA =
            "finance.simulateEveryYear=true finance.years=20 finance.nominalRate=0.1275 finance.inflationRate=0.025"
                    + " operation.rule=cycle-charging pv.degradationPerYear=0.005 pv.unitKw=0.55 pv.capitalPerKw=780 wind.capitalPerKw=5000"
                    + " battery.capitalPerKwh=314 battery.lifeYears=10 generator.fuelPrice=1.5 generator.capitalPerKw=500"
                    + " weights.lcoe=1 weights.emissions=0 weights.dpsp=0 weights.repg=0 weights.nonRenewable=0";

    private static final String COST_ONLY = " weights.emissions=0 weights.dpsp=0 weights.repg=0 weights.nonRenewable=0";

    /** A launcher and the Timbila samples that it can open. */
    private record Release(Path launcher, Path paperSite, Path africaSite, String africaValues) {}

    /** {@code both} is false where the earlier release lacks the feature. */
    private record Job(
            String name, String target, int runs, boolean both, String command, boolean onAfrica, String values) {}

    private static final List<Job> JOBS = List.of(
            new Job("`simulate`, one year", "", 3, true, "simulate", false, ""),
            new Job(
                    "`optimize`, 25 years with growth, for cost alone",
                    "1.2 s",
                    3,
                    true,
                    "optimize",
                    false,
                    GROWTH + COST_ONLY),
            new Job(
                    "The same for five goals, with a second search for the cheapest",
                    "",
                    1,
                    true,
                    "optimize",
                    false,
                    GROWTH),
            new Job(
                    "`optimize` for 90%, one year, no generator",
                    "3 s", 3, false, "optimize", false, CONFIDENT + COST_ONLY),
            new Job("`optimize` for 90%, `africa`, no generator", "10 s", 1, false, "optimize", true, CONFIDENT),
            new Job("`compare --by technology`, `africa`", "5 s", 1, true, "compare --by technology", true, ""),
            new Job("`pareto`, `africa`", "5 s", 1, true, "pareto", true, ""),
            new Job("`report`, `africa`", "12 s", 1, true, "report", true, ""),
            new Job("`report`, one year", "6 s", 1, true, "report", false, ""));

    private CommandBenchmark() {}

    static void run(Path home, Optional<Path> earlierLauncher) throws IOException, InterruptedException {
        Release present = new Release(
                Path.of("kisiwa"),
                Path.of("src/test/resources/sites/timbila.kisiwa"),
                Path.of("sample-sites/timbila.kisiwa"),
                "");
        Optional<Release> earlier = earlierLauncher.map(launcher -> {
            Path site = launcher.resolveSibling("sample-sites/timbila.kisiwa");
            return new Release(launcher, site, site, LIKE_AFRICA);
        });
        // Untimed, since a launcher may have to build first.
        for (Release release :
                Stream.concat(Stream.of(present), earlier.stream()).toList()) {
            seconds(release, JOBS.get(0), home);
        }
        Benchmarks.print("%n| From cold | Target | Time | Earlier release |%n|---|---|---|---|");
        for (Job job : JOBS) {
            String before = earlier.isPresent() && job.both ? median(earlier.get(), job, home) : "";
            Benchmarks.print("| %s | %s | %s | %s |", job.name, job.target, median(present, job, home), before);
        }
    }

    private static String median(Release release, Job job, Path home) throws IOException, InterruptedException {
        double[] seconds = new double[job.runs];
        for (int run = 0; run < seconds.length; run++) {
            seconds[run] = seconds(release, job, home);
        }
        Arrays.sort(seconds);
        return String.format(Locale.ROOT, "%.1f s", seconds[seconds.length / 2]);
    }

    private static double seconds(Release release, Job job, Path home) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(release.launcher.toAbsolutePath().toString()));
        command.addAll(List.of(job.command.split(" ")));
        command.add((job.onAfrica ? release.africaSite : release.paperSite).toString());
        String values = job.onAfrica ? release.africaValues + " " + job.values : job.values;
        Arrays.stream(values.split(" "))
                .filter(value -> !value.isEmpty())
                .forEach(value -> command.addAll(List.of("--set", value)));
        if (job.command.equals("report")) {
            command.addAll(
                    List.of("--out", Files.createTempDirectory(home, "report").toString()));
        }
        Path log = home.resolve("command.log");
        long startNs = System.nanoTime();
        int code = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        if (code != 0) {
            throw new IllegalStateException(command + " failed: " + Files.readString(log));
        }
        return (System.nanoTime() - startNs) / 1e9;
    }
}
