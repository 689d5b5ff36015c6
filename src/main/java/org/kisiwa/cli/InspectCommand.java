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
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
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
    private record Figure(String field, String label, double value, String unit) {}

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
        ImportOptions.Kind kind = Choice.parse("The kind of file", List.of(ImportOptions.Kind.values()), kindName);
        Settings site = set.applyTo(Settings.DEFAULTS);
        ImportResult read = options.read(file, kind, List.of(file), site);
        for (String warning : options.idleUnitWarnings()) {
            read = read.withWarning(warning);
        }
        boolean corrected = Stream.<Input<?>>concat(WeatherInputs.CORRECTIONS.stream(), Stream.of(LoadInputs.SCALE))
                .anyMatch(input -> !site.isDefault(input));
        ImportResult reading = corrected
                ? read.withWarning(
                        "These are the file's own figures. Scales and shifts from --set act only in a project.")
                : read;
        List<Figure> figures = kind == ImportOptions.Kind.LOAD ? load(reading) : weather(reading);
        if (json) {
            JsonOutput.print(terminal.out(), out -> {
                out.text("format", reading.format());
                for (Figure figure : figures) {
                    out.number(figure.field(), figure.value());
                }
                out.objects("columns", reading.mappings(), mapping -> column -> {
                    column.text("quantity", mapping.quantity().key());
                    column.text("column", mapping.column());
                    column.text("unit", mapping.unit());
                    column.number("fileMean", mapping.fileMean());
                });
                out.texts("warnings", reading.warnings());
            });
        } else {
            print(reading, figures);
        }
        return 0;
    }

    private void print(ImportResult reading, List<Figure> figures) {
        TextTable table = new TextTable(column -> true);
        table.add("Format", reading.format());
        reading.mappings()
                .forEach(mapping -> table.add(
                        mapping.quantity().label(),
                        "column " + Names.excerpt(mapping.column(), 60) + ", in " + mapping.unit()));
        figures.stream()
                .filter(figure -> !Double.isNaN(figure.value()))
                .forEach(figure -> table.add(
                        figure.label(), Numbers.exact(Numbers.significant(figure.value(), 6)) + " " + figure.unit()));
        table.print(terminal.out());
        ResultText.list(terminal.out(), "Warnings", reading.warnings());
    }

    private static List<Figure> load(ImportResult reading) {
        return List.of(
                new Figure("stepMinutes", "Step", reading.stepMinutes(), "minutes"),
                new Figure("annualKwh", "Energy", reading.mean(Quantity.LOAD) * ModelYear.HOURS, "kWh a year"),
                new Figure(
                        "peakKw",
                        "Peak of hourly means",
                        reading.hours(Quantity.LOAD).orElseThrow().max(),
                        "kW"));
    }

    private static List<Figure> weather(ImportResult reading) {
        return List.of(
                new Figure("stepMinutes", "Step", reading.stepMinutes(), "minutes"),
                new Figure("latitude", "Latitude", reading.get(SiteInputs.LATITUDE), "°N"),
                new Figure("longitude", "Longitude", reading.get(SiteInputs.LONGITUDE), "°E"),
                new Figure("elevationM", "Elevation", reading.get(SiteInputs.ELEVATION_M), "m"),
                new Figure("utcOffsetH", "Time zone", reading.get(SiteInputs.UTC_OFFSET_H), "h from UTC"),
                new Figure(
                        "ghiKwhM2",
                        "Sunshine on the level",
                        reading.mean(Quantity.GHI) * ModelYear.HOURS / 1000,
                        "kWh/m² a year"),
                new Figure(
                        "planeKwhM2",
                        "Sunshine on the array",
                        reading.mean(Quantity.PLANE_IRRADIANCE) * ModelYear.HOURS / 1000,
                        "kWh/m² a year"),
                new Figure("sunPeakHour", "Sunshine is centred on", reading.sunPeakHour(), "h, local time"),
                new Figure("meanTempC", "Mean temperature", reading.mean(Quantity.TEMPERATURE), "°C"),
                new Figure("meanWindMs", "Mean wind", reading.mean(Quantity.WIND_SPEED), "m/s"),
                new Figure("windHeightM", "Wind measured at", reading.get(WeatherInputs.WIND_HEIGHT_M), "m"),
                new Figure(
                        "pvKwhPerKw",
                        "Ready-made PV yield",
                        reading.mean(Quantity.PV_YIELD) * ModelYear.HOURS,
                        "kWh/kW a year"),
                new Figure(
                        "windKwhPerKw",
                        "Ready-made wind yield",
                        reading.mean(Quantity.WIND_YIELD) * ModelYear.HOURS,
                        "kWh/kW a year"));
    }
}
