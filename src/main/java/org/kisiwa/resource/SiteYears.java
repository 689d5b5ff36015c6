package org.kisiwa.resource;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kisiwa.model.Input;
import org.kisiwa.model.InputException;
import org.kisiwa.model.Inputs;
import org.kisiwa.model.LoadInputs;
import org.kisiwa.model.ModelYear;
import org.kisiwa.model.Place;
import org.kisiwa.model.PvInputs;
import org.kisiwa.model.Quantity;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Series;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteInputs;
import org.kisiwa.model.SiteYear;
import org.kisiwa.model.Source;
import org.kisiwa.model.WeatherInputs;
import org.kisiwa.model.WindInputs;

/** Turns a scenario's data into the year that the simulator steps through. */
public final class SiteYears {
    private static final Series NOTHING = Series.constant(ModelYear.HOURS, 0);

    /** Every input that can shape the year. */
    private static final List<Input<?>> INPUTS = Stream.of(
                    List.<Input<?>>of(Inputs.CONVENTIONS),
                    SiteInputs.ALL,
                    WeatherInputs.CORRECTIONS,
                    WeatherInputs.SYNTHESIS,
                    LoadInputs.ALL,
                    PvInputs.ALL,
                    WindInputs.ALL)
            .flatMap(List::stream)
            .filter(input -> !input.equals(PvInputs.COUNT) && !input.equals(WindInputs.COUNT))
            .toList();

    private SiteYears() {}

    public static boolean isSameYear(Scenario one, Scenario other) {
        return one.data().equals(other.data())
                && INPUTS.stream()
                        .allMatch(input -> one.settings()
                                .get(input)
                                .equals(other.settings().get(input)));
    }

    /** The scenario must keep the {@link Rules}. */
    public static SiteYear of(Scenario scenario) {
        Settings settings = scenario.settings();
        Series load = hours(scenario, Quantity.LOAD).orElse(NOTHING).times(settings.get(LoadInputs.SCALE));
        if (load.sum() <= 0) {
            throw new InputException("There is no load: it is zero in every hour. Give a load with some demand in it.");
        }
        Map<Quantity, Series> weather = new EnumMap<>(Quantity.class);
        for (Quantity sun : List.of(Quantity.GHI, Quantity.PLANE_IRRADIANCE)) {
            weather(scenario, sun)
                    .ifPresent(
                            irradiance -> weather.put(sun, irradiance.times(settings.get(WeatherInputs.SOLAR_SCALE))));
        }
        weather(scenario, Quantity.TEMPERATURE).ifPresent(air -> weather.put(Quantity.TEMPERATURE, air));
        weather(scenario, Quantity.WIND_SPEED)
                .ifPresent(
                        wind -> weather.put(Quantity.WIND_SPEED, wind.times(settings.get(WeatherInputs.WIND_SCALE))));
        return new SiteYear(
                1,
                load,
                weather(scenario, Quantity.PV_YIELD).orElseGet(() -> pvYield(weather, settings)),
                weather(scenario, Quantity.WIND_YIELD).orElseGet(() -> windYield(weather, settings)),
                weather);
    }

    private static Series pvYield(Map<Quantity, Series> weather, Settings settings) {
        Series ghi = weather.getOrDefault(Quantity.GHI, NOTHING);
        Series onArray = Optional.ofNullable(weather.get(Quantity.PLANE_IRRADIANCE))
                .or(() ->
                        Place.of(settings).map(place -> ArrayPlane.of(settings).irradiance(ghi, SunPath.at(place))))
                .orElse(ghi);
        Series air = weather.get(Quantity.TEMPERATURE);
        PvModule module = PvModule.of(settings);
        return Series.generate(
                ModelYear.HOURS,
                hour -> module.kwPerKw(onArray.get(hour), air == null ? PvModule.ASSUMED_AIR_C : air.get(hour)));
    }

    private static Series windYield(Map<Quantity, Series> weather, Settings settings) {
        Series measured = weather.get(Quantity.WIND_SPEED);
        Turbine turbine = new Turbine(settings);
        return measured == null ? NOTHING : measured.map(speed -> turbine.kwPerKw(turbine.hubSpeedMs(speed)));
    }

    private static Optional<Series> weather(Scenario scenario, Quantity quantity) {
        return hours(scenario, quantity)
                .map(hours -> hours.shifted(
                        scenario.settings().get(WeatherInputs.SHIFT_HOURS).intValue()));
    }

    /** One quantity's hours before any scale or shift. */
    public static Optional<Series> hours(Scenario scenario, Quantity quantity) {
        return scenario.data().get(quantity).map(source -> hours(source, quantity, scenario.settings()));
    }

    private static Series hours(Source source, Quantity quantity, Settings settings) {
        if (source instanceof Source.Hourly hourly) {
            return hourly.values().means(ModelYear.HOURS);
        }
        if (source instanceof Source.Profile profile) {
            return SyntheticLoad.year(profile, settings);
        }
        Series means = ((Source.Monthly) source).means();
        return switch (quantity) {
            case GHI -> SyntheticSun.year(means, Place.of(settings).orElseThrow(), settings);
            case WIND_SPEED -> SyntheticWind.year(means, settings);
            default -> SyntheticTemperature.year(means, settings);
        };
    }
}
