package org.kisiwa.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.kisiwa.importing.PlainCsv;
import org.kisiwa.model.InputException;
import org.kisiwa.model.Numbers;
import org.kisiwa.model.Quantity;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteData;
import org.kisiwa.model.SiteYear;
import org.kisiwa.model.Source;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.sizing.Evaluator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Make a project from a year of weather and load.",
        footer = "  kisiwa new site.kisiwa --weather weather.csv --load load.csv")
final class NewCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(paramLabel = "PROJECT", description = "The .kisiwa file to write.")
    private Path file = Path.of("");

    @Option(
            names = "--weather",
            required = true,
            paramLabel = "FILE",
            description = "A weather file; may be repeated, for sun and wind apart.")
    private List<Path> weather = new ArrayList<>();

    @Option(names = "--load", required = true, paramLabel = "FILE", description = "A load file.")
    private Path load = Path.of("");

    @Option(names = "--scenario", paramLabel = "NAME", description = "A name for the first scenario.")
    private String scenarioName = Project.FIRST_SCENARIO;

    @Mixin
    private SetOption set = new SetOption();

    @Option(names = "--force", description = "Replace the project if it exists.")
    private boolean force;

    @Override
    public Integer call() {
        Settings settings = set.applyTo(Settings.DEFAULTS);
        Map<Quantity, Source> sources = new EnumMap<>(PlainCsv.read(load, List.of(Quantity.LOAD)));
        for (Path each : weather) {
            sources.putAll(PlainCsv.read(
                    each,
                    Arrays.stream(Quantity.values())
                            .filter(quantity -> quantity != Quantity.LOAD)
                            .toList()));
        }
        Scenario scenario = new Scenario(scenarioName, settings, new SiteData(sources));
        SiteYear year = new Evaluator(scenario).year();
        if (file.toFile().length() > 0 && !Files.isDirectory(file) && !force) {
            throw new InputException(file + " already exists. Choose another name, or add --force to replace it.");
        }
        ProjectFile.save(Project.of(ProjectFile.nameFor(file), scenario), file);
        terminal.out().println("Wrote %s: %s kWh a year.".formatted(file, Numbers.readable(year.demandKwh())));
        return 0;
    }
}
