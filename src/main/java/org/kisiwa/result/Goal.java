package org.kisiwa.result;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.WeightInputs;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Numbers;

/** The five objectives. Each is a share for which less is better. */
@SuppressWarnings("ImmutableEnumChecker") // inputs are records that never change
public enum Goal implements Choice {
    LCOE(WeightInputs.LCOE),
    EMISSIONS(WeightInputs.EMISSIONS),
    DPSP(WeightInputs.DPSP),
    REPG(WeightInputs.REPG),
    NON_RENEWABLE(WeightInputs.NON_RENEWABLE);

    private final NumberInput weight;

    Goal(NumberInput weight) {
        this.weight = weight;
    }

    public NumberInput weight() {
        return weight;
    }

    /** This goal's weight as a share of all five. */
    public double share(Settings settings) {
        DoubleStream weights = Arrays.stream(values()).mapToDouble(goal -> settings.get(goal.weight));
        return Numbers.share(settings.get(weight), weights.sum());
    }

    /** The figure that people read for this goal. */
    public Metric metric() {
        return switch (this) {
            case LCOE -> Metric.LCOE;
            case EMISSIONS -> Metric.EMISSIONS_KG;
            case DPSP -> Metric.DPSP;
            case REPG -> Metric.REPG;
            case NON_RENEWABLE -> Metric.REF;
        };
    }

    public double of(Result result) {
        return switch (this) {
            case LCOE -> Numbers.share(result.lcoe(), result.baseline().lcoe());
            case EMISSIONS ->
                Numbers.share(result.emissionsKg(), result.baseline().emissionsKg());
            case DPSP -> result.totals().dpsp();
            case REPG -> result.totals().repg();
            case NON_RENEWABLE -> 1 - result.totals().ref();
        };
    }
}
