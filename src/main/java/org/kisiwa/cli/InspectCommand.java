package org.kisiwa.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.ImportResult;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.model.Input;
import org.kisiwa.model.LoadInputs;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteInputs;
import org.kisiwa.model.WeatherInputs;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Say what is read from a weather or load file, and how.",
        footer = "  kisiwa inspect load meter.csv --column Total --unit W")
final class InspectCommand implements Callable<Integer> {
    /** A figure under its JSON field and its words. */
    private record Figure(String field, Text label, double value, Text unit) {}

    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(index = "0", paramLabel = "weather|load", description = "What the file holds.")
    private String kindName = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "Its format is recognised by its content.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print one JSON object, unrounded, in place of a table.")
    private boolean json;

    @Mixin
    private SetOption set = new SetOption();

    @Mixin
    private FileOptions options = new FileOptions();

    @Override
    public Integer call() throws IOException {
        ImportOptions.Kind kind =
                Choice.parse(Message.of("import.inspect.kind"), List.of(ImportOptions.Kind.values()), kindName);
        Settings site = set.applyTo(Settings.DEFAULTS);
        ImportResult read = options.read(file, kind, List.of(file), site);
        for (Message warning : options.idleUnitWarnings()) {
            read = read.withWarning(warning);
        }
        boolean corrected = Stream.<Input<?>>concat(WeatherInputs.CORRECTIONS.stream(), Stream.of(LoadInputs.SCALE))
                .anyMatch(input -> !site.isDefault(input));
        ImportResult reading = corrected ? read.withWarning(Message.warning("import.inspect.uncorrected")) : read;
        List<Figure> figures = kind == ImportOptions.Kind.LOAD ? load(reading) : weather(reading);
        if (json) {
            JsonOutput.print(terminal.out(), out -> {
                out.text("format", Wording.KEYS.of(reading.format()));
                for (Figure figure : figures) {
                    out.number(figure.field(), figure.value());
                }
                out.objects("columns", reading.mappings(), mapping -> column -> {
                    column.text("quantity", mapping.quantity().key());
                    column.text("column", mapping.column());
                    column.text("unit", mapping.unit());
                    column.number("fileMean", mapping.fileMean());
                });
                out.texts("warnings", Wording.KEYS.ofAll(reading.warnings()));
            });
        } else {
            print(reading, figures);
        }
        return 0;
    }

    private void print(ImportResult reading, List<Figure> figures) {
        TextTable table = new TextTable(column -> true);
        table.add(Wording.KEYS.say("import.inspect.format"), Wording.KEYS.of(reading.format()));
        reading.mappings()
                .forEach(mapping -> table.add(
                        Wording.KEYS.of(mapping.quantity()),
                        Wording.KEYS.say(
                                "import.inspect.column", Names.excerpt(mapping.column(), 60), mapping.unit())));
        figures.stream()
                .filter(figure -> !Double.isNaN(figure.value()))
                .forEach(figure -> table.add(
                        Wording.KEYS.of(figure.label()),
                        Numbers.exact(Numbers.significant(figure.value(), 6)) + " " + Wording.KEYS.of(figure.unit())));
        table.print(terminal.out());
        ResultText.list(
                terminal.out(), Wording.KEYS.say("import.inspect.warnings"), Wording.KEYS.ofAll(reading.warnings()));
    }

    private static List<Figure> load(ImportResult reading) {
        return List.of(
                new Figure(
                        "stepMinutes",
                        Message.of("import.figure.stepMinutes"),
                        reading.stepMinutes(),
                        Message.of("import.figure.unit.minutes")),
                new Figure(
                        "annualKwh",
                        Message.of("import.figure.annualKwh"),
                        reading.mean(Quantity.LOAD) * ModelYear.HOURS,
                        Message.of("import.figure.unit.kwhAYear")),
                new Figure(
                        "peakKw",
                        Message.of("import.figure.peakKw"),
                        reading.hours(Quantity.LOAD).orElseThrow().max(),
                        Text.of("kW")));
    }

    private static List<Figure> weather(ImportResult reading) {
        return List.of(
                new Figure(
                        "stepMinutes",
                        Message.of("import.figure.stepMinutes"),
                        reading.stepMinutes(),
                        Message.of("import.figure.unit.minutes")),
                new Figure(
                        "latitude",
                        Message.of("import.figure.latitude"),
                        reading.get(SiteInputs.LATITUDE),
                        Message.of("import.figure.unit.north")),
                new Figure(
                        "longitude",
                        Message.of("import.figure.longitude"),
                        reading.get(SiteInputs.LONGITUDE),
                        Message.of("import.figure.unit.east")),
                new Figure(
                        "elevationM",
                        Message.of("import.figure.elevationM"),
                        reading.get(SiteInputs.ELEVATION_M),
                        Text.of("m")),
                new Figure(
                        "utcOffsetH",
                        Message.of("import.figure.utcOffsetH"),
                        reading.get(SiteInputs.UTC_OFFSET_H),
                        Message.of("import.figure.unit.hFromUtc")),
                new Figure(
                        "ghiKwhM2",
                        Message.of("import.figure.ghiKwhM2"),
                        reading.mean(Quantity.GHI) * ModelYear.HOURS / 1000,
                        Message.of("import.figure.unit.kwhM2AYear")),
                new Figure(
                        "planeKwhM2",
                        Message.of("import.figure.planeKwhM2"),
                        reading.mean(Quantity.PLANE_IRRADIANCE) * ModelYear.HOURS / 1000,
                        Message.of("import.figure.unit.kwhM2AYear")),
                new Figure(
                        "sunPeakHour",
                        Message.of("import.figure.sunPeakHour"),
                        reading.sunPeakHour(),
                        Message.of("import.figure.unit.localHour")),
                new Figure(
                        "meanTempC",
                        Message.of("import.figure.meanTempC"),
                        reading.mean(Quantity.TEMPERATURE),
                        Text.of("°C")),
                new Figure(
                        "meanWindMs",
                        Message.of("import.figure.meanWindMs"),
                        reading.mean(Quantity.WIND_SPEED),
                        Text.of("m/s")),
                new Figure(
                        "windHeightM",
                        Message.of("import.figure.windHeightM"),
                        reading.get(WeatherInputs.WIND_HEIGHT_M),
                        Text.of("m")),
                new Figure(
                        "pvKwhPerKw",
                        Message.of("import.figure.pvKwhPerKw"),
                        reading.mean(Quantity.PV_YIELD) * ModelYear.HOURS,
                        Message.of("import.figure.unit.kwhKwAYear")),
                new Figure(
                        "windKwhPerKw",
                        Message.of("import.figure.windKwhPerKw"),
                        reading.mean(Quantity.WIND_YIELD) * ModelYear.HOURS,
                        Message.of("import.figure.unit.kwhKwAYear")));
    }
}
