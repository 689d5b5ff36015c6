package org.kisiwa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.ImportResult;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.input.Settings;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.study.Watcher;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import picocli.CommandLine.Option;

/** The options that settle an ambiguous file. Where a command reads several, a value may start with "load:", "weather:", "flow:" or a file's name and a colon. */
final class FileOptions {
    /** One of a command's files, and what it is read for. */
    record Given(Path file, ImportOptions.Kind kind) {}

    @Option(
            names = "--column",
            paramLabel = "[QUANTITY=]NAME",
            description =
                    "The column to read, by name or as #3. Quantities: ghi, poa, temp, wind, pv-yield, wind-yield, load, flow. QUANTITY=none leaves one out; QUANTITY alone names a file's only column. A load's columns add up if it is repeated, or if NAME is all.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "[QUANTITY=]UNIT",
            description = "Such as W, kW, MW, Wh or kWh (per step); W/m2, kW/m2; C, F, K; m/s, km/h; m3/s, L/s, cfs.")
    private List<String> units = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "A workbook's sheet.")
    private List<String> sheets = new ArrayList<>();

    @Option(names = "--year", paramLabel = "YEAR", description = "The calendar year to take from a longer record.")
    private List<String> years = new ArrayList<>();

    @Option(names = "--step", paramLabel = "MINUTES", description = "The time between rows.")
    private List<String> steps = new ArrayList<>();

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "The order of day, month and year.")
    private List<String> dateOrders = new ArrayList<>();

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    private List<String> decimals = new ArrayList<>();

    @Option(
            names = "--stamps",
            paramLabel = "start|middle|end",
            description = "Which moment of a step its stamp marks.")
    private List<String> stamps = new ArrayList<>();

    @Option(
            names = "--stamp-offset",
            paramLabel = "HOURS",
            description = "The stamps' offset from UTC: 0 if they are in UTC.")
    private List<String> stampOffsets = new ArrayList<>();

    @Option(
            names = "--utc-offset",
            paramLabel = "HOURS",
            description = "The site's standard time; the same as --set site.utcOffsetH.")
    private List<String> utcOffsets = new ArrayList<>();

    @Option(
            names = "--shift",
            paramLabel = "HOURS",
            description = "Move the data this much later. Of weather and load, it moves the weather.")
    private List<String> shifts = new ArrayList<>();

    @Option(
            names = "--max-gaps",
            paramLabel = "PERCENT",
            description = "Fill gaps up to this share of the year. Default: 10, and none over 14 days.")
    private List<String> maxGaps = new ArrayList<>();

    @Option(
            names = "--wind-from",
            paramLabel = "FILE",
            description = "A neighbouring station, to fill gaps in the wind; may be repeated.")
    private List<Path> neighbours = new ArrayList<>();

    @Option(names = "--wind-mean", paramLabel = "M/S", description = "Scale the wind to this known mean.")
    private List<String> windMeans = new ArrayList<>();

    @Option(
            names = "--meter",
            paramLabel = "NAME",
            description =
                    "The rows to add up in a load's table of several meters; may be repeated. Also all, or not:NAME to leave one out.")
    private List<String> meters = new ArrayList<>();

    @Option(
            names = "--readings",
            paramLabel = "register|steps",
            description = "Whether a load is a meter's running total, or the use in each step.")
    private List<String> readings = new ArrayList<>();

    @Option(
            names = "--blanks",
            paramLabel = "zero|fill|extend",
            description =
                    "Where one part of a load has no reading: count zero, fill in its usual load, or do that before its first and after its last reading too.")
    private List<String> blanks = new ArrayList<>();

    @Option(
            names = "--outages",
            paramLabel = "keep|fill",
            description = "Keep a load's unusual runs of zeros, or fill them as gaps. Default: keep.")
    private List<String> outages = new ArrayList<>();

    @Option(
            names = "--shape",
            paramLabel = "village|flat",
            description = "The shape of the day for a load of daily or monthly totals. Default: village.")
    private List<String> shapes = new ArrayList<>();

    /** The values of {@code --unit} that some file has taken. */
    private final Set<String> usedUnits = new HashSet<>();

    /** Ask once every file is read, since a unit may be meant for any of them. */
    List<Message> idleUnitWarnings() {
        return units.stream()
                .filter(unit -> !usedUnits.contains(unit))
                .map(unit -> Message.warning("import.idle.unit", Names.excerpt(unit, 60)))
                .toList();
    }

    private List<String> values(ImportOption option) {
        return switch (option) {
            case COLUMN -> columns;
            case UNIT -> units;
            case SHEET -> sheets;
            case YEAR -> years;
            case STEP -> steps;
            case DATE_ORDER -> dateOrders;
            case DECIMAL -> decimals;
            case STAMPS -> stamps;
            case STAMP_OFFSET -> stampOffsets;
            case UTC_OFFSET -> utcOffsets;
            case SHIFT -> shifts;
            case MAX_GAPS -> maxGaps;
            case WIND_MEAN -> windMeans;
            case METER -> meters;
            case READINGS -> readings;
            case BLANKS -> blanks;
            case OUTAGES -> outages;
            case SHAPE -> shapes;
        };
    }

    /** Reads one of a command's files. A time zone that {@code site} holds is the site's, whatever the file says. */
    ImportResult read(Given given, List<Given> allFiles, Settings site, Terminal terminal) {
        Path file = given.file();
        ImportOptions.Kind kind = given.kind();
        boolean withGauge = allFiles.stream().anyMatch(each -> each.kind() == ImportOptions.Kind.FLOW);
        ImportOptions options = ImportOptions.of(kind).withSite(site).withNeighbours(neighbours);
        if (site.get(SiteInputs.UTC_OFFSET_H).isPresent()) {
            options = options.with(ImportOption.UTC_OFFSET, site.text(SiteInputs.UTC_OFFSET_H));
        }
        Set<String> scopes = Stream.concat(
                        Stream.of("weather", "load", "flow"),
                        allFiles.stream().map(Given::file).flatMap(FileOptions::names))
                .collect(Collectors.toSet());
        Set<ImportOption> aimedHere = EnumSet.noneOf(ImportOption.class);
        Map<String, String> givenUnits = new HashMap<>();
        for (ImportOption option : ImportOption.values()) {
            for (String value : values(option)) {
                Optional<String> scope = scopes.stream()
                        .filter(name -> value.startsWith(name + ":"))
                        .findFirst();
                boolean applies = scope.map(
                                name -> name.equals(kind.key()) || names(file).anyMatch(name::equals))
                        .orElseGet(() -> allFiles.size() == 1 || suits(option, value, kind, withGauge));
                if (applies) {
                    String unscoped =
                            value.substring(scope.map(name -> name.length() + 1).orElse(0));
                    options = options.with(option, unscoped);
                    if (option == ImportOption.UNIT) {
                        givenUnits.put(value, unscoped);
                    }
                    if (scope.isPresent() || allFiles.size() == 1 || !suitsAll(option, value)) {
                        aimedHere.add(option);
                    }
                }
            }
        }
        ImportResult reading = readShowingProgress(file, options, terminal);
        requireOneZone(options, site);
        Set<Quantity> found = reading.sources().keySet();
        givenUnits.values().removeIf(unit -> !ImportOptions.isUnitOfAny(unit, found));
        usedUnits.addAll(givenUnits.keySet());
        aimedHere.retainAll(reading.idle());
        List<String> idle =
                new ArrayList<>(aimedHere.stream().map(ImportOption::flag).toList());
        if (!neighbours.isEmpty() && allFiles.size() == 1 && reading.idle().contains(ImportOption.WIND_MEAN)) {
            idle.add("--wind-from");
        }
        return idle.isEmpty() ? reading : reading.withWarning(Message.warning("import.idle.options", idle));
    }

    private static ImportResult readShowingProgress(Path file, ImportOptions options, Terminal terminal) {
        Watcher watcher = terminal.watcher();
        Text doing = Message.of("import.reading", String.valueOf(file.getFileName()));
        try {
            return Importer.read(file, options, share -> watcher.progress(share, () -> doing));
        } finally {
            terminal.endProgress();
        }
    }

    /** Data that are moved to one zone and stored under another would put the sun in the wrong place. */
    private static void requireOneZone(ImportOptions options, Settings site) {
        OptionalDouble known = site.get(SiteInputs.UTC_OFFSET_H);
        Optional<String> given = options.get(ImportOption.UTC_OFFSET);
        if (known.isPresent() && given.isPresent() && Numbers.parse(given.get()) != known.getAsDouble()) {
            throw InputException.of(
                    "import.zone.givenTwice", given.get(), SiteInputs.UTC_OFFSET_H, site.text(SiteInputs.UTC_OFFSET_H));
        }
    }

    private static boolean suitsAll(ImportOption option, String value) {
        return Arrays.stream(ImportOptions.Kind.values()).allMatch(kind -> suits(option, value, kind, true));
    }

    private static Stream<String> names(Path file) {
        return Stream.of(file.toString(), String.valueOf(file.getFileName()));
    }

    /** Where a value is not given a file, it goes to the kind that it is most likely meant for. */
    private static boolean suits(ImportOption option, String value, ImportOptions.Kind kind, boolean withGauge) {
        return switch (option) {
            case COLUMN, UNIT ->
                (withGauge && ImportOptions.isAboutFlow(option, value))
                        ? kind == ImportOptions.Kind.FLOW
                        : kind
                                == (ImportOptions.isAboutWeather(option, value)
                                        ? ImportOptions.Kind.WEATHER
                                        : ImportOptions.Kind.LOAD);
            case SHIFT, YEAR, STAMP_OFFSET, WIND_MEAN -> kind == ImportOptions.Kind.WEATHER;
            case STEP, STAMPS, METER, READINGS, BLANKS, OUTAGES, SHAPE -> kind == ImportOptions.Kind.LOAD;
            case SHEET, DATE_ORDER, DECIMAL, UTC_OFFSET, MAX_GAPS -> true;
        };
    }
}
