package org.kisiwa;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.input.ChoiceInput;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.Choice;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Seeded plants of every kind, with absent parts and odd rates among them. */
public final class RandomScenarios {
    private static final Scenario SITE = Fixtures.timbila("");

    private final Random random;
    private Settings settings = SITE.settings();

    private RandomScenarios(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    public static Scenario of(long seed) {
        return SITE.withSettings(new RandomScenarios(seed).draw());
    }

    /** The same, under any operating rules and time step. */
    public static Scenario withRules(long seed) {
        RandomScenarios draws = new RandomScenarios(seed);
        draws.draw();
        draws.choose(OperationInputs.RULE);
        draws.between(OperationInputs.SET_POINT_SOC, 0, 1);
        draws.orZero(OperationInputs.MIN_RUN_HOURS, 6);
        draws.orZero(OperationInputs.QUIET_FROM_HOUR, 24);
        draws.orZero(OperationInputs.QUIET_TO_HOUR, 24);
        Stream.of(OperationInputs.RESERVE_LOAD, Equipment.PV.reserve, Equipment.WIND.reserve)
                .forEach(share -> draws.orZero(share, 0.5));
        return SITE.withSettings(
                draws.settings.withNumber(OperationInputs.STEP_MINUTES, ModelYear.STEPS_MINUTES.get((int)
                        (seed % ModelYear.STEPS_MINUTES.size()))));
    }

    /** The same, with any of the parts that the paper's plant does not have, on either bus. */
    public static Scenario withEveryPart(long seed) {
        RandomScenarios draws = new RandomScenarios(~seed);
        draws.settings = withRules(seed)
                .settings()
                .reset(GeneralInputs.CONVENTIONS)
                .withNumber(OperationInputs.STEP_MINUTES, seed % 5 == 0 ? 30 : 60);
        draws.addParts();
        return SITE.withSettings(draws.settings);
    }

    private void addParts() {
        settings = settings.with(Equipment.PV.acFraction, List.of(0.0, 0.4, 1.0).get(random.nextInt(3)))
                .with(OperationInputs.BATTERY_FIRST, random.nextBoolean())
                .with(Equipment.CONVERTER.coversInverters, random.nextInt(4) == 0)
                .with(Equipment.HYDRO.monthlyFlow, Series.generate(12, month -> 0.1 * random.nextDouble()));
        choose(Equipment.WIND.coupling);
        between(Equipment.PV.inverterRatio, 1, 2);
        orZero(Equipment.CONVERTER.standby, 0.03);
        orZero(Equipment.HYDRO.designFlow, 0.06);
        orZero(DeferrableInputs.KWH_PER_DAY, 80);
        for (BackupGenerator generator : Equipment.GENERATORS.subList(1, 3)) {
            choose(generator.type);
            orZero(generator.ratedKw, 12);
            between(generator.capitalPerKw, 100, 900);
            between(generator.minLoadFraction, 0, 0.6);
        }
    }

    private Settings draw() {
        choose(GeneralInputs.CONVENTIONS);
        choose(Equipment.BATTERY.type);
        settings = settings.with(Equipment.GENERATOR.type, GeneratorType.values()[random.nextInt(2)]);
        choose(Equipment.BATTERY.replaceBy);
        settings = settings.with(Equipment.GENERATOR.chargesBattery, random.nextBoolean());
        orZero(Equipment.PV.count, 500);
        orZero(Equipment.WIND.count, 10);
        orZero(Equipment.BATTERY.capacityKwh, 400);
        orZero(Equipment.GENERATOR.ratedKw, 30);
        orZero(Equipment.CONVERTER.ratedKw, 25);
        orZero(Equipment.GENERATOR.minLoadFraction, 1);
        orZero(Equipment.BATTERY.fadePerCycle, 0.01);
        orZero(FinanceInputs.NOMINAL_RATE, 0.2);
        orZero(FinanceInputs.INFLATION_RATE, 0.2);
        between(FinanceInputs.YEARS, 1, 40);
        between(Equipment.CONVERTER.efficiency, 0.7, 1);
        between(Equipment.BATTERY.cRate, 0.05, 1);
        between(Equipment.BATTERY.socStart, 0.5, 0.9);
        between(Equipment.BATTERY.lifeYears, 0.5, 30);
        between(WeatherInputs.SEED, 0, 1000);
        return settings;
    }

    private <E extends Enum<E> & Choice> void choose(ChoiceInput<E> input) {
        settings = settings.with(
                input, input.options().get(random.nextInt(input.options().size())));
    }

    private void orZero(Numeric<?> input, double max) {
        between(input, 0, random.nextInt(4) == 0 ? 0 : max);
    }

    private void between(Numeric<?> input, double min, double max) {
        double value = min + (max - min) * random.nextDouble();
        settings = settings.withNumber(input, input.range().whole() ? Math.rint(value) : value);
    }
}
