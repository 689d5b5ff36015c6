package org.kisiwa.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.kisiwa.Fixtures;
import org.kisiwa.Records;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.project.Sample;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.DemandCases;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.study.YieldStudy;
import org.kisiwa.time.Series;

/** Measures what twenty years of hourly weather cost in room and time. The argument is the time step in minutes. */
public final class LongRecord {
    private LongRecord() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("kisiwa-record");
        Path weather = Records.write(
                folder.resolve("record.csv"),
                2001,
                Series.generate(20, year -> 0.97 + 0.03 * Math.sin(2.0 * year)).toArray());
        Path file = folder.resolve("site.kisiwa");
        Scenario sample = Fixtures.set(
                Sample.LODWAR.open().current(),
                "wind.count=1 operation.stepMinutes=" + (arguments.length > 0 ? arguments[0] : "60"));
        Scenario site = measure(
                "import",
                () -> Importer.read(weather, ImportOptions.of(ImportOptions.Kind.WEATHER))
                        .applyTo(sample, false));
        measure("save", () -> {
            ProjectFile.save(Project.of("Record", site), file);
            return file;
        });
        System.out.printf(
                Locale.ROOT,
                "%.2f MB of weather make a project of %.2f MB%n",
                Files.size(weather) / 1e6,
                Files.size(file) / 1e6);
        Scenario opened = measure("open", () -> ProjectFile.open(file).current());
        measure("simulate", () -> Fixtures.analyse(opened));
        measure("each year of weather", () -> YieldStudy.of(opened));
        measure("optimize", () -> Fixtures.optimize(opened, 1));
        measure("1,000 futures", () -> Uncertainty.run(opened, Optional.empty(), Fixtures.CONTEXT));
        measure("half or double demand", () -> DemandCases.run(opened, Fixtures.CONTEXT));
        for (Path each : List.of(weather, file, folder)) {
            Files.delete(each);
        }
    }

    private static <T> T measure(String name, Supplier<T> work) {
        long startNs = System.nanoTime();
        T result = work.get();
        double seconds = (System.nanoTime() - startNs) / 1e9;
        System.gc();
        MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
        System.out.printf(
                Locale.ROOT,
                "%-22s %6.2f s, then %d MB held of at most %d%n",
                name,
                seconds,
                heap.getUsed() >> 20,
                heap.getMax() >> 20);
        return result;
    }
}
