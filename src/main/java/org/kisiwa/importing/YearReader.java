package org.kisiwa.importing;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.ShortPeak;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.importing.cell.Vocabulary;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.repair.Gaps;
import org.kisiwa.importing.repair.Outages;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Rows;
import org.kisiwa.importing.time.StampMarks;
import org.kisiwa.importing.time.Stretch;
import org.kisiwa.importing.time.TimeColumns;
import org.kisiwa.importing.time.Timeline;
import org.kisiwa.importing.time.YearGrid;
import org.kisiwa.importing.time.Zones;
import org.kisiwa.resource.SunCheck;
import org.kisiwa.resource.SunPath;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Takes a table of time steps through every stage, from its columns to a whole year in local standard time. */
final class YearReader {

    private final Layout layout;
    private final ImportOptions options;
    private final List<Message> notes;
    private final List<ImportResult.Mapping> mappings = new ArrayList<>();
    private final Map<Quantity, double[]> year = new EnumMap<>(Quantity.class);
    private final Timeline timeline;
    private final Stretch stretch;
    private final Zones zones;
    private final boolean isWorkbook;
    private final RecordReader otherYears;
    private final List<String> meters;
    private final Set<ImportOption> idle;
    private final Optional<ShortPeak> shortPeak;
    private double[] beam = {};

    YearReader(Rows rows, Layout layout, ImportOptions given) throws IOException {
        this.layout = layout;
        notes = layout.notes;
        isWorkbook = !rows.sheets().isEmpty();
        TableValues table = TableValues.read(rows, layout, given);
        options = table.options();
        timeline = table.timeline();
        meters = table.meters();
        idle = EnumSet.copyOf(table.idle());
        mappings.addAll(table.mappings());
        TimeColumns time = table.time();
        Map<Quantity, double[]> values = table.values();
        stretch = Stretch.choose(timeline, values, options, notes);
        boolean headedUtc = time.date() >= 0 && layout.header.name(time.date()).matches("(?i).*(utc|gmt)(?! ?[+-]).*");
        zones = timeline.isDaily()
                ? new Zones(Double.NaN, 0)
                : Zones.of(layout, timeline.offsetH(), headedUtc, options);

        double askedH = options.number(ImportOption.SHIFT, Range.of(-24, 24)).orElse(0);
        double shiftMinutes = timeline.isDaily() ? 0 : 60 * (zones.shiftH() + askedH);
        double centring = layout.stamp == Layout.Stamp.INSTANT
                ? 60 * layout.instantAfterH - timeline.stepMinutes() / 2.0
                : -StampMarks.minutesFromMiddle(timeline, shiftMinutes, layout);
        otherYears = new RecordReader(timeline, stretch, values, options, shiftMinutes + centring);
        YearGrid grid = new YearGrid(timeline, stretch, notes);
        values.forEach((quantity, column) -> {
            year.put(quantity, grid.lay(column, shiftMinutes + centring, Quantity.SUN.contains(quantity)));
            if (timeline.stepMinutes() < 5 && grid.emptyRows(column) > 0) {
                notes.add(Message.warning("import.gaps.emptyRows", quantity, grid.emptyRows(column)));
            }
        });
        if (table.beam().length > 0) {
            beam = grid.lay(table.beam(), shiftMinutes, true);
        }
        shortPeak = Optional.ofNullable(values.get(Quantity.LOAD))
                .flatMap(kw -> LoadChecks.shortPeak(timeline, kw, stretch));
    }

    double[] windWithGaps() {
        double[] wind = year.get(Quantity.WIND_SPEED);
        if (wind == null) {
            throw InputException.of("import.wind.absent");
        }
        return wind;
    }

    ImportResult read(String fileName) {
        double siteOffsetH = Double.isNaN(zones.siteOffsetH()) ? zoneBySun() : zones.siteOffsetH();
        if (beam.length > 0) {
            addBeam(siteOffsetH);
        }
        if (layout.stampOffsetInDoubt) {
            settleZoneBySun(siteOffsetH);
        }
        WindRepair.fillFromNeighbours(year.get(Quantity.WIND_SPEED), options, siteOffsetH, notes);
        Optional.ofNullable(year.get(Quantity.LOAD)).ifPresent(this::checkRecordedLoad);
        int first = Math.max(stretch.from(), timeline.first());
        double spanDays = (Math.min(stretch.to(), timeline.end()) - first) / (double) Timeline.DAY;
        Optional<LocalDate> firstDay = Optional.of(Timeline.timeOf(first).toLocalDate())
                .filter(day -> timeline.dated() && spanDays <= ModelYear.DAYS + 1);
        year.replaceAll((quantity, slots) -> {
            // A missing day gets one value, as the others have.
            double[] steps = timeline.isDaily()
                    ? IntStream.range(0, ModelYear.DAYS)
                            .mapToDouble(day -> slots[24 * day])
                            .toArray()
                    : slots;
            Gaps.fill(quantity, steps, spanDays, day -> ModelYear.weekday(day, firstDay), options, notes);
            return timeline.isDaily()
                    ? Series.of(steps).resampled(ModelYear.HOURS).toArray()
                    : steps;
        });
        double windFactor = WindRepair.scaleToMean(year.get(Quantity.WIND_SPEED), options, notes);

        String origin =
                Wording.KEYS.of(firstDay.map(day -> Message.of("import.origin.dated", fileName, layout.format, day))
                        .orElse(Message.of("import.origin.undated", fileName, layout.format)));
        Map<Quantity, Source> sources = new EnumMap<>(Quantity.class);
        // More digits than any sensor gives would only swell the project file.
        year.forEach((quantity, slots) -> {
            int digits = slots.length > ModelYear.HOURS ? 7 : 12;
            Series values = Series.of(slots).map(value -> Numbers.significant(value, digits));
            sources.put(quantity, new Source.Hourly(values, origin, firstDay).withShortPeak(shortPeak));
        });
        if (beam.length == 0) {
            otherYears.addTo(sources, windFactor, notes);
        }
        int shiftH = checkSun(siteOffsetH);
        remark();
        return new ImportResult(
                layout.format,
                new SiteData(sources).sources(),
                mappings,
                isRiver() ? Map.of() : ImportResult.facts(layout, siteOffsetH, windHeightM()),
                timeline.stepMinutes(),
                stretch.years(),
                shiftH,
                List.copyOf(notes),
                idleOptions(),
                meters);
    }

    private void checkRecordedLoad(double[] kw) {
        LoadChecks.loneSpike(kw).ifPresent(notes::add);
        Outages outages = new Outages(kw);
        if (outages.any()) {
            idle.remove(ImportOption.OUTAGES);
        }
        outages.settle(options, notes);
    }

    private Set<ImportOption> idleOptions() {

        if (!isWorkbook) {
            idle.add(ImportOption.SHEET);
        }
        if (!timeline.dated()) {
            idle.addAll(List.of(ImportOption.DATE_ORDER, ImportOption.STAMPS));
        }
        if (timeline.isDaily()) {
            idle.addAll(List.of(
                    ImportOption.STEP,
                    ImportOption.STAMPS,
                    ImportOption.STAMP_OFFSET,
                    ImportOption.UTC_OFFSET,
                    ImportOption.SHIFT));
        }
        if (!stretch.chosen()) {
            idle.add(ImportOption.YEAR);
        }
        if (!year.containsKey(Quantity.WIND_SPEED)) {
            idle.add(ImportOption.WIND_MEAN);
        }
        return idle;
    }

    private boolean isRiver() {
        return options.kind() == ImportOptions.Kind.FLOW;
    }

    private Optional<Series> sun() {
        return Quantity.SUN.stream()
                .map(year::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(slots -> Series.of(slots).map(value -> Double.isNaN(value) ? 0 : value));
    }

    private Optional<Place> place(double offsetH) {
        boolean possible = SiteInputs.LATITUDE.range().contains(layout.latitude)
                && SiteInputs.LONGITUDE.range().contains(layout.longitude)
                && SiteInputs.UTC_OFFSET_H.range().contains(offsetH);
        return possible ? Optional.of(new Place(layout.latitude, layout.longitude, offsetH)) : Place.of(options.site());
    }

    /** For a file in local time that names its place and not its zone. */
    private double zoneBySun() {
        double centreHour = sun().map(Series::centreHour).orElse(Double.NaN);
        double offsetH = Math.rint(Math.IEEEremainder(centreHour - 12, 24) + layout.longitude / 15) + 0.0;
        if (!Double.isNaN(offsetH)) {
            notes.add(Message.warning("import.zone.bySun", Zones.name(offsetH)));
        }
        return offsetH;
    }

    private void addBeam(double offsetH) {
        SunPath path = SunPath.at(place(offsetH).orElseThrow(() -> InputException.of("import.pvWatts.noPlace")));
        double[] ghi = year.get(Quantity.GHI);
        if (ghi == null) {
            throw InputException.of("import.pvWatts.noDiffuse");
        }
        int perHour = ghi.length / ModelYear.HOURS;
        for (int slot = 0; slot < ghi.length; slot++) {
            ghi[slot] += beam[slot] < 0 ? Double.NaN : beam[slot] * path.cosZenith(slot / perHour);
        }
        String column = Wording.KEYS.say("import.column.rebuilt");
        double mean = Arrays.stream(ghi).filter(Double::isFinite).average().orElse(0);
        mappings.replaceAll(mapping -> mapping.quantity() == Quantity.GHI
                ? new ImportResult.Mapping(Quantity.GHI, column, mapping.unit(), mean)
                : mapping);
    }

    private void settleZoneBySun(double offsetH) {
        double lateH = sun().map(sun -> SunCheck.lateH(sun, place(offsetH))).orElse(0.0);
        if (Math.abs(lateH - zones.shiftH()) < Math.abs(lateH)) {
            otherYears.shift(-zones.shiftH());
            year.replaceAll((quantity, slots) -> Series.of(slots)
                    .shifted((int) Math.round(-zones.shiftH() * slots.length / ModelYear.HOURS))
                    .toArray());
        } else if (zones.shiftH() != 0) {
            notes.add(Message.warning("import.zone.utcBySun", Zones.name(offsetH)));
        }
    }

    private int checkSun(double offsetH) {
        int shiftH =
                sun().map(sun -> SunCheck.shiftToNoonH(sun, place(offsetH))).orElse(0);
        if (shiftH != 0) {
            Text timing = SunCheck.describe(sun().orElseThrow());
            Amount shift = new Amount("%+d".formatted(shiftH), "");
            notes.add(Message.warning("import.sun.offNoon", timing, shift, WeatherInputs.SHIFT_HOURS));
        }
        return shiftH;
    }

    private double windHeightM() {
        return mappings.stream()
                .filter(mapping -> mapping.quantity() == Quantity.WIND_SPEED)
                .findFirst()
                .map(wind -> Vocabulary.heightM(wind.column()).orElse(layout.windHeightM))
                .orElse(Double.NaN);
    }

    /** What the year lacks, and what looks wrong in it. */
    private void remark() {
        if (isRiver()) {
            if (year.values().stream().flatMapToDouble(Arrays::stream).allMatch(flow -> flow == 0)) {
                throw InputException.of("import.flow.none");
            }
            return;
        }
        double[] load = year.get(Quantity.LOAD);
        if (load != null) {
            notes.addAll(LoadChecks.onYear(load, shortPeak, !idle.contains(ImportOption.OUTAGES)));
            return;
        }
        Optional.ofNullable(year.get(Quantity.GHI))
                .flatMap(ghi -> SunCheck.implausibleSum(Series.of(ghi)))
                .ifPresent(notes::add);
        if (year.containsKey(Quantity.PLANE_IRRADIANCE)) {
            notes.add(Message.warning("import.sun.planeOnly"));
        }
        if (sun().isEmpty()) {
            notes.add(Message.warning("import.sun.absent"));
        }
        if (!year.containsKey(Quantity.WIND_SPEED)) {
            notes.remove(layout.windHeightAssumed());
        }
        if (mappings.stream()
                        .anyMatch(each -> each.quantity() == Quantity.WIND_SPEED
                                && !Vocabulary.isPlain(each.quantity(), each.column()))
                && Double.isNaN(windHeightM())) {
            notes.add(Message.warning("import.wind.noHeight", WeatherInputs.WIND_HEIGHT_M));
        }
    }
}
