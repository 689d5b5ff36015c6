package org.kisiwa.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.resource.OtherYears;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.UncertaintyInputs;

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
        // Log-normal with a median of 1: being twice too high is as likely as being twice too low.
        ToDoubleBiFunction<NumberInput, Random> factor =
                (spread, stream) -> Math.exp(Math.sqrt(Math.log1p(Math.pow(s.get(spread), 2))) * stream.nextGaussian());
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
        double demand = factor.applyAsDouble(UncertaintyInputs.DEMAND, random);
        Map<VariableSource, Double> yields = new HashMap<>();
        Components.SOURCES.forEach(
                source -> yields.put(source, factor.applyAsDouble(source.spread, streamOf.apply(source))));
        SiteYear weather = s.get(UncertaintyInputs.SHUFFLE_WEATHER) ? OtherYears.shuffled(known, random) : known;
        SiteYear year = weather.withLoad(known.loadKw().times(demand))
                .withYields(source -> weather.kwPerKw(source).times(Objects.requireNonNull(yields.get(source))));
        return planned.inFuture(basis.withSettings(drawn), year);
    }

    private static Settings within(Settings settings, NumberInput input, double value) {
        return settings.with(input, input.range().nearest(value));
    }
}
