package org.kisiwa.study;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.ConverterInputs;
import org.kisiwa.model.FinanceInputs;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.LifetimeInputs;
import org.kisiwa.model.LoadInputs;
import org.kisiwa.model.NumberInput;
import org.kisiwa.model.PvInputs;
import org.kisiwa.model.Result;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.WeatherInputs;
import org.kisiwa.model.WindInputs;
import org.kisiwa.sizing.Evaluator;

/** What moves one design's cost of energy most, when each input in turn is a fifth lower and a fifth higher. */
public record Tornado(Result base, List<Swing> swings) {
    public static final double CHANGE = 0.2;

    private static final int SHOWN = 10;

    private static final List<NumberInput> INPUTS = List.of(
            LoadInputs.SCALE,
            WeatherInputs.SOLAR_SCALE,
            WeatherInputs.WIND_SCALE,
            PvInputs.CAPITAL_PER_KW,
            PvInputs.OM_FRACTION,
            PvInputs.LIFE_YEARS,
            WindInputs.CAPITAL_PER_KW,
            WindInputs.OM_FRACTION,
            WindInputs.LIFE_YEARS,
            BatteryInputs.CAPITAL_PER_KWH,
            BatteryInputs.LIFE_YEARS,
            BatteryInputs.LIFE_CYCLES,
            BatteryInputs.OM_FRACTION,
            GeneratorInputs.FUEL_PRICE,
            GeneratorInputs.CAPITAL_PER_KW,
            GeneratorInputs.LIFE_HOURS,
            ConverterInputs.CAPITAL_PER_KW,
            LifetimeInputs.LOAD_GROWTH,
            LifetimeInputs.PV_DEGRADATION,
            LifetimeInputs.FUEL_ESCALATION,
            FinanceInputs.NOMINAL_RATE,
            FinanceInputs.INFLATION_RATE);

    /** The cost of energy with one input lower and higher. */
    public record Swing(NumberInput input, double lcoeIfLower, double lcoeIfHigher) {
        double reach(double lcoe) {
            return Math.max(Math.abs(lcoeIfLower - lcoe), Math.abs(lcoeIfHigher - lcoe));
        }
    }

    public static Tornado of(Scenario scenario) {
        Evaluator own = new Evaluator(scenario);
        Scenario pinned = own.pinned();
        Result base = own.evaluate(own.design());
        ToDoubleBiFunction<NumberInput, Double> lcoe = (input, factor) -> {
            double value = input.range().nearest(factor * pinned.settings().get(input));
            return own.next(pinned.with(input, value)).evaluate(base.design()).lcoe();
        };
        return new Tornado(
                base,
                INPUTS.stream()
                        .map(input -> new Swing(
                                input, lcoe.applyAsDouble(input, 1 - CHANGE), lcoe.applyAsDouble(input, 1 + CHANGE)))
                        .filter(swing -> swing.reach(base.lcoe()) > 1e-9)
                        .sorted(Comparator.comparingDouble(swing -> -swing.reach(base.lcoe())))
                        .limit(SHOWN)
                        .toList());
    }
}
