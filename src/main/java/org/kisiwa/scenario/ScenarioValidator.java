package org.kisiwa.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.Conventions;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.plant.Size;
import org.kisiwa.plant.SoldSizes;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.time.ModelYear;

/** The rules between inputs, and between inputs and data. Each component adds its own. */
public final class ScenarioValidator {
    private ScenarioValidator() {}

    /** Refuses the first conflict found, naming the inputs in it. */
    public static void check(Scenario scenario) {
        site(scenario);
        Components.ALL.forEach(component -> component.validate(scenario.settings(), scenario.data()));
        time(scenario.settings());
        paperPlant(scenario.settings());
        DeferrableInputs.validate(scenario.settings());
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

    /** The paper's equations have no AC sources, and its generator feeds the DC bus. */
    private static void paperPlant(Settings settings) {
        if (settings.isPublished()) {
            Stream<Input<?>> ofParts =
                    Components.ALL.stream().flatMap(component -> component.beyondPaper(settings).stream());
            List<Input<?>> beyond = Stream.concat(
                            ofParts,
                            Stream.of(DeferrableInputs.KWH_PER_DAY).filter(input -> !settings.isDefault(input)))
                    .toList();
            if (!beyond.isEmpty()) {
                throw InputException.of(
                        "conflict.beyondPaper", GeneralInputs.CONVENTIONS, Conventions.STANDARD.quoted(), beyond);
            }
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
        SoldSizes sold = size.component().soldSizes(settings);
        if (!sold.isAny()
                && size.isSearched(settings)
                && sold.numberFrom(least) > sold.numberUpTo(Math.min(most, 2 * Range.SIZE.max()))) {
            throw InputException.of(
                    "conflict.noSoldSize",
                    size.min().withValue(least),
                    size.max().name());
        }
        if (size.isCount() && settings.get(SearchInputs.WHOLE_UNITS) && Math.ceil(least) > most) {
            throw InputException.of(
                    "conflict.noWholeNumber",
                    size.min().withValue(least),
                    size.max().withValue(most),
                    SearchInputs.WHOLE_UNITS.name());
        }
    }
}
