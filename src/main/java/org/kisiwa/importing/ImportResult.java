package org.kisiwa.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kisiwa.data.Coordinates;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.table.FileFormat;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.input.Input;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.site.WeatherPlace;
import org.kisiwa.text.Message;
import org.kisiwa.time.Exceedance;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/**
 * What was read from one file, and how. A figure that the file does not give is NaN.
 *
 * @param site what the file says of the site's inputs
 * @param years the whole calendar years that it holds
 * @param suggestedShiftH the shift that would put the sun at noon, or 0 if it is there
 * @param warnings what was assumed or fixed; those that are mere notes say how the table was understood
 * @param idle the options that can do nothing for this file
 * @param meters the labels among which the rows of a load can be chosen
 */
public record ImportResult(
        FileFormat format,
        Map<Quantity, Source> sources,
        List<Mapping> mappings,
        Map<Numeric<?>, Double> site,
        double stepMinutes,
        List<Integer> years,
        int suggestedShiftH,
        List<Message> warnings,
        Set<ImportOption> idle,
        List<String> meters) {
    public ImportResult withWarning(Message warning) {
        List<Message> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        return new ImportResult(
                format, sources, mappings, site, stepMinutes, years, suggestedShiftH, all, idle, meters);
    }

    /** A quantity's column and unit, with the mean of all its readings in the file, in the quantity's own unit. */
    public record Mapping(Quantity quantity, String column, String unit, double fileMean) {}

    public double get(Numeric<?> input) {
        return site.getOrDefault(input, Double.NaN);
    }

    /** Where the file says that it is from. */
    public Optional<Coordinates> place() {
        return Coordinates.ifKnown(get(SiteInputs.LATITUDE), get(SiteInputs.LONGITUDE));
    }

    /** Whether the file is known to be from far away from a site. */
    public boolean isFarFrom(Settings settings) {
        return place().flatMap(from -> Place.coordinatesIn(settings).map(to -> WeatherPlace.areApart(from, to)))
                .orElse(false);
    }

    /** The data, each part of the weather with the file's place. */
    public SiteData data() {
        return WeatherPlace.recorded(new SiteData(sources), place());
    }

    /** The mean over the year that was made, in the quantity's own unit. */
    public double mean(Quantity quantity) {
        Source source = sources.get(quantity);
        return source instanceof Source.Monthly monthly
                ? monthly.yearMean(quantity)
                : source instanceof Source.Hourly hourly ? hourly.values().mean() : Double.NaN;
    }

    /** The hourly means of a quantity that was read step by step. */
    public Optional<Series> hours(Quantity quantity) {
        return sources.get(quantity) instanceof Source.Hourly hourly
                ? Optional.of(hourly.values().means(ModelYear.HOURS))
                : Optional.empty();
    }

    /** The river's flow that is reached or exceeded for 95% of the year, or NaN. */
    public double firmFlowM3S() {
        return hours(Quantity.RIVER_FLOW)
                .map(flow -> Exceedance.of(flow).at(Exceedance.FIRM))
                .orElse(Double.NaN);
    }

    /** The local time of day on which the sunshine is centred. */
    public double sunPeakHour() {
        return Quantity.SUN.stream()
                .flatMap(quantity -> hours(quantity).stream())
                .findFirst()
                .map(Series::centreHour)
                .orElse(Double.NaN);
    }

    /** Puts the data into a scenario, in place of its rivals. Corrections that were made for the old data go with them. */
    public Scenario applyTo(Scenario scenario, boolean takePlace) {
        SiteData data = scenario.data();
        Settings settings = scenario.settings();
        if (Quantity.SUN.stream().anyMatch(sources::containsKey)) {
            data = Quantity.SUN.stream().reduce(data, SiteData::without, (one, other) -> other);
            settings = settings.reset(WeatherInputs.SOLAR_SCALE).reset(WeatherInputs.SHIFT_HOURS);
        }
        if (Quantity.WIND.stream().anyMatch(sources::containsKey)) {
            data = Quantity.WIND.stream().reduce(data, SiteData::without, (one, other) -> other);
            settings = settings.reset(WeatherInputs.WIND_SCALE).reset(WeatherInputs.WIND_HEIGHT_M);
        }
        if (sources.containsKey(Quantity.LOAD)) {
            settings = settings.reset(LoadInputs.SCALE);
        }
        if (takePlace && isFarFrom(settings)) {
            settings = settings.reset(SiteInputs.ELEVATION_M);
        }
        // The hours were put in this zone, so a site nearby that has none must keep it too.
        boolean takeZone = settings.get(SiteInputs.UTC_OFFSET_H).isEmpty() && !isFarFrom(settings);
        for (Map.Entry<Numeric<?>, Double> fact : site.entrySet()) {
            if (takePlace
                    || !SiteInputs.ALL.contains(fact.getKey())
                    || (takeZone && fact.getKey().equals(SiteInputs.UTC_OFFSET_H))) {
                settings = settings.withNumber(fact.getKey(), fact.getValue());
            }
        }
        data = WeatherPlace.afterMove(data, scenario.settings(), settings);
        for (Map.Entry<Quantity, Source> source : data().sources().entrySet()) {
            data = data.with(source.getKey(), source.getValue());
        }
        return new Scenario(scenario.name(), settings, data);
    }

    /** The facts of a layout that are known and possible. */
    static Map<Numeric<?>, Double> facts(Layout layout, double siteOffsetH, double windHeightM) {
        Map<Numeric<?>, Double> facts = new HashMap<>();
        facts.put(SiteInputs.LATITUDE, layout.latitude);
        facts.put(SiteInputs.LONGITUDE, layout.longitude);
        facts.put(SiteInputs.ELEVATION_M, layout.elevationM);
        facts.put(SiteInputs.UTC_OFFSET_H, siteOffsetH);
        facts.put(WeatherInputs.WIND_HEIGHT_M, windHeightM);
        facts.values().removeIf(value -> value.isNaN());
        for (Input<?> input : Inputs.ALL) {
            Double value = facts.get(input);
            if (value != null
                    && input instanceof Numeric<?> numeric
                    && !numeric.range().contains(value)) {
                layout.notes.add(Message.warning("import.site.impossible", input, value));
                facts.remove(input);
            }
        }
        return Map.copyOf(facts);
    }
}
