package org.kisiwa;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.ChoiceInput;
import org.kisiwa.model.ConverterInputs;
import org.kisiwa.model.FinanceInputs;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.Inputs;
import org.kisiwa.model.Numeric;
import org.kisiwa.model.OperationInputs;
import org.kisiwa.model.PvInputs;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Settings;
import org.kisiwa.model.WeatherInputs;
import org.kisiwa.model.WindInputs;
import org.kisiwa.text.Choice;
import org.kisiwa.time.ModelYear;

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
        Stream.of(OperationInputs.RESERVE_LOAD, OperationInputs.RESERVE_PV, OperationInputs.RESERVE_WIND)
                .forEach(share -> draws.orZero(share, 0.5));
        return SITE.withSettings(
                draws.settings.withNumber(OperationInputs.STEP_MINUTES, ModelYear.STEPS_MINUTES.get((int)
                        (seed % ModelYear.STEPS_MINUTES.size()))));
    }

    private Settings draw() {
        choose(Inputs.CONVENTIONS);
        choose(BatteryInputs.TYPE);
        choose(GeneratorInputs.TYPE);
        choose(BatteryInputs.REPLACE_BY);
        settings = settings.with(GeneratorInputs.CHARGES_BATTERY, random.nextBoolean());
        orZero(PvInputs.COUNT, 500);
        orZero(WindInputs.COUNT, 10);
        orZero(BatteryInputs.CAPACITY_KWH, 400);
        orZero(GeneratorInputs.RATED_KW, 30);
        orZero(ConverterInputs.RATED_KW, 25);
        orZero(GeneratorInputs.MIN_LOAD_FRACTION, 1);
        orZero(BatteryInputs.FADE_PER_CYCLE, 0.01);
        orZero(FinanceInputs.NOMINAL_RATE, 0.2);
        orZero(FinanceInputs.INFLATION_RATE, 0.2);
        between(FinanceInputs.YEARS, 1, 40);
        between(ConverterInputs.EFFICIENCY, 0.7, 1);
        between(BatteryInputs.C_RATE, 0.05, 1);
        between(BatteryInputs.SOC_START, 0.5, 0.9);
        between(BatteryInputs.LIFE_YEARS, 0.5, 30);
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
