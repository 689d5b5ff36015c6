package org.kisiwa.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kisiwa.data.Coordinates;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.importing.ImportResult;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.time.Zones;
import org.kisiwa.input.Preset;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.CivilTime;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherPlace;
import org.kisiwa.study.Presets;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Make a project from weather and load files.",
        footer = {
            "  kisiwa new site.kisiwa --weather site.epw --load meter.csv --unit W",
            "",
            "To aim a file option at one file, start its value with load:, weather:, flow: or",
            "the file's name, as in --column sun.txt:ghi or --year load:2023."
        })
final class NewCommand implements Callable<Integer> {

    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(paramLabel = "PROJECT", description = "The .kisiwa file to write.")
    private Path file = Path.of("");

    @Option(
            names = "--weather",
            required = true,
            paramLabel = "FILE",
            description = "A weather file; may be repeated. Each quantity comes from the last file that has it.")
    private List<Path> weather = new ArrayList<>();

    @Option(names = "--load", required = true, paramLabel = "FILE", description = "A load file.")
    private Path load = Path.of("");

    @Option(names = "--flow", paramLabel = "FILE", description = "A river's flow, by day or by hour, for hydro.")
    private @Nullable Path flow;

    @Option(names = "--scenario", paramLabel = "NAME", description = "A name for the first scenario.")
    private String scenarioName = Project.FIRST_SCENARIO;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "The defaults to start from: africa or paper. Default: paper.")
    private String preset = Preset.PAPER.key();

    @Mixin
    private SetOption set = new SetOption();

    @Option(names = "--force", description = "Replace the project if it exists.")
    private boolean force;

    @Option(names = "--json", description = "Print one JSON object in place of text.")
    private boolean asJson;

    @Mixin
    private FileOptions options = new FileOptions();

    @Override
    public Integer call() {
        List<Message> warnings = new ArrayList<>();
        Scenario scenario = new Scenario(
                scenarioName,
                set.applyTo(Presets.start(Choice.parse("--preset", List.of(Preset.values()), preset))),
                SiteData.NONE);
        for (FileOptions.Given each : files()) {
            scenario = add(scenario, each, warnings);
        }
        scenario = withTimeZone(scenario, warnings);
        warnings.addAll(WeatherPlace.warnings(scenario.settings(), scenario.data()));
        warnings.addAll(options.idleUnitWarnings());
        if (scenario.data().has(Quantity.RIVER_FLOW) && !Equipment.HYDRO.isOnOffer(scenario.settings())) {
            warnings.add(Message.warning(
                    "project.new.noHydro", Equipment.HYDRO.size().searched()));
        }
        SiteYear year = new Evaluator(scenario).year();
        if (file.toFile().length() > 0 && !Files.isDirectory(file) && !force) {
            throw InputException.of("project.new.exists", file);
        }
        ProjectFile.save(Project.of(ProjectFile.nameFor(file), scenario), file);
        double pvYield = year.kwhPerKw(Equipment.PV);
        double windYield = year.kwhPerKw(Equipment.WIND);
        if (asJson) {
            terminal.json(json -> {
                json.text("project", file.toString());
                json.number("annualKwh", year.demandKwh());
                json.number("pvKwhPerKw", pvYield);
                json.number("windKwhPerKw", windYield);
                json.messages("warnings", warnings);
            });
        } else {
            warnings.forEach(terminal::tell);
            terminal.print(Message.of("project.new.wrote", file, year.demandKwh(), pvYield, windYield));
        }
        return 0;
    }

    private List<FileOptions.Given> files() {
        List<FileOptions.Given> files = new ArrayList<>();
        weather.forEach(each -> files.add(new FileOptions.Given(each, ImportOptions.Kind.WEATHER)));
        if (flow != null) {
            files.add(new FileOptions.Given(flow, ImportOptions.Kind.FLOW));
        }
        files.add(new FileOptions.Given(load, ImportOptions.Kind.LOAD));
        return files;
    }

    /** The first file that names a place gives the site's, and {@code --set} has the last word. */
    private Scenario add(Scenario scenario, FileOptions.Given source, List<Message> warnings) {
        ImportResult reading = options.read(source, files(), scenario.settings(), terminal);
        Consumer<Message> warn = warning ->
                warnings.add(warning.about(String.valueOf(source.file().getFileName())));
        reading.warnings().forEach(warn);
        reading.sources().keySet().stream()
                .filter(scenario.data()::has)
                .forEach(quantity -> warn.accept(Message.warning("project.new.replaces", quantity)));
        boolean far = reading.isFarFrom(scenario.settings());
        if (far
                && reading.data().sources().values().stream()
                        .allMatch(each -> each.place().isEmpty())) {
            warn.accept(Message.warning("project.new.otherPlace"));
        }
        boolean takePlace = Place.of(scenario.settings()).isEmpty()
                || (scenario.data().sources().isEmpty() && !far);
        Scenario next = reading.applyTo(scenario, takePlace);
        return next.withSettings(set.applyTo(next.settings()));
    }

    /** Where neither the user nor a file gave one. */
    private static Scenario withTimeZone(Scenario scenario, List<Message> warnings) {
        Optional<Coordinates> place = Place.coordinatesIn(scenario.settings());
        if (place.isEmpty() || scenario.settings().get(SiteInputs.UTC_OFFSET_H).isPresent()) {
            return scenario;
        }
        double offsetH = CivilTime.offsetH(place.get());
        warnings.add(Message.warning("project.new.zone", Zones.name(offsetH), SiteInputs.UTC_OFFSET_H));
        return scenario.with(SiteInputs.UTC_OFFSET_H, OptionalDouble.of(offsetH));
    }
}
