package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kisiwa.data.Source;
import org.kisiwa.model.BusinessInputs;
import org.kisiwa.model.DispatchRule;
import org.kisiwa.model.Input;
import org.kisiwa.model.LifetimeInputs;
import org.kisiwa.model.Metric;
import org.kisiwa.model.OperationInputs;
import org.kisiwa.model.Result;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.SearchInputs;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Unit;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;

/** Warns of inputs on the years and on operation that do nothing as they stand, and of what they reveal. */
final class LifetimeAdvice {
    /** A battery with less of its capacity left is commonly counted as worn out. */
    private static final double WORN_HEALTH = 0.6;

    private LifetimeAdvice() {}

    static List<String> on(Scenario scenario, Result result) {
        Settings settings = scenario.settings();
        List<String> warnings = new ArrayList<>();
        List<String> idle = Stream.<Input<?>>of(
                        LifetimeInputs.LOAD_GROWTH,
                        LifetimeInputs.PV_DEGRADATION,
                        LifetimeInputs.FUEL_ESCALATION,
                        LifetimeInputs.STAGED)
                .filter(input -> !settings.isDefault(input))
                .map(Input::key)
                .toList();
        if (!idle.isEmpty() && !settings.get(LifetimeInputs.EVERY_YEAR)) {
            warnings.add("Only one year is simulated, so these do nothing: %s. Turn on %s."
                    .formatted(String.join(", ", idle), LifetimeInputs.EVERY_YEAR.key()));
        }
        if (!settings.get(LifetimeInputs.STAGED)
                && !Stream.of(LifetimeInputs.PV_COUNT, LifetimeInputs.WIND_COUNT, LifetimeInputs.BATTERY_KWH)
                        .allMatch(settings::isDefault)) {
            warnings.add(
                    "The second stage's sizes do not count, as there is only one stage. Turn on stage.enabled, or set them to 0.");
        }
        double whole =
                Metric.CAPITAL.of(result) + Metric.LATER_CAPITAL.of(result) + settings.get(BusinessInputs.NETWORK_COST);
        if (result.excessCapital() == 0
                && whole > settings.get(SearchInputs.MAX_CAPITAL).orElse(Double.POSITIVE_INFINITY)) {
            warnings.add(
                    "The budget covers only the plant that is built at the start. With the network and any second stage, the project takes "
                            + Unit.MONEY.format(whole, settings) + ".");
        }
        if (settings.get(OperationInputs.RULE) == DispatchRule.CYCLE_CHARGING
                && !result.plant().rules().cycleCharging()) {
            warnings.add(
                    "The generator may not charge the battery, so it follows the load. Turn on generator.chargesBattery for cycle charging.");
        }
        if (settings.get(OperationInputs.STEP_MINUTES) < 60
                && scenario.data().sources().values().stream()
                        .noneMatch(source -> source instanceof Source.Hourly hours
                                && hours.values().size() > ModelYear.HOURS)) {
            warnings.add(
                    "None of the data is finer than an hour, so shorter steps find no higher peaks. Import finer data, or set operation.stepMinutes to 60.");
        }
        result.years().stream()
                .filter(year -> year.batteryHealth() < WORN_HEALTH)
                .findFirst()
                .ifPresent(year -> warnings.add(
                        "By year %d the battery has only %s%% of its capacity left, and is still in service. Check battery.fadePerCycle against its life."
                                .formatted(year.year(), Numbers.percent(year.batteryHealth()))));
        return warnings;
    }
}
