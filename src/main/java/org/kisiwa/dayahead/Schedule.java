package org.kisiwa.dayahead;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.flow.Step;

/**
 * Some hours of operation with their figures.
 *
 * @param cost fuel, servicing, starts and stops, and these hours' share of fixed upkeep
 */
public record Schedule(
        List<Step> hours,
        GeneratorUsage generator,
        double objective,
        double cost,
        double costRatio,
        double fuel,
        double emissionsKg,
        double emissionsRatio,
        double dpsp,
        double repg,
        double ref) {
    public Schedule {
        hours = List.copyOf(hours);
    }

    public double sum(ToDoubleFunction<Step> flow) {
        return hours.stream().mapToDouble(flow).sum();
    }

    public double endKwh() {
        return hours.get(hours.size() - 1).storedKwh();
    }

    /** Whether the two leave another share of the load unmet, so that their costs do not buy the same thing. */
    public boolean servesOtherwiseThan(Schedule other) {
        return Math.abs(dpsp - other.dpsp) > 1e-4;
    }
}
