package org.kisiwa.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.result.Analysis;

/** One day's best schedule under each stress, and what shifting load is worth on that day and over the year. */
public record StressCases(List<DayPlan> plans, DemandResponse onDay, DemandResponse overYear) {
    /** {@code year} comes from {@link DayPlan#yearOf}. */
    public static StressCases run(
            Analysis year, DayPlan.Request day, ToDoubleFunction<Stress> strength, Watcher watcher) {
        Map<Stress, DayPlan> plans = new EnumMap<>(Stress.class);
        for (Stress stress : Stress.values()) {
            watcher.progress((double) plans.size() / Stress.values().length, () -> stress);
            plans.put(stress, DayPlan.of(year, day.under(stress, strength.applyAsDouble(stress))));
        }
        DayPlan shifted = Objects.requireNonNull(plans.get(Stress.SHIFTED));
        DemandResponse onDay = DemandResponse.onDay(Objects.requireNonNull(plans.get(Stress.NONE)), shifted);
        double share = shifted.request().strength();
        return new StressCases(List.copyOf(plans.values()), onDay, DemandResponse.overYear(year, share));
    }
}
