package org.kisiwa.sizing;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.ChoiceInput;
import org.kisiwa.model.Conventions;
import org.kisiwa.model.ConverterInputs;
import org.kisiwa.model.Design;
import org.kisiwa.model.FinanceInputs;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.GeneratorType;
import org.kisiwa.model.Horizon;
import org.kisiwa.model.Input;
import org.kisiwa.model.Place;
import org.kisiwa.model.PvInputs;
import org.kisiwa.model.Result;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteYear;
import org.kisiwa.model.TypeQuotes;
import org.kisiwa.model.WeatherInputs;
import org.kisiwa.model.WindInputs;
import org.kisiwa.resource.Loads;
import org.kisiwa.resource.SunCheck;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** What an engineer would say of a scenario's data and assumptions. */
final class InputAdvice {
    /** Outside western China, hardly any clock is further than this from the sun. */
    private static final double FURTHEST_NOON_H = 1.9;

    private final SiteData data;
    private final Settings settings;
    private final IdleInputs idle;
    private final List<String> warnings = new ArrayList<>();

    private InputAdvice(Scenario scenario) {
        data = scenario.data();
        settings = scenario.settings();
        idle = new IdleInputs(scenario);
    }

    static List<String> on(Scenario scenario, SiteYear year, Result result) {
        InputAdvice advice = new InputAdvice(scenario);
        advice.conventions(result);
        advice.realRate(result);
        advice.timeZone();
        advice.sun(year);
        Loads.implausiblePeak(year.loadKw()).ifPresent(advice.warnings::add);
        Design design = result.design();
        advice.missingData(new Design(
                design.pvCount() + design.later().pvCount(),
                design.windCount() + design.later().windCount(),
                0,
                0));
        advice.warnings.addAll(advice.idle.warnings());
        advice.generator(year, result);
        advice.currency();
        TypeQuotes.TYPES.forEach(advice::type);
        return advice.warnings;
    }

    private void conventions(Result result) {
        if (!settings.isPublished()) {
            return;
        }
        warnings.add(Conventions.PUBLISHED_NOTICE);
        if (result.costs().finance().realRate() < 0) {
            warnings.add(
                    "With inflation above the discount rate, the paper's replacement formula grows without limit, so these costs mean little. Set conventions to standard.");
        }
    }

    private void realRate(Result result) {
        double rate = result.costs().finance().realRate();
        if (rate < 0) {
            warnings.add(
                    ("The real discount rate is negative (%s%% a year), because inflation is above the discount rate. No investor accepts that,"
                                    + " and it makes energy look far too cheap. finance.nominalRate must include inflation: raise it above finance.inflationRate.")
                            .formatted(Numbers.readable(100 * rate)));
        }
    }

    /** Sunshine that is made for a wrong zone, or moved to it, agrees with that zone, so only the longitude can tell. */
    private void timeZone() {
        Place.of(settings)
                .filter(place -> Math.abs(place.solarNoonH() - 12) > FURTHEST_NOON_H)
                .ifPresent(place -> warnings.add(
                        "With this longitude and time zone the sun is highest at %s, so sun and load may be hours apart. Check site.longitude and site.utcOffsetH."
                                .formatted(LocalTime.MIDNIGHT.plusMinutes(Math.round(60 * place.solarNoonH())))));
    }

    private void sun(SiteYear year) {
        Series sun = year.weather(Quantity.GHI).orElse(year.pvKwPerKw());
        int shiftH = SunCheck.shiftToNoonH(sun, Place.of(settings));
        if (shiftH != 0) {
            warnings.add(SunCheck.describe(sun)
                    + " The weather may be in another time zone than the load. If so, set weather.shiftHours to "
                    + Numbers.plain(settings.get(WeatherInputs.SHIFT_HOURS) + shiftH) + ".");
        }
        year.weather(Quantity.GHI).flatMap(SunCheck::implausibleSum).ifPresent(warnings::add);
    }

    private void missingData(Design design) {
        if (design.pvCount() > 0 && !data.has(Quantity.PV_YIELD)) {
            if (!data.has(Quantity.GHI) && !data.has(Quantity.PLANE_IRRADIANCE)) {
                warnings.add("The site has no sunshine data, so the PV modules cost money and give nothing.");
            } else if (!data.has(Quantity.TEMPERATURE)) {
                warnings.add("The site has no temperature data, so PV output assumes air at 25 °C.");
            }
        }
        if (design.windCount() > 0 && !data.has(Quantity.WIND_YIELD) && !data.has(Quantity.WIND_SPEED)) {
            warnings.add("The site has no wind data, so the turbines cost money and give nothing.");
        }
    }

    private void generator(SiteYear year, Result result) {
        if (GeneratorInputs.hasWholesaleGas(settings)) {
            warnings.add(GeneratorInputs.wholesaleGasNotice(GeneratorInputs.FUEL_PRICE));
        }
        double peakKw = year.loadKw().max() * Horizon.of(settings).highestLoadFactor();
        if (result.baseline().ratedKw() < peakKw) {
            warnings.add(
                    "The generator-only baseline of %s kW could not carry the peak load of %s kW, so it looks too cheap. Raise generator.baselineKw."
                            .formatted(Numbers.readable(result.baseline().ratedKw()), Numbers.readable(peakKw)));
        }
    }

    private void type(ChoiceInput<?> type) {
        TypeQuotes.lookalike(settings, type)
                .ifPresent(other -> warnings.add(
                        "%s is %s, but most of its values are the defaults of %s. If the type was changed in a text editor, change it back there, and then change it in Kisiwa."
                                .formatted(type.key(), settings.display(type), other.label())));
    }

    private void currency() {
        if (!FinanceInputs.isDollars(settings)) {
            String dollars = Stream.of(
                            PvInputs.CAPITAL_PER_KW,
                            WindInputs.CAPITAL_PER_KW,
                            BatteryInputs.CAPITAL_PER_KWH,
                            GeneratorInputs.CAPITAL_PER_KW,
                            GeneratorInputs.FUEL_PRICE,
                            ConverterInputs.CAPITAL_PER_KW,
                            GeneratorInputs.START_COST,
                            GeneratorInputs.STOP_COST,
                            settings.get(GeneratorInputs.TYPE) == GeneratorType.DIESEL
                                    ? GeneratorInputs.OM_PER_KW_HOUR
                                    : GeneratorInputs.OM_PER_KWH,
                            FinanceInputs.GRID_PRICE_PER_KWH,
                            FinanceInputs.GRID_EXTENSION_PER_KM)
                    .filter(price ->
                            settings.isDefault(price) && idle.reasonFor(price).isEmpty())
                    .map(Input::key)
                    .collect(Collectors.joining(", "));
            if (!dollars.isEmpty()) {
                warnings.add("Naming a currency converts nothing. These prices are still the US-dollar defaults: "
                        + dollars + ".");
            }
        }
    }
}
