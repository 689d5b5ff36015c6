package org.kisiwa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.solver.Workers;
import org.kisiwa.study.StudyContext;
import org.kisiwa.text.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command that reads a project takes. */
final class ProjectOptions {
    private static final int MAX_THREADS = 256;

    /** A project, with {@code --set} applied to the chosen scenario. */
    record Opened(Project project, int index) {
        Scenario scenario() {
            return project.scenarios().get(index);
        }
    }

    @Parameters(index = "0", paramLabel = "PROJECT", description = "A .kisiwa file.")
    private Path file = Path.of("");

    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario to use. Default: the first.")
    private @Nullable String scenario;

    @Mixin
    private SetOption set = new SetOption();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Worker threads; the result is the same for any number. Default: one per core.")
    private int threads = Workers.cores();

    @Option(names = "--json", description = "Print one JSON object, unrounded, in place of a table.")
    private boolean json;

    Path file() {
        return file;
    }

    /** Refuses to write a table over a project. */
    Path requireNotProject(String option, Path target) throws IOException {
        if (target.toString().endsWith(ProjectFile.EXTENSION)
                || (Files.exists(target) && Files.isSameFile(target, file))) {
            throw InputException.of("cli.tableOverProject", option, target);
        }
        return target;
    }

    boolean json() {
        return json;
    }

    Opened open() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw InputException.of("cli.badThreads", MAX_THREADS, threads);
        }
        Project project = ProjectFile.open(file);
        int index = scenario == null ? 0 : project.indexOf(scenario);
        return new Opened(
                project.withScenario(index, changed(project.scenarios().get(index))), index);
    }

    /** Every scenario of an opened project. Unless one was named, {@code --set} applies to them all. */
    List<Scenario> allScenarios(Opened opened) {
        return scenario == null
                ? opened.project().scenarios().stream().map(this::changed).toList()
                : opened.project().scenarios();
    }

    private Scenario changed(Scenario saved) {
        return saved.withSettings(set.applyTo(saved.settings()));
    }

    /** Runs a job on the worker threads, with its progress on the terminal. */
    <T> T run(Terminal terminal, long seed, Function<StudyContext, T> job) {
        try (Workers workers = new Workers(threads)) {
            return job.apply(new StudyContext(workers, terminal.watcher(), seed));
        } finally {
            terminal.endProgress();
        }
    }
}
