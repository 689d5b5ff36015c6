package org.kisiwa.model;

import java.util.Arrays;
import java.util.Optional;
import org.kisiwa.data.Quantity;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.time.ModelYear;

/** The rules between inputs, and between inputs and data. */
public final class ScenarioValidator {
    private final Scenario scenario;
    private final Settings settings;
    private final OldWording wording;

    private ScenarioValidator(Scenario scenario, OldWording wording) {
        this.scenario = scenario;
        this.settings = scenario.settings();
        this.wording = wording;
    }

    /** Refuses the first conflict found, naming the inputs in it. */
    public static void check(Scenario scenario, OldWording wording) {
        ScenarioValidator rules = new ScenarioValidator(scenario, wording);
        rules.equipment();
        rules.totals();
        rules.goals();
        rules.site();
    }

    public static Optional<String> conflictIn(Scenario scenario, OldWording wording) {
        return InputException.refusalOf(() -> check(scenario, wording));
    }

    private void equipment() {
        ordered(BatteryInputs.SOC_MIN, BatteryInputs.SOC_MAX, false);
        ordered(BatteryInputs.SOC_MIN, BatteryInputs.SOC_START, true);
        ordered(BatteryInputs.SOC_START, BatteryInputs.SOC_MAX, true);
        ordered(WindInputs.CUT_IN_MS, WindInputs.RATED_MS, false);
        ordered(WindInputs.RATED_MS, WindInputs.CUT_OUT_MS, true);
        PowerCurve curve = settings.get(WindInputs.POWER_CURVE);
        double unitKw = settings.get(WindInputs.UNIT_KW);
        // Turbines are priced by their rating, so a curve in watts, or of another turbine, would give energy for
        // nothing.
        if (curve.isGiven() && !Range.of(0.5, 2).contains(curve.kw().max() / unitKw)) {
            throw new InputException(
                    "%s peaks at %s kW, far from %s. Give the curve in kW, and the same turbine's rating."
                            .formatted(
                                    wording.name(WindInputs.POWER_CURVE),
                                    Numbers.readable(curve.kw().max()),
                                    wording.withValue(WindInputs.UNIT_KW, unitKw)));
        }
    }

    private void totals() {
        if (!ModelYear.STEPS_MINUTES.contains(
                settings.get(OperationInputs.STEP_MINUTES).intValue())) {
            throw new InputException(wording.name(OperationInputs.STEP_MINUTES) + " must be 60, 30, 15, 10 or 5.");
        }
        if (settings.get(LifetimeInputs.EVERY_YEAR) && settings.isPublished()) {
            throw new InputException("The published equations know one year only. Turn %s off, or set %s to standard."
                    .formatted(wording.name(LifetimeInputs.EVERY_YEAR), wording.name(Inputs.CONVENTIONS)));
        }
        if (Horizon.isStaged(settings)) {
            ordered(LifetimeInputs.STAGE_YEAR, FinanceInputs.YEARS, true);
        }
    }

    private void goals() {
        if (Arrays.stream(Goal.values()).allMatch(goal -> settings.get(goal.weight()) == 0)) {
            throw new InputException(
                    "All five weights are zero, so no design is better than another. Raise one, such as %s."
                            .formatted(wording.name(WeightInputs.LCOE)));
        }
        if (DispatchInputs.WEIGHTS.stream().allMatch(weight -> settings.get(weight) == 0)) {
            throw new InputException(
                    "All four day-ahead weights are zero, so no schedule is better than another. Raise one, such as %s."
                            .formatted(wording.name(DispatchInputs.COST)));
        }
        for (Size size : Size.values()) {
            ordered(size.min(), size.max(), true);
            double least = settings.get(size.min());
            double most = settings.get(size.max()).orElse(Double.POSITIVE_INFINITY);
            if (size.isCount() && settings.get(SearchInputs.WHOLE_UNITS) && Math.ceil(least) > most) {
                throw new InputException("No whole number lies between %s and %s. Widen them, or turn %s off."
                        .formatted(
                                wording.withValue(size.min(), least),
                                wording.withValue(size.max(), most),
                                wording.name(SearchInputs.WHOLE_UNITS)));
            }
        }
    }

    private void site() {
        if (!scenario.data().has(Quantity.LOAD)) {
            throw new InputException("There is no load. Give a load file or a daily profile.");
        }
        if (Place.of(settings).isPresent()) {
            return;
        }
        String mend = " needs the site's position. Give %s and %s"
                .formatted(wording.name(SiteInputs.LATITUDE), wording.name(SiteInputs.LONGITUDE));
        if (scenario.data().isSynthetic(Quantity.GHI)) {
            throw new InputException("Making hourly sunshine from monthly means" + mend + ".");
        }
        if (settings.get(PvInputs.TILT_DEG).orElse(0) > 0
                && scenario.data().has(Quantity.GHI)
                && !settings.isPublished()) {
            throw new InputException(
                    "A tilted array" + mend + ", or set " + wording.name(PvInputs.TILT_DEG) + " to auto.");
        }
    }

    private <A, B> void ordered(Numeric<A> lower, Numeric<B> upper, boolean mayEqual) {
        double low = lower.number(settings.get(lower)).orElse(Double.NEGATIVE_INFINITY);
        double high = upper.number(settings.get(upper)).orElse(Double.POSITIVE_INFINITY);
        if (mayEqual ? low > high : low >= high) {
            throw new InputException("%s must %s %s. Lower the first or raise the second."
                    .formatted(
                            wording.withValue(lower, low),
                            mayEqual ? "not be above" : "be below",
                            wording.withValue(upper, high)));
        }
    }
}
