package org.kisiwa.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kisiwa.advice.Explanation;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** A layer of the dispatch stack. Those above zero add up to the load; the two below are what it did not need. */
public record Flow(Text label, Color color, ToDoubleFunction<Step> power) {
    static final Flow CHARGING = new Flow(Message.of("chart.charging"), Palette.CHARGING, Step::chargeKw);
    static final Flow DUMPED = new Flow(Message.of("chart.dumped"), Palette.DUMPED, Step::dumpedKw);

    static final List<Flow> TO_LOAD = toLoad();
    static final List<Flow> SURPLUS = List.of(CHARGING, DUMPED);
    public static final List<Flow> ALL =
            Stream.concat(TO_LOAD.stream(), SURPLUS.stream()).toList();

    private static List<Flow> toLoad() {
        List<Flow> flows = new ArrayList<>();
        for (VariableSource source : Components.SOURCES) {
            int index = flows.size();
            flows.add(of(source, step -> step.servedBySource(index)));
        }
        flows.add(of(Components.STORAGE, Step::servedByBattery));
        for (Component generator : Components.GENERATORS) {
            int index = Components.GENERATORS.indexOf(generator);
            flows.add(of(generator, step -> step.servedByGenerator(index)));
        }
        flows.add(new Flow(Message.of("chart.unmet"), Palette.UNMET, Step::unmetKw));
        return List.copyOf(flows);
    }

    private static Flow of(Component part, ToDoubleFunction<Step> power) {
        return new Flow(part, Palette.of(part), power);
    }

    public double kw(Step step) {
        return power.applyAsDouble(step);
    }

    /** False for the flow of a part that files leave out, because the design does not have it. */
    boolean isInFilesOf(Design design) {
        return !(label instanceof Component part) || Components.inFiles(design).contains(part);
    }

    boolean occursIn(List<Step> steps) {
        return steps.stream().anyMatch(step -> kw(step) > Explanation.TRACE_KW);
    }
}
