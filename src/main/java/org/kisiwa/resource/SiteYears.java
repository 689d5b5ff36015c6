package org.kisiwa.resource;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.input.Fact;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.ScenarioValidator;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.site.Place;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Turns a scenario's data into the year that the simulator steps through. */
public final class SiteYears {
    private static final Series NOTHING = Series.constant(ModelYear.HOURS, 0);

    private SiteYears() {}

    public static boolean isSameYear(Scenario one, Scenario other) {
        List<Input<?>> changed = Inputs.differences(one.settings(), other.settings());
        return one.data().equals(other.data()) && changed.stream().noneMatch(input -> input.is(Fact.SHAPES_YEAR));
    }

    /** The scenario must keep the {@link ScenarioValidator}. */
    public static SiteYear of(Scenario scenario) {
        Settings settings = scenario.settings();
        Series load = steps(scenario, Quantity.LOAD)
                .orElse(NOTHING)
                .times(settings.get(LoadInputs.SCALE) / (1 - settings.get(LoadInputs.LINE_LOSSES)));
        if (load.sum() <= 0) {
            throw InputException.of("conflict.zeroLoad");
        }
        SiteYear typical = withWeather(scenario, load);
        return settings.get(WeatherInputs.REAL_YEARS)
                ? typical.withRealYears(RealYears.of(scenario, typical))
                : typical;
    }

    /** A load under the one year of weather that a scenario shows. */
    static SiteYear withWeather(Scenario scenario, Series load) {
        Settings settings = scenario.settings();
        Map<Quantity, Series> weather = new EnumMap<>(Quantity.class);

        BiConsumer<Quantity, Double> add = (quantity, scale) ->
                weather(scenario, quantity).ifPresent(steps -> weather.put(quantity, steps.times(scale)));
        add.accept(Quantity.GHI, settings.get(WeatherInputs.SOLAR_SCALE));
        add.accept(Quantity.PLANE_IRRADIANCE, settings.get(WeatherInputs.SOLAR_SCALE));
        add.accept(Quantity.TEMPERATURE, 1.0);
        add.accept(Quantity.WIND_SPEED, settings.get(WeatherInputs.WIND_SCALE));
        // A river's flow is a record of its own, which the weather's shift must not move.
        steps(scenario, Quantity.RIVER_FLOW).ifPresent(flows -> weather.put(Quantity.RIVER_FLOW, flows));
        SiteYear year = new SiteYear(1.0 / stepsPerHour(settings), load, List.of(), weather);
        return year.withYields(source -> source.readyMadeIn(scenario.data())
                .flatMap(given -> weather(scenario, given))
                .orElseGet(() -> source.kwPerKw(year, settings)));
    }

    private static int stepsPerHour(Settings settings) {
        return 60 / settings.get(OperationInputs.STEP_MINUTES).intValue();
    }

    private static Optional<Series> steps(Scenario scenario, Quantity quantity) {
        Settings settings = scenario.settings();
        int count = ModelYear.HOURS * stepsPerHour(settings);
        return scenario.data()
                .get(quantity)
                .map(source -> year(source, quantity, settings).resampled(count));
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
