package org.kisiwa.evaluation;

import java.util.Optional;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.OperatingRules;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.result.Metric;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.text.Message;

/**
 * A design that keeps its limit on unmet load in the one simulated year, and misses it later, as it ages.
 *
 * @param life the same design through every year, with no growth
 * @param inRealYears whether those years differ in their weather too
 */
public record LifeCheck(Result life, boolean inRealYears) {

    /** Empty if the design holds through its life, or if its own result says already that it does not. */
    public static Optional<LifeCheck> failureOf(Scenario scenario, SiteYear year, Result oneYear) {
        return Optional.of(oneYear)
                .filter(Result::isReliable)
                .map(result -> throughLife(scenario, year, result))
                .filter(life -> !life.isReliable())
                .map(life -> new LifeCheck(life, !year.realYears().isEmpty()));
    }

    /** The design through every year, or the given result where ageing cannot change its unmet load. */
    public static Result throughLife(Scenario scenario, SiteYear year, Result result) {
        Settings settings = scenario.settings();
        if (!result.years().isEmpty() || settings.isPublished() || !reliesOnAgeingParts(result, year)) {
            return result;
        }
        // Growth and a second stage are plans, and no wear. Another warning says that they do nothing in one year.
        Settings ageing = settings.reset(LifetimeInputs.LOAD_GROWTH)
                .reset(LifetimeInputs.STAGED)
                .with(LifetimeInputs.EVERY_YEAR, true);
        return new Evaluator(scenario.withSettings(ageing), () -> year).evaluate(result.design());
    }

    /** A generator that may always run and can carry the peak leaves no load unmet, whatever the other parts do. */
    private static boolean reliesOnAgeingParts(Result result, SiteYear year) {
        OperatingRules rules = result.plant().rules();
        return (result.design().batteryKwh() > 0
                        || degrades(result)
                        || !year.realYears().isEmpty())
                && (result.design().generatorKw()
                                < year.loadKw().max()
                                        + result.plant().deferrable().drainKw()
                        || rules.quietFromH() != rules.quietToH());
    }

    private static boolean degrades(Result result) {
        return result.plant().sources().stream().anyMatch(source -> source.degradationPerYear() > 0);
    }

    public Message describe() {
        if (life.exceedsHours()) {
            return Message.warning("years.keptWhileNew", Metric.OUTGROWN_YEAR.format(life))
                    .followedBy(ReliabilityLimits.hoursWarning(life));
        }
        return Message.warning(
                inRealYears ? "years.realWeather" : degrades(life) ? "years.partsAge" : "years.batteryFades",
                life.settings().display(SearchInputs.MAX_DPSP),
                Metric.OUTGROWN_YEAR.format(life),
                Metric.WORST_DPSP.format(life),
                life.worstYear());
    }

    Message warning() {
        return describe().followedBy(Message.of("years.simulateAll", LifetimeInputs.EVERY_YEAR));
    }
}
