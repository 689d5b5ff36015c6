package org.kisiwa.resource;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.model.Input;
import org.kisiwa.model.Inputs;
import org.kisiwa.model.LoadInputs;
import org.kisiwa.model.OperationInputs;
import org.kisiwa.model.Place;
import org.kisiwa.model.PvInputs;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.ScenarioValidator;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteInputs;
import org.kisiwa.model.SiteYear;
import org.kisiwa.model.WeatherInputs;
import org.kisiwa.model.WindInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Turns a scenario's data into the year that the simulator steps through. */
public final class SiteYears {
    private static final Series NOTHING = Series.constant(ModelYear.HOURS, 0);

    /** Every input that can shape the year. */
    private static final List<Input<?>> INPUTS = Stream.of(
                    List.<Input<?>>of(Inputs.CONVENTIONS, OperationInputs.STEP_MINUTES),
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

    /** The scenario must keep the {@link ScenarioValidator}. */
    public static SiteYear of(Scenario scenario) {
        Settings settings = scenario.settings();
        Series load = steps(scenario, Quantity.LOAD).orElse(NOTHING).times(settings.get(LoadInputs.SCALE));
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
                1.0 / stepsPerHour(settings),
                load,
                weather(scenario, Quantity.PV_YIELD).orElseGet(() -> pvYield(weather, settings)),
                weather(scenario, Quantity.WIND_YIELD).orElseGet(() -> windYield(weather, settings)),
                weather);
    }

    private static Series pvYield(Map<Quantity, Series> weather, Settings settings) {
        Series ghi = weather.getOrDefault(Quantity.GHI, nothing(settings));
        Series onArray = Optional.ofNullable(weather.get(Quantity.PLANE_IRRADIANCE))
                .or(() -> Place.of(settings).map(place -> onPlane(ghi, ArrayPlane.of(settings), place)))
                .orElse(ghi);
        Series air = weather.get(Quantity.TEMPERATURE);
        PvModule module = PvModule.of(settings);
        return Series.generate(
                onArray.size(),
                step -> module.kwPerKw(onArray.get(step), air == null ? PvModule.ASSUMED_AIR_C : air.get(step)));
    }

    /** The sky model is fitted to hours, so shorter steps take their hour's gain. */
    private static Series onPlane(Series ghi, ArrayPlane plane, Place place) {
        Series level = ghi.means(ModelYear.HOURS);
        Series tilted = plane.irradiance(level, SunPath.at(place));
        int perHour = ghi.size() / ModelYear.HOURS;
        return perHour == 1
                ? tilted
                : Series.generate(
                        ghi.size(),
                        step -> ghi.get(step) * Numbers.share(tilted.get(step / perHour), level.get(step / perHour)));
    }

    private static int stepsPerHour(Settings settings) {
        return 60 / settings.get(OperationInputs.STEP_MINUTES).intValue();
    }

    private static Series nothing(Settings settings) {
        return NOTHING.resampled(ModelYear.HOURS * stepsPerHour(settings));
    }

    private static Optional<Series> steps(Scenario scenario, Quantity quantity) {
        return scenario.data()
                .get(quantity)
                .map(source -> year(source, quantity, scenario.settings())
                        .resampled(ModelYear.HOURS * stepsPerHour(scenario.settings())));
    }

    private static Series windYield(Map<Quantity, Series> weather, Settings settings) {
        Series measured = weather.get(Quantity.WIND_SPEED);
        Turbine turbine = new Turbine(settings);
        return measured == null ? nothing(settings) : measured.map(speed -> turbine.kwPerKw(turbine.hubSpeedMs(speed)));
    }

    private static Optional<Series> weather(Scenario scenario, Quantity quantity) {
        return steps(scenario, quantity)
                .map(steps -> steps.shifted(stepsPerHour(scenario.settings())
                        * scenario.settings().get(WeatherInputs.SHIFT_HOURS).intValue()));
    }

    private static Series year(Source source, Quantity quantity, Settings settings) {
        if (source instanceof Source.Hourly hourly) {
            return hourly.values();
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
