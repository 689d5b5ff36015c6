package org.kisiwa.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.plant.WeatherYear;
import org.kisiwa.resource.OtherYears;
import org.kisiwa.resource.YieldSpread;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.UncertaintyInputs;
import org.kisiwa.time.Series;

/** Draws the ways in which a plan may turn out: other weather, demand, yields and prices. */
public final class Futures {
    private Futures() {}

    /** The seed of each future in a set. A longer set begins with the futures of a shorter one. */
    public static List<Long> seeds(long seedOfSet, int count) {
        return new SplittableRandom(seedOfSet).longs(count).boxed().toList();
    }

    /** The same seed gives the same future. Automatic ratings stay as planned. */
    public static Evaluator draw(Evaluator planned, long seed) {
        Random random = new Random(seed);
        Map<Component, Random> ownStreams = new HashMap<>();
        Function<Component, Random> streamOf = part -> Components.newness(part) == 0
                ? random
                : ownStreams.computeIfAbsent(
                        part,
                        any -> new Random(new SplittableRandom(seed + part.key().hashCode()).nextLong()));
        Scenario basis = planned.scenario();
        SiteYear known = planned.year();
        Settings s = basis.settings();

        ToDoubleBiFunction<NumberInput, Random> factor =
                (spread, stream) -> logNormal(s.get(spread), stream.nextGaussian());
        double fuel = factor.applyAsDouble(UncertaintyInputs.FUEL, random);
        Settings drawn = s;
        for (BackupGenerator generator : Equipment.GENERATORS) {
            drawn = within(drawn, generator.fuelPrice, s.get(generator.fuelPrice) * fuel);
        }
        double growth = s.get(LifetimeInputs.LOAD_GROWTH) + s.get(UncertaintyInputs.GROWTH) * random.nextGaussian();
        drawn = within(drawn, LifetimeInputs.LOAD_GROWTH, growth);
        for (Component component : Components.ALL) {
            NumberInput price = component.price();
            drawn = within(
                    drawn,
                    price,
                    s.get(price) * factor.applyAsDouble(UncertaintyInputs.EQUIPMENT, streamOf.apply(component)));
        }
        double demand = demandFactor(s, random.nextGaussian());
        boolean yearsVary = !known.realYears().isEmpty()
                && (s.get(UncertaintyInputs.SHUFFLE_WEATHER) || s.get(LifetimeInputs.EVERY_YEAR));
        Series yields = Series.of(Components.SOURCES.stream()
                .mapToDouble(source -> logNormal(
                        yearsVary ? spreadOfMean(source, known, s) : s.get(source.spread),
                        streamOf.apply(source).nextGaussian()))
                .toArray());
        SiteYear weather = yearsVary ? inRealYears(known, s, yields, random) : inOneYear(known, s, yields, random);
        return planned.inFuture(
                basis.withSettings(drawn), weather.withLoad(known.loadKw().times(demand)));
    }

    /** With a median of 1: being twice too high is as likely as being twice too low. */
    private static double logNormal(double spread, double normal) {
        return Math.exp(Math.sqrt(Math.log1p(Math.pow(spread, 2))) * normal);
    }

    /** The lower half may have a spread of its own, which puts one future in ten below the low demand. The median stays 1. */
    private static double demandFactor(Settings s, double normal) {
        OptionalDouble low = s.get(UncertaintyInputs.LOW_DEMAND);
        return low.isPresent() && normal < 0
                ? Math.pow(low.getAsDouble(), -normal / YieldSpread.ONE_IN_TEN)
                : logNormal(s.get(UncertaintyInputs.DEMAND), normal);
    }

    /** Real years bring the weather's own spread, so a factor with the whole spread would count it twice. */
    private static double spreadOfMean(VariableSource source, SiteYear known, Settings s) {
        List<WeatherYear> years = known.realYears();
        return YieldSpread.of(Series.generate(years.size(), i -> years.get(i).kwhPerKw(source)), s.get(source.spread))
                .ofMean();
    }

    private static SiteYear inOneYear(SiteYear known, Settings s, Series factors, Random random) {
        SiteYear weather = s.get(UncertaintyInputs.SHUFFLE_WEATHER) ? OtherYears.shuffled(known, random) : known;
        return weather.withYields(source -> weather.kwPerKw(source)
                .times(known.kwhPerKw(source) == 0 ? 1 : factors.get(Components.SOURCES.indexOf(source))));
    }

    /** Each year of the project is any whole year of the record, so that its dark spells stay as long as they were. */
    private static SiteYear inRealYears(SiteYear known, Settings s, Series factors, Random random) {
        List<WeatherYear> record = known.realYears();
        Stream<WeatherYear> years = s.get(UncertaintyInputs.SHUFFLE_WEATHER)
                ? random.ints(Horizon.of(s).years(), 0, record.size()).mapToObj(record::get)
                : record.stream();
        List<WeatherYear> scaled = years.map(year -> year.scaled(factors)).toList();
        return known.in(scaled.get(0)).withRealYears(scaled);
    }

    private static Settings within(Settings settings, NumberInput input, double value) {
        return settings.with(input, input.range().nearest(value));
    }
}
