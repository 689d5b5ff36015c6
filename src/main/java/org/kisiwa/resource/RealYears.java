package org.kisiwa.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.WeatherRecord;
import org.kisiwa.input.Fact;
import org.kisiwa.input.Input;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.plant.WeatherYear;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.site.WeatherInputs;

/** Works out the yields of each year of a site's weather record. */
public final class RealYears {
    private static final List<Input<?>> SHAPING = Inputs.ALL.stream()
            .filter(input -> input.is(Fact.SHAPES_YEAR)
                    && !LoadInputs.ALL.contains(input)
                    && !input.equals(WeatherInputs.REAL_YEARS))
            .toList();

    /** Nearly every edit and every row of a study leaves the weather as it was, and twenty years cost more than the simulation. */
    private static final AtomicReference<@Nullable Known> LATEST = new AtomicReference<>();

    private record Known(List<Object> basis, List<WeatherYear> years) {}

    private RealYears() {}

    /** In the order of {@link WeatherRecord#years}, and empty where the site has one year. {@code typical} is the scenario's own year. */
    public static List<WeatherYear> of(Scenario scenario, SiteYear typical) {
        return WeatherRecord.of(scenario.data())
                .map(record -> of(scenario, record, typical))
                .orElse(List.of());
    }

    private static List<WeatherYear> of(Scenario scenario, WeatherRecord record, SiteYear typical) {
        List<Object> basis = new ArrayList<>(scenario.data().sources().entrySet().stream()
                .filter(each -> each.getKey() != Quantity.LOAD)
                .map(each -> Map.entry(each.getKey(), each.getValue()))
                .toList());
        SHAPING.forEach(input -> basis.add(scenario.settings().get(input)));
        Known known = LATEST.get();
        if (known == null || !known.basis().equals(basis)) {
            known = new Known(
                    basis,
                    record.years().stream()
                            .map(year -> one(scenario.withData(record.in(year)), year, typical))
                            .toList());
            LATEST.set(known);
        }
        return known.years();
    }

    /** A yield that is the same in every year, as that of a river that is not there, is held once. */
    private static WeatherYear one(Scenario inThatYear, int calendarYear, SiteYear typical) {
        SiteYear own = SiteYears.withWeather(inThatYear, typical.loadKw());
        return WeatherYear.of(
                calendarYear,
                own.withYields(source -> own.kwPerKw(source).equals(typical.kwPerKw(source))
                        ? typical.kwPerKw(source)
                        : own.kwPerKw(source)));
    }
}
