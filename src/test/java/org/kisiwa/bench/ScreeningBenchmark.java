package org.kisiwa.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.kisiwa.Fixtures;
import org.kisiwa.Records;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.project.Sample;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.Study;

/** What the screened search loses and gains against one that takes every design through every year, and its times once warm. */
final class ScreeningBenchmark {
    private static final int SEEDS = 20;
    private static final String GROWING = "load.growthPerYear=0.03 ";

    private ScreeningBenchmark() {}

    static void accuracy(Path home) throws IOException {
        Map<String, Scenario> cases = new LinkedHashMap<>();
        cases.put("25 years with growth", Fixtures.timbila(CommandBenchmark.GROWTH));
        cases.put("Cycle charging", sample(Sample.TAMALE, GROWING));
        cases.put("No generator", sample(Sample.TIMBILA, GROWING + "generator.ratedKw=0"));
        cases.put(
                "A budget, with the generator sized",
                sample(Sample.ANTANANARIVO, GROWING + "search.maxCapital=70000 search.sizeGenerator=true"));
        cases.put("Two stages", sample(Sample.ANTANANARIVO, GROWING + "stage.enabled=true"));
        cases.put(
                "Real years, no generator",
                inRealYears(sample(Sample.LODWAR, "load.growthPerYear=0.01 generator.ratedKw=0"), home));
        Benchmarks.print(
                "%n| Case | Objective, median and worst of %d seeds | Years simulated | Time | Unscreened |%n|---|---|---|---|---|",
                SEEDS);
        cases.forEach(ScreeningBenchmark::compare);
    }

    private static void compare(String name, Scenario scenario) {
        Optimum full =
                Sizer.optimizeUnscreened(new Evaluator(scenario), new Sizer.Plan(Method.PSO, 1), Fixtures.WORKERS);
        List<Optimum> screened = LongStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> Fixtures.optimize(scenario, seed))
                .toList();
        double[] gaps = sorted(
                screened,
                each -> each.isFeasible()
                        ? 100
                                * (each.analysis().result().objective()
                                                / full.analysis().result().objective()
                                        - 1)
                        : Double.POSITIVE_INFINITY);
        Benchmarks.print(
                "| %s | %+.2f%%, %+.2f%% | %,.0f | %.2f s | %,d in %.1f s |",
                name,
                gaps[SEEDS / 2],
                gaps[SEEDS - 1],
                sorted(screened, each -> each.stats().simulatedYears())[SEEDS / 2],
                sorted(screened, each -> each.stats().seconds())[SEEDS / 2],
                full.stats().simulatedYears(),
                full.stats().seconds());
    }

    private static double[] sorted(List<Optimum> all, ToDoubleFunction<Optimum> figure) {
        return all.stream().mapToDouble(figure).sorted().toArray();
    }

    /** As in a window that has been in use: each job whole, with the figures that are then shown. */
    static void warm() {
        Scenario africa = sample(Sample.TIMBILA, "");
        Benchmarks.print("%n| Once warm | Target | Time |%n|---|---|---|");
        row(
                "A search of 25 years with growth",
                "0.5 s",
                () -> Fixtures.optimize(Fixtures.timbila(CommandBenchmark.GROWTH), 1));
        row("A search for 90% and its check, one year", "3 s", () -> confident(Fixtures.timbila("")));
        row("The same on `africa`, 20 years", "10 s", () -> confident(africa));
        row(
                "A technology comparison on `africa`",
                "5 s",
                () -> Outcome.of(Comparison.run(Study.Kind.TECHNOLOGY, africa, Fixtures.CONTEXT)));
        row("A front on `africa`", "5 s", () -> Outcome.of(Pareto.DEFAULT.run(africa, Fixtures.CONTEXT)));
    }

    private static Object confident(Scenario site) {
        Optimum optimum = Fixtures.optimize(Fixtures.set(site, CommandBenchmark.CONFIDENT), 1);
        return Fixtures.CONTEXT.chanceIfAsked(optimum.analysis().scenario());
    }

    private static void row(String name, String target, Supplier<?> job) {
        job.get();
        Benchmarks.print("| %s | %s | %.2f s |", name, target, Benchmarks.seconds(job));
    }

    private static Scenario sample(Sample sample, String assignments) {
        return Fixtures.set(sample.open().current(), assignments);
    }

    private static Scenario inRealYears(Scenario site, Path home) throws IOException {
        Path record = Records.write(home.resolve("record.csv"), 2011, 1, 0.97, 1.04, 0.88, 1.02, 0.95, 1.05);
        return Importer.read(record, ImportOptions.of(ImportOptions.Kind.WEATHER))
                .applyTo(site, false)
                .with(WeatherInputs.REAL_YEARS, true);
    }
}
