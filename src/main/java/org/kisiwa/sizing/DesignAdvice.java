package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kisiwa.model.Design;
import org.kisiwa.model.Horizon;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Result;
import org.kisiwa.model.SearchInputs;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Shortfalls;
import org.kisiwa.model.Size;
import org.kisiwa.model.Step;
import org.kisiwa.model.Unit;
import org.kisiwa.model.YearFigure;
import org.kisiwa.model.YearTotals;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;

/** What an engineer would say of a design. */
final class DesignAdvice {
    /** Fewer running hours than this do an engine no harm, however lightly it is loaded. */
    private static final double NOTABLE_HOURS = 200;

    /** A starting charge that serves more of the demand than this flatters the year. */
    private static final double NOTABLE_FREE_SHARE = 0.01;

    /** A generator this much larger than the peak load can shrink and still carry it. */
    private static final double OVERSIZED = 1.3;

    private static final double SHORT_BATTERY_LIFE_YEARS = 2;

    private DesignAdvice() {}

    static List<String> on(Result result, List<Step> steps) {
        List<String> warnings = new ArrayList<>();
        if (result.excessDpsp() > 0 && !result.years().isEmpty()) {
            warnings.add(YearFigure.describeUnmet(result));
        } else if (result.excessDpsp() > 0) {
            warnings.add(
                    "Unmet load is %s, above the limit of %s: power falls short in %s. Enlarge the plant, or raise search.maxDpsp."
                            .formatted(
                                    Metric.DPSP.format(result),
                                    result.settings().display(SearchInputs.MAX_DPSP),
                                    result.totals().shortfalls().describe()));
        }
        if (result.excessCapital() > 0) {
            warnings.add(
                    "The upfront cost of %s is above the budget of %s. Shrink the plant, or raise search.maxCapital."
                            .formatted(
                                    Metric.CAPITAL.format(result),
                                    Unit.MONEY.format(
                                            result.settings()
                                                    .get(SearchInputs.MAX_CAPITAL)
                                                    .orElseThrow(),
                                            result.settings())));
        }
        for (Size size : Size.values()) {
            result.settings()
                    .get(size.max())
                    .ifPresent(max -> onBound(result, size, max).ifPresent(warnings::add));
        }
        weakBackup(result, steps).ifPresent(warnings::add);
        startingCharge(result).ifPresent(warnings::add);
        minimumLoad(result, steps).ifPresent(warnings::add);
        converter(result, steps).ifPresent(warnings::add);
        batteryLife(result).ifPresent(warnings::add);
        return warnings;
    }

    /** What only the search knows: that nothing was feasible, and where its automatic bounds ended up. */
    static List<String> onSearch(Result best, SearchBox box) {
        List<String> warnings = new ArrayList<>();
        if (!best.isFeasible() && best.settings().get(SearchInputs.MAX_CAPITAL).isPresent()) {
            warnings.add(
                    "No design within the budget is feasible. This one comes closest. Raise search.maxCapital or search.maxDpsp, or let the search size the generator.");
        } else if (!best.isFeasible()) {
            warnings.add(
                    "No design within the search bounds is feasible: none keeps unmet load within its limit. This one comes closest."
                            + " Allow a larger generator, converter or bounds, or raise search.maxDpsp.");
        }
        Size generator = Size.GENERATOR;
        if (!best.settings().get(generator.searched())
                && best.design().generatorKw() > 0
                && !Stream.of(generator.min(), generator.max()).allMatch(best.settings()::isDefault)) {
            warnings.add(
                    "The generator's bounds have no effect, because its rating is fixed. Turn on search.sizeGenerator.");
        }
        box.variables()
                .forEach(size -> onBound(best, size, box.axis(size).max()).ifPresent(warnings::add));
        return warnings;
    }

    private static Optional<String> onBound(Result result, Size size, double max) {
        Settings settings = result.settings();
        double top = size.isCount() && settings.get(SearchInputs.WHOLE_UNITS) ? Math.floor(max) : max;
        if (!size.isSearched(settings)
                || top <= settings.get(size.min())
                || Math.abs(result.design().get(size) - top) > 1e-4 * top) {
            return Optional.empty();
        }
        return Optional.of(
                "%s: the design sits on the upper search bound of %s, so a better one may lie beyond it. Raise %s."
                        .formatted(
                                size.input().label(),
                                size.max().unit().format(top, settings),
                                size.max().key()));
    }

    /** The peak of any year, where {@code steps} are those of the first. */
    private static double peakKw(Result result, List<Step> steps) {
        return Horizon.of(result.settings()).highestLoadFactor()
                * steps.stream().mapToDouble(Step::loadKw).max().orElse(0);
    }

    private static Optional<String> weakBackup(Result result, List<Step> steps) {
        double ratedKw = result.design().generatorKw();
        double peakKw = peakKw(result, steps);
        if (ratedKw == 0 || ratedKw >= peakKw * (1 - 1e-9)) {
            return Optional.empty();
        }
        Shortfalls shortfalls = result.totals().shortfalls();
        return Optional.of(
                "The generator of %s kW cannot carry the load alone, which peaks at %s kW. %s For a full backup, set %s to the peak or more."
                        .formatted(
                                Numbers.readable(ratedKw),
                                Numbers.readable(peakKw),
                                shortfalls.any()
                                        ? "Power falls short in " + shortfalls.describe() + "."
                                        : "If the battery is empty or the converter fails, customers are cut off.",
                                (Size.GENERATOR.isSearched(result.settings())
                                                ? Size.GENERATOR.min()
                                                : Size.GENERATOR.input())
                                        .key()));
    }

    private static Optional<String> startingCharge(Result result) {
        YearTotals year = result.totals();
        double share = (result.plant().battery().startKwh(result.design().batteryKwh()) - year.endStoredKwh())
                / year.demandKwh();
        if (!result.years().isEmpty() || !(share > NOTABLE_FREE_SHARE)) {
            return Optional.empty();
        }
        return Optional.of(
                "The battery ends the year with less charge than it began with, by %s%% of the demand. One simulated year counts that energy as free in every year. Lower battery.socStart."
                        .formatted(Numbers.percent(share)));
    }

    private static Optional<String> minimumLoad(Result result, List<Step> steps) {
        double minKw =
                result.plant().generator().minLoadFraction() * result.design().generatorKw();
        long running = steps.stream().filter(step -> step.generatorKw() > 0).count();
        long idling = steps.stream()
                .filter(step -> step.generatorKw() > 0 && step.generatorKw() <= minKw)
                .count();
        if (result.totals().generator().hours() < NOTABLE_HOURS
                || 2 * idling <= running
                || minKw >= result.design().generatorKw()) {
            return Optional.empty();
        }
        boolean mayShrink = result.design().generatorKw() > OVERSIZED * peakKw(result, steps)
                || result.plant().rules().cycleCharging();
        return Optional.of(
                "The generator is at its minimum load in most of its running hours, which wastes fuel and fouls an engine."
                        + (mayShrink ? " Try a smaller one." : " Try cycle charging, under the operating rules."));
    }

    private static Optional<String> converter(Result result, List<Step> steps) {
        Design design = result.design();
        double ratedKw = result.plant().converter().ratedKw();
        if (!design.hasDcParts() && !design.hasSecondStage()) {
            return Optional.of(
                            "The converter costs money and has nothing to convert, because the plant has no PV, wind or battery. Set converter.ratedKw to auto.")
                    .filter(warning -> Metric.CONVERTER_KW.of(result) > 0
                            && !result.settings().isPublished());
        }
        long limited = steps.stream()
                .filter(step -> step.shortfall() == Step.Shortfall.CONVERTER)
                .count();
        double growth = Horizon.of(result.settings()).highestLoadFactor();
        double peakKw = peakKw(result, steps);
        boolean outgrown = growth > 1 && ratedKw < peakKw * (1 - 1e-9);
        if ((limited == 0 && !outgrown) || !design.hasDcParts()) {
            return Optional.empty();
        }
        if (outgrown) {
            return Optional.of("The load's peak grows to %s kW, beyond the converter's %s kW. Raise converter.ratedKw."
                    .formatted(Numbers.readable(peakKw), Numbers.readable(ratedKw)));
        }
        return Optional.of(
                ("The converter is too small: at %s kW it holds back energy that the load needs in %s hours a year."
                                + " The load peaks at %s kW; raise converter.ratedKw.")
                        .formatted(
                                Numbers.readable(ratedKw),
                                Numbers.readable((double) limited * ModelYear.HOURS / steps.size()),
                                Numbers.readable(peakKw)));
    }

    private static Optional<String> batteryLife(Result result) {
        double years = result.batteryLifeYears();
        if (!result.hasCredibleBatteryLife()) {
            return Optional.of(
                    ("The battery is costed as lasting %s, which is beyond belief: age or cycling would end it after %s years."
                                    + " Set battery.replaceBy to earlier.")
                            .formatted(
                                    Double.isFinite(years) ? Numbers.readable(years) + " years" : "for ever",
                                    Numbers.readable(result.physicalBatteryLifeYears())));
        }
        if (years < SHORT_BATTERY_LIFE_YEARS) {
            return Optional.of(
                    "The battery wears out every %s years. Check battery.lifeCycles and battery.lifeYears, or try a larger one."
                            .formatted(Numbers.readable(years)));
        }
        return Optional.empty();
    }
}
