package org.kisiwa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.ImportResult;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Say what is read from a weather, load or river flow file, and how.",
        footer = "  kisiwa inspect load meter.csv --column Total --unit W")
final class InspectCommand implements Callable<Integer> {
    /** A figure under its JSON field, which also names its label and its unit in the bundle. */
    private record Figure(String field, double value) {
        void addTo(TextTable table) {
            String id = "import.figure." + field;
            table.add(List.of(Message.of(id), Message.of(id + ".value", Amount.plain(Numbers.significant(value, 6)))));
        }
    }

    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(index = "0", paramLabel = "weather|load|flow", description = "What the file holds.")
    private String kindName = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "Its format is recognised by its content.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print one JSON object, unrounded, in place of a table.")
    private boolean asJson;

    @Mixin
    private SetOption set = new SetOption();

    @Mixin
    private FileOptions options = new FileOptions();

    @Override
    public Integer call() {
        ImportOptions.Kind kind =
                Choice.parse(Message.of("import.inspect.kind"), List.of(ImportOptions.Kind.values()), kindName);
        Settings site = set.applyTo(Settings.DEFAULTS);
        FileOptions.Given given = new FileOptions.Given(file, kind);
        ImportResult read = options.read(given, List.of(given), site, terminal);
        for (Message warning : options.idleUnitWarnings()) {
            read = read.withWarning(warning);
        }
        boolean corrected = Stream.<Input<?>>concat(
                        Inputs.in(InputSection.WEATHER).stream(), Stream.of(LoadInputs.SCALE))
                .anyMatch(input -> !site.isDefault(input));
        ImportResult reading = corrected ? read.withWarning(Message.warning("import.inspect.uncorrected")) : read;
        List<Figure> figures = figures(kind, reading);
        if (asJson) {
            terminal.json(json -> {
                json.text("format", Wording.KEYS.of(reading.format()));
                for (Figure figure : figures) {
                    json.number(figure.field(), figure.value());
                }
                json.objects("columns", reading.mappings(), mapping -> {
                    json.text("quantity", mapping.quantity().key());
                    json.text("column", mapping.column());
                    json.text("unit", mapping.unit());
                    json.number("fileMean", mapping.fileMean());
                });
                json.messages("warnings", reading.warnings());
            });
        } else {
            print(reading, figures);
        }
        return 0;
    }

    private void print(ImportResult reading, List<Figure> figures) {
        TextTable table = new TextTable(column -> true);
        table.add(List.of(Message.of("import.inspect.format"), reading.format()));
        for (ImportResult.Mapping mapping : reading.mappings()) {
            String column = Names.excerpt(mapping.column(), 60);
            table.add(List.of(mapping.quantity(), Message.of("import.inspect.column", column, mapping.unit())));
        }
        figures.stream().filter(figure -> !Double.isNaN(figure.value())).forEach(figure -> figure.addTo(table));
        table.print(terminal);
        terminal.list(Message.of("import.inspect.warnings"), reading.warnings());
    }

    private static List<Figure> figures(ImportOptions.Kind kind, ImportResult reading) {
        List<Figure> figures = new ArrayList<>(List.of(new Figure("stepMinutes", reading.stepMinutes())));
        if (kind != ImportOptions.Kind.FLOW) {
            figures.addAll(kind == ImportOptions.Kind.LOAD ? load(reading) : weather(reading));
        }
        if (kind != ImportOptions.Kind.LOAD) {
            figures.add(new Figure("meanFlowM3S", reading.mean(Quantity.RIVER_FLOW)));
            figures.add(new Figure("firmFlowM3S", reading.firmFlowM3S()));
        }
        return figures;
    }

    private static List<Figure> load(ImportResult reading) {
        return List.of(
                new Figure("annualKwh", reading.mean(Quantity.LOAD) * ModelYear.HOURS),
                new Figure("peakKw", reading.hours(Quantity.LOAD).orElseThrow().max()));
    }

    private static List<Figure> weather(ImportResult reading) {
        return List.of(
                new Figure("latitude", reading.get(SiteInputs.LATITUDE)),
                new Figure("longitude", reading.get(SiteInputs.LONGITUDE)),
                new Figure("elevationM", reading.get(SiteInputs.ELEVATION_M)),
                new Figure("utcOffsetH", reading.get(SiteInputs.UTC_OFFSET_H)),
                new Figure("ghiKwhM2", reading.mean(Quantity.GHI) * ModelYear.HOURS / 1000),
                new Figure("planeKwhM2", reading.mean(Quantity.PLANE_IRRADIANCE) * ModelYear.HOURS / 1000),
                new Figure("sunPeakHour", reading.sunPeakHour()),
                new Figure("meanTempC", reading.mean(Quantity.TEMPERATURE)),
                new Figure("meanWindMs", reading.mean(Quantity.WIND_SPEED)),
                new Figure("windHeightM", reading.get(WeatherInputs.WIND_HEIGHT_M)),
                new Figure("pvKwhPerKw", reading.mean(Quantity.PV_YIELD) * ModelYear.HOURS),
                new Figure("windKwhPerKw", reading.mean(Quantity.WIND_YIELD) * ModelYear.HOURS));
    }
}
