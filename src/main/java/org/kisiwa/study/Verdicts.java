package org.kisiwa.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kisiwa.model.Conventions;
import org.kisiwa.model.FinanceInputs;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.GeneratorType;
import org.kisiwa.model.Goal;
import org.kisiwa.model.Horizon;
import org.kisiwa.model.Input;
import org.kisiwa.model.Metric;
import org.kisiwa.model.NumberInput;
import org.kisiwa.model.QuoteInputs;
import org.kisiwa.model.Result;
import org.kisiwa.model.Settings;
import org.kisiwa.model.YearFigure;
import org.kisiwa.time.ModelYear;

/** What can be said of a study's rows: which is best at what, and what a reader must know. */
public final class Verdicts {
    private Verdicts() {}

    /** The rows that may be marked as best. Costs that rest on a battery life beyond belief must not win against real ones. */
    private static List<Outcome> contenders(List<Outcome> all) {
        List<Outcome> candidates = all.stream().filter(Outcome::isCandidate).toList();
        List<Outcome> credible = candidates.stream()
                .filter(each -> each.result().hasCredibleBatteryLife())
                .toList();
        return credible.isEmpty()
                        && candidates.stream()
                                .allMatch(each -> each.result().settings().isPublished())
                ? candidates
                : credible;
    }

    /** Whether no contender beats this one on a figure, where the contenders differ on it and can be compared. */
    public static boolean isBest(Outcome outcome, Metric metric, List<Outcome> all) {
        List<Outcome> candidates = contenders(all);
        boolean comparable = EnumSet.of(Metric.OBJECTIVE, Metric.LCOE_RATIO, Metric.EMISSIONS_RATIO)
                        .contains(metric)
                ? objectivesCompare(candidates)
                : !metric.unit().isMoney()
                        || distinct(candidates, each -> each.settings().get(FinanceInputs.CURRENCY)) == 1;
        if (!candidates.contains(outcome)
                || metric.better() == Metric.Better.NEITHER
                || !comparable
                || distinct(candidates, metric::digits) == 1) {
            return false;
        }
        double sign = metric.better() == Metric.Better.LOWER ? 1 : -1;
        Result best = candidates.stream()
                .map(Outcome::result)
                .min(Comparator.comparingDouble(each -> sign * metric.of(each)))
                .orElseThrow();
        return metric.digits(outcome.result()).equals(metric.digits(best));
    }

    /** What a reader must know before choosing among the rows. */
    public static List<String> notes(Study study, List<Outcome> outcomes) {
        List<String> notes = new ArrayList<>();
        if (study.kind() == Study.Kind.STAGES && outcomes.size() == 2) {
            notes.add(stageSaving(outcomes.get(0).result(), outcomes.get(1).result()));
        }
        if (outcomes.stream().anyMatch(each -> each.result().settings().isPublished())) {
            notes.add(Conventions.PUBLISHED_NOTICE);
        }
        if (Comparison.KINDS.contains(study.kind())
                && contenders(outcomes).size()
                        < outcomes.stream().filter(Outcome::isCandidate).count()) {
            notes.add("Rows whose costs rest on a battery life beyond belief are not marked as best.");
        }
        if (distinct(outcomes, each -> each.plant().generator().type()) > 1) {
            notes.add(
                    "Diesel and gas objectives are measured against different baselines, each its own generator alone. Compare them by cost per kWh and CO₂.");
        } else if (!objectivesCompare(
                outcomes.stream().filter(each -> !each.row().reference()).toList())) {
            notes.add(
                    "These rows have different baselines or weights, so their objectives cannot be compared. Compare them by cost per kWh and CO₂.");
        }
        if (outcomes.stream().map(each -> each.result().settings()).anyMatch(GeneratorInputs::hasWholesaleGas)) {
            notes.add(gasNotice(study));
        }
        if (Horizon.of(study.basis().settings()).growth() > 0
                && outcomes.stream().anyMatch(each -> each.row().reference())) {
            notes.add(
                    "The generator-only row is rated for the last year's peak from the start. An automatic baseline grows with the load, and is cheaper.");
        } else if (outcomes.stream().anyMatch(each -> each.row().reference() && restsAtTimes(each.result()))) {
            notes.add(
                    "The generator-only row stops in hours with no load. The baseline on other pages runs all year, and costs a little more.");
        }
        if (study.kind() == Study.Kind.TECHNOLOGY) {
            notes.add(rivalPrices(study.basis().settings()));
        }
        if (distinct(outcomes, each -> each.settings().get(FinanceInputs.CURRENCY)) > 1) {
            notes.add("The rows are in different currencies, and nothing is converted.");
        }
        return notes;
    }

    private static boolean restsAtTimes(Result result) {
        return result.design().generatorKw() > 0 && result.totals().generator().hours() < ModelYear.HOURS - 1;
    }

    static String gasNotice(Study study) {
        boolean quoted = study.kind() == Study.Kind.TECHNOLOGY
                && study.basis().settings().get(GeneratorInputs.TYPE) == GeneratorType.DIESEL;
        NumberInput price = GeneratorInputs.FUEL_PRICE;
        return GeneratorInputs.wholesaleGasNotice(quoted ? QuoteInputs.of(GeneratorType.MICROTURBINE, price) : price);
    }

    private static String rivalPrices(Settings settings) {
        String defaults =
                QuoteInputs.unquoted(settings).stream().map(Input::key).collect(Collectors.joining(", "));
        return "The scenario's own battery and generator keep your values. The other types take their quotes."
                + (defaults.isEmpty()
                        ? ""
                        : (FinanceInputs.isDollars(settings)
                                        ? " Still at the paper's prices of 2019: "
                                        : " A type is left out until its prices are in your currency: ")
                                + defaults + ".");
    }

    private static boolean objectivesCompare(List<Outcome> outcomes) {
        return distinct(
                        outcomes,
                        each -> List.of(
                                each.baseline().lcoe(),
                                each.baseline().emissionsKg(),
                                Arrays.stream(Goal.values())
                                        .map(goal -> goal.share(each.settings()))
                                        .toList()))
                <= 1;
    }

    private static long distinct(List<Outcome> outcomes, Function<Result, Object> property) {
        return outcomes.stream().map(Outcome::result).map(property).distinct().count();
    }

    private static String stageSaving(Result atOnce, Result staged) {
        if (!atOnce.isFeasible() || !staged.isFeasible()) {
            return staged.isFeasible()
                    ? "Only the plant in two stages meets the limits. " + YearFigure.describe(staged)
                    : "Neither way of building meets the limits.";
        }
        if (!staged.design().hasSecondStage()) {
            return "A second stage gains nothing here: the best design adds nothing later.";
        }
        Function<Metric, String> change =
                metric -> metric.unit().format(Math.abs(metric.of(staged) - metric.of(atOnce)), staged.settings())
                        + (metric.of(staged) > metric.of(atOnce) ? " more" : " less");
        return "Two stages take %s upfront, and %s over the project. %s"
                .formatted(change.apply(Metric.CAPITAL), change.apply(Metric.NPC), YearFigure.describe(staged));
    }
}
