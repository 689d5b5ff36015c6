package org.kisiwa.scenario;

import java.util.Optional;
import org.kisiwa.data.Quantity;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.plant.Size;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.time.ModelYear;

/** The rules between inputs, and between inputs and data. Each component adds its own. */
public final class ScenarioValidator {
    private ScenarioValidator() {}

    /** Refuses the first conflict found, naming the inputs in it. */
    public static void check(Scenario scenario) {
        site(scenario);
        Components.ALL.forEach(component -> component.validate(scenario.settings(), scenario.data()));
        time(scenario.settings());
        currency(scenario.settings());
        BusinessInputs.validate(scenario.settings());
        FundingInputs.validate(scenario.settings());
        weights(scenario.settings());
        Components.SIZES.forEach(size -> bounds(size, scenario.settings()));
    }

    public static Optional<Message> conflictIn(Scenario scenario) {
        return InputException.refusalOf(() -> check(scenario));
    }

    private static void site(Scenario scenario) {
        if (!scenario.data().has(Quantity.LOAD)) {
            throw InputException.of("conflict.noLoad");
        }
        if (scenario.data().isSynthetic(Quantity.GHI)
                && Place.of(scenario.settings()).isEmpty()) {
            throw InputException.of("conflict.noPosition", SiteInputs.LATITUDE.name(), SiteInputs.LONGITUDE.name());
        }
    }

    private static void time(Settings settings) {
        if (!ModelYear.STEPS_MINUTES.contains(
                settings.get(OperationInputs.STEP_MINUTES).intValue())) {
            throw InputException.of("conflict.step", OperationInputs.STEP_MINUTES.name());
        }
        if (settings.get(LifetimeInputs.EVERY_YEAR) && settings.isPublished()) {
            throw InputException.of(
                    "conflict.publishedYears", LifetimeInputs.EVERY_YEAR.name(), GeneralInputs.CONVENTIONS.name());
        }
        if (Horizon.isStaged(settings)) {
            settings.requireOrder(LifetimeInputs.STAGE_YEAR, FinanceInputs.YEARS, true);
        }
    }

    private static void currency(Settings settings) {
        if (GeneralInputs.isDollars(settings)
                && settings.get(GeneralInputs.PER_DOLLAR).orElse(1) != 1) {
            throw InputException.of("conflict.dollarRate", GeneralInputs.PER_DOLLAR);
        }
    }

    private static void weights(Settings settings) {
        if (WeightInputs.ALL.stream().allMatch(weight -> settings.get(weight).equals(0.0))) {
            throw InputException.of("conflict.noWeights", WeightInputs.LCOE.name());
        }
        if (DispatchInputs.WEIGHTS.stream().allMatch(weight -> settings.get(weight) == 0)) {
            throw InputException.of("conflict.noDayWeights", DispatchInputs.COST.name());
        }
    }

    private static void bounds(Size size, Settings settings) {
        settings.requireOrder(size.min(), size.max(), true);
        double least = settings.get(size.min());
        double most = settings.get(size.max()).orElse(Double.POSITIVE_INFINITY);
        if (size.isCount() && settings.get(SearchInputs.WHOLE_UNITS) && Math.ceil(least) > most) {
            throw InputException.of(
                    "conflict.noWholeNumber",
                    size.min().withValue(least),
                    size.max().withValue(most),
                    SearchInputs.WHOLE_UNITS.name());
        }
    }
}
