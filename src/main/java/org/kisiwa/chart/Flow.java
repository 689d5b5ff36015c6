package org.kisiwa.chart;

import java.awt.Color;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kisiwa.model.Step;
import org.kisiwa.sizing.Explanation;

/** The layers of the dispatch stack. Those above zero add up to the load; the two below are what it did not need. */
@SuppressWarnings("ImmutableEnumChecker") // colours and these functions never change
public enum Flow {
    PV("PV", Palette.PV, step -> step.servedBy(step.pvKw())),
    WIND("Wind", Palette.WIND, step -> step.servedBy(step.windKw())),
    BATTERY("Battery", Palette.BATTERY, step -> step.servedBy(step.dischargeKw())),
    GENERATOR("Generator", Palette.GENERATOR, Step::directKw),
    UNMET("Unmet", Palette.UNMET, Step::unmetKw),
    CHARGING("Charging", Palette.CHARGING, Step::chargeKw),
    DUMPED("Dumped", Palette.DUMPED, Step::dumpedKw);

    static final List<Flow> TO_LOAD = List.of(PV, WIND, BATTERY, GENERATOR, UNMET);
    static final List<Flow> SURPLUS = List.of(CHARGING, DUMPED);

    private final String label;
    private final Color color;
    private final ToDoubleFunction<Step> kw;

    Flow(String label, Color color, ToDoubleFunction<Step> kw) {
        this.label = label;
        this.color = color;
        this.kw = kw;
    }

    public String label() {
        return label;
    }

    public Color color() {
        return color;
    }

    public double kw(Step step) {
        return kw.applyAsDouble(step);
    }

    boolean occursIn(List<Step> steps) {
        return steps.stream().anyMatch(step -> kw(step) > Explanation.TRACE_KW);
    }
}
