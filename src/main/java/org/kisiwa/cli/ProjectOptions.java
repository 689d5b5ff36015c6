package org.kisiwa.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kisiwa.model.InputException;
import org.kisiwa.model.Scenario;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.solver.Workers;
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

    boolean json() {
        return json;
    }

    Opened open() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InputException("--threads must be from 1 to %d, not %d.".formatted(MAX_THREADS, threads));
        }
        Project project = ProjectFile.open(file);
        int index = scenario == null ? 0 : project.indexOf(scenario);
        return new Opened(
                project.withScenario(index, changed(project.scenarios().get(index))), index);
    }

    /** A scenario with {@code --set} applied. */
    Scenario changed(Scenario saved) {
        return saved.withSettings(set.applyTo(saved.settings()));
    }

    Workers workers() {
        return new Workers(threads);
    }
}
