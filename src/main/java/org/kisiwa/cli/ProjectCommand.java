package org.kisiwa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.report.Csv;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Workers;
import org.kisiwa.study.StudyContext;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a project. */
abstract class ProjectCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 256;

    @Mixin
    Terminal terminal = new Terminal();

    @Parameters(index = "0", paramLabel = "PROJECT", description = "A .kisiwa file.")
    Path file = Path.of("");

    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario to use. Default: the first.")
    private @Nullable String scenarioName;

    @Mixin
    private SetOption set = new SetOption();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Worker threads; the result is the same for any number. Default: one per core.")
    private int threads = Workers.cores();

    @Option(names = "--json", description = "Print one JSON object, unrounded, in place of a table.")
    boolean asJson;

    /** A project, with {@code --set} applied to the chosen scenario. */
    record Opened(Project project, int index) {
        Scenario scenario() {
            return project.scenarios().get(index);
        }
    }

    Opened open() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw InputException.of("cli.badThreads", MAX_THREADS, threads);
        }
        Project project = ProjectFile.open(file);
        int index = scenarioName == null ? 0 : project.indexOf(scenarioName);
        Scenario chosen = changed(project.scenarios().get(index));
        return new Opened(project.withScenario(index, chosen), index);
    }

    /** Every scenario of an opened project. Unless one was named, {@code --set} applies to them all. */
    List<Scenario> allScenarios(Opened opened) {
        List<Scenario> all = opened.project().scenarios();
        return scenarioName == null ? all.stream().map(this::changed).toList() : all;
    }

    private Scenario changed(Scenario saved) {
        return saved.edited(set.applyTo(saved.settings()));
    }

    /** Writes the table that an option asks for, but never over a project. */
    void writeTable(String option, Path target, DataTable table) throws IOException {
        if (target.toString().endsWith(ProjectFile.EXTENSION)
                || (Files.exists(target) && Files.isSameFile(target, file))) {
            throw InputException.of("cli.tableOverProject", option, target);
        }
        Csv.COMMA.write(table, target);
    }

    long seed() {
        return Sizer.DEFAULT_SEED;
    }

    /** Runs a job on the worker threads, with its progress on the terminal. */
    <T> T run(Function<StudyContext, T> job) {
        return run(seed(), job);
    }

    <T> T run(long seed, Function<StudyContext, T> job) {
        try (Workers workers = new Workers(threads)) {
            return job.apply(new StudyContext(workers, terminal.watcher(), seed));
        } finally {
            terminal.endProgress();
        }
    }
}
