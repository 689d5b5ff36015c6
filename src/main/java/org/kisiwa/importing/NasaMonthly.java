package org.kisiwa.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.cell.Vocabulary;
import org.kisiwa.importing.format.ServiceFormats;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Limits;
import org.kisiwa.importing.table.NumberColumn;
import org.kisiwa.importing.table.Preamble;
import org.kisiwa.importing.table.Row;
import org.kisiwa.importing.table.Rows;
import org.kisiwa.importing.time.Zones;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** NASA POWER's monthly and climatology tables: a row for each parameter and year, averaged here over the years. */
final class NasaMonthly {
    private static final double GAP = -999;

    private static final Map<Quantity, List<String>> NAMES = Map.of(
            Quantity.GHI, List.of("ALLSKY_SFC_SW_DWN"),
            Quantity.TEMPERATURE, List.of("T2M"),
            Quantity.WIND_SPEED, List.of("WS10M", "WS50M", "WS2M"));

    private static final EnumSet<ImportOption> OPTIONS_USED = EnumSet.of(
            ImportOption.COLUMN, ImportOption.UNIT, ImportOption.SHEET, ImportOption.YEAR, ImportOption.UTC_OFFSET);

    private NasaMonthly() {}

    /** What stands in place of columns: the names of the rows. */
    static List<String> parameters(Rows rows, Header header) throws IOException {
        return parameters(data(rows, header), header);
    }

    private static List<String> parameters(List<Row> rows, Header header) {
        int column = header.indexOf("parameter");
        return rows.stream().map(row -> row.cell(column)).distinct().toList();
    }

    private static List<Row> data(Rows rows, Header header) throws IOException {
        List<Row> all = new ArrayList<>();
        rows.scan(row -> {
            if (all.size() > Limits.ROWS / 100) {
                throw Limits.exceeded(Message.error("import.limit.monthlyRows", Amount.of(Limits.ROWS / 100.0)));
            }
            return row.line() < header.firstLine() || row.isBlank() || all.add(row);
        });
        return all;
    }

    /** The user's choice, or else the first of the usual names that the file has. */
    private static Optional<String> parameterOf(Quantity quantity, List<String> present, ImportOptions options) {
        String chosen = options.columns().get(quantity);
        Optional<String> found = (chosen != null ? List.of(chosen) : NAMES.getOrDefault(quantity, List.of()))
                .stream()
                        .filter(name -> present.stream().anyMatch(name::equalsIgnoreCase))
                        .findFirst();
        if (found.isEmpty() && chosen != null && !chosen.equalsIgnoreCase(ImportOptions.NO_COLUMN)) {
            throw new Ambiguity(
                    Message.error("import.nasa.noParameter", Cells.quoted(chosen)), ImportOption.COLUMN, present);
        }
        return found;
    }

    /** The user's unit, or else the file's. Sunshine has no usual one to fall back on. */
    private static Units.Scale unitOf(Quantity quantity, String parameter, Preamble preamble, ImportOptions options) {
        boolean sun = quantity == Quantity.GHI;
        List<String> answers = sun ? List.of("kWh/m2/day", "MJ/m2/day", "W/m2") : Units.symbols(quantity);
        Message unknown = Message.error("import.nasa.noUnit", parameter);
        return Optional.ofNullable(options.units().get(quantity))
                .or(() -> options.get(ImportOption.UNIT)
                        .filter(given -> Units.named(quantity, given).isPresent()))
                .or(() -> ServiceFormats.nasaUnit(preamble, parameter))
                .or(() -> sun ? Optional.empty() : Optional.of(quantity.unit()))
                .flatMap(text -> Units.find(quantity, text))
                .filter(scale -> !scale.perStep())
                .orElseThrow(() -> new Ambiguity(unknown, ImportOption.UNIT, answers));
    }

    static ImportResult read(Rows rows, Preamble preamble, Layout layout, ImportOptions options) throws IOException {
        Header header = layout.header;
        List<Row> all = data(rows, header);
        List<Row> here = inYear(atOnePlace(all, layout, options), header, options);
        List<String> present = parameters(here, header);
        Map<Quantity, Source> sources = new EnumMap<>(Quantity.class);
        List<ImportResult.Mapping> mappings = new ArrayList<>();
        String origin = Wording.KEYS.say("import.origin.monthly", preamble.fileName());
        double windHeightM = Double.NaN;
        for (Quantity quantity : Quantity.MONTHLY) {
            Optional<String> found = parameterOf(quantity, present, options);
            if (found.isEmpty()) {
                continue;
            }
            String parameter = found.get();
            Units.Scale unit = unitOf(quantity, parameter, preamble, options);
            List<Row> own = here.stream()
                    .filter(row -> row.cell(header.indexOf("parameter")).equalsIgnoreCase(parameter))
                    .toList();
            double scale = Source.Monthly.scale(quantity);
            Series means = Series.generate(12, month -> unit.convert(mean(own, header, month), 1) * scale);
            Source.Monthly source = new Source.Monthly(means.map(mean -> Numbers.significant(mean, 6)), origin);
            sources.put(quantity, source);
            mappings.add(new ImportResult.Mapping(quantity, parameter, unit.symbol(), source.yearMean(quantity)));
            if (quantity == Quantity.WIND_SPEED) {
                windHeightM = Vocabulary.heightM(parameter).orElse(Double.NaN);
            }
        }
        if (sources.isEmpty()) {
            throw InputException.of("import.nasa.nothingUsable");
        }
        layout.notes.add(Message.warning("import.nasa.synthetic"));
        double siteOffsetH = Zones.of(layout, Double.NaN, false, options).siteOffsetH();
        return new ImportResult(
                layout.format,
                new SiteData(sources).sources(),
                mappings,
                ImportResult.facts(layout, siteOffsetH, windHeightM),
                Double.NaN,
                years(all, header),
                0,
                List.copyOf(layout.notes),
                EnumSet.complementOf(OPTIONS_USED),
                List.of());
    }

    /** A regional download has many points, of which the one nearest to the site is taken. */
    private static List<Row> atOnePlace(List<Row> rows, Layout layout, ImportOptions options) {
        int latitude = layout.header.indexOf("lat");
        int longitude = layout.header.indexOf("lon");
        if (latitude < 0 || longitude < 0) {
            return rows;
        }
        Map<Place, List<Row>> points = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> new Place(Cells.setting(row.cell(latitude)), Cells.setting(row.cell(longitude)), 0),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Place site = (points.size() == 1 ? points.keySet().stream().findFirst() : Place.of(options.site()))
                .orElseThrow(() -> InputException.of(
                        "import.nasa.region", points.size(), SiteInputs.LATITUDE, SiteInputs.LONGITUDE));
        Place nearest = Collections.min(
                points.keySet(),
                Comparator.comparingDouble(
                        point -> Math.hypot(point.latitude() - site.latitude(), point.longitude() - site.longitude())));
        layout.latitude = nearest.latitude();
        layout.longitude = nearest.longitude();
        layout.notes.add(Message.warning("import.nasa.point", Place.describe(nearest.latitude(), nearest.longitude())));
        return points.getOrDefault(nearest, List.of());
    }

    private static List<Integer> years(List<Row> rows, Header header) {
        return rows.stream()
                .map(row -> Cells.setting(row.cell(header.indexOf("year"))))
                .filter(Double::isFinite)
                .map(Double::intValue)
                .distinct()
                .sorted()
                .toList();
    }

    private static List<Row> inYear(List<Row> rows, Header header, ImportOptions options) {
        OptionalDouble year = options.number(ImportOption.YEAR, Range.integers(1900, 2200));
        List<Row> chosen = rows.stream()
                .filter(row -> year.isEmpty() || Cells.setting(row.cell(header.indexOf("year"))) == year.getAsDouble())
                .toList();
        if (chosen.isEmpty()) {
            throw new Ambiguity(Message.error("import.year.absent"), ImportOption.YEAR, years(rows, header));
        }
        return chosen;
    }

    private static double mean(List<Row> rows, Header header, int month) {
        int column = header.indexOf(ModelYear.monthName(month).toLowerCase(Locale.ROOT));
        String parameter = Cells.quoted(rows.get(0).cell(header.indexOf("parameter")));
        return rows.stream()
                .mapToDouble(row -> NumberColumn.parse(row.cell(column)))
                .filter(value -> Double.isFinite(value) && value != GAP)
                .average()
                .orElseThrow(() -> InputException.of("import.nasa.noMonth", parameter, ModelYear.month(month)));
    }
}
