package org.kisiwa.sizing;

import java.util.Optional;
import org.kisiwa.model.Input;
import org.kisiwa.model.LifetimeInputs;
import org.kisiwa.model.Metric;
import org.kisiwa.model.OperatingRules;
import org.kisiwa.model.Result;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.SearchInputs;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteYear;

/**
 * A design that keeps its limit on unmet load in the one simulated year, and misses it later, as its battery ages.
 *
 * @param life the same design through every year, with no growth
 */
public record LifeCheck(Result life) {

    /** Empty if the design holds through its life, or if its own result says already that it does not. */
    public static Optional<LifeCheck> failureOf(Scenario scenario, SiteYear year, Result oneYear) {
        Settings settings = scenario.settings();
        if (!oneYear.years().isEmpty()
                || settings.isPublished()
                || oneYear.excessDpsp() > 0
                || !reliesOnBattery(oneYear, year)) {
            return Optional.empty();
        }
        // These inputs do nothing while one year is simulated, and another warning says so.
        for (Input<?> input : LifetimeInputs.CHANGE) {
            settings = settings.reset(input);
        }
        Scenario everyYear =
                scenario.withSettings(settings.reset(LifetimeInputs.STAGED).with(LifetimeInputs.EVERY_YEAR, true));
        return Optional.of(new Evaluator(everyYear, () -> year).evaluate(oneYear.design()))
                .filter(life -> life.excessDpsp() > 0)
                .map(LifeCheck::new);
    }

    /** A generator that may always run and can carry the peak leaves no load unmet, whatever the battery does. */
    private static boolean reliesOnBattery(Result result, SiteYear year) {
        OperatingRules rules = result.plant().rules();
        return result.design().batteryKwh() > 0
                && (result.design().generatorKw() < year.loadKw().max() || rules.quietFromH() != rules.quietToH());
    }

    public String describe() {
        return "The design keeps its limit on unmet load only while the battery is new. As the battery ages, unmet load passes %s in year %s and reaches %s in year %d, even if the load never grows."
                .formatted(
                        life.settings().display(SearchInputs.MAX_DPSP),
                        Metric.OUTGROWN_YEAR.format(life),
                        Metric.WORST_DPSP.format(life),
                        life.worstYear());
    }

    String warning() {
        return describe() + " Turn on finance.simulateEveryYear, and optimize again.";
    }
}
