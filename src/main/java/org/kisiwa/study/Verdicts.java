package org.kisiwa.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.finance.Horizon;
import org.kisiwa.input.Conventions;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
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
        boolean published = candidates.stream().allMatch(each -> each.settings().isPublished());
        return credible.isEmpty() && published ? candidates : credible;
    }

    /** Whether no contender beats this one on a figure, where the contenders differ on it and can be compared. */
    public static boolean isBest(Outcome outcome, Metric metric, List<Outcome> all) {
        List<Outcome> candidates = contenders(all);
        Set<Metric> relative = Set.of(Metric.OBJECTIVE, Metric.LCOE_RATIO, Metric.EMISSIONS_RATIO);
        boolean comparable = relative.contains(metric)
                ? objectivesCompare(candidates)
                : !metric.unit().isMoney()
                        || distinct(candidates, each -> each.settings().get(GeneralInputs.CURRENCY)) == 1;
        if (!candidates.contains(outcome)
                || metric.better() == Metric.Better.NEITHER
                || !comparable
                || distinct(candidates, metric::digits) == 1) {
            return false;
        }
        double sign = metric.better() == Metric.Better.LOWER ? 1 : -1;
        Outcome best = Collections.min(candidates, Comparator.comparingDouble(each -> sign * metric.of(each.result())));
        return metric.digits(outcome.result()).equals(metric.digits(best.result()));
    }

    /** What a reader must know before choosing among the rows. */
    public static List<Message> notes(Study study, List<Outcome> outcomes) {
        List<Message> notes = new ArrayList<>();
        if (study.kind() == Study.Kind.STAGES && outcomes.size() == 2) {
            notes.add(stageSaving(outcomes.get(0), outcomes.get(1)));
        }
        if (outcomes.stream().anyMatch(each -> each.settings().isPublished())) {
            notes.add(Conventions.PUBLISHED_NOTICE);
        }
        long candidates = outcomes.stream().filter(Outcome::isCandidate).count();
        if (Comparison.KINDS.contains(study.kind()) && contenders(outcomes).size() < candidates) {
            notes.add(Message.of("compare.notCredible"));
        }
        if (distinct(outcomes, each -> each.plant().generator().type()) > 1) {
            notes.add(Message.of("compare.fuels"));
        } else if (!objectivesCompare(
                outcomes.stream().filter(each -> !each.row().reference()).toList())) {
            notes.add(Message.of("compare.baselines"));
        }
        if (outcomes.stream().map(Outcome::settings).anyMatch(Equipment.GENERATOR::hasWholesaleGas)) {
            notes.add(gasNotice(study));
        }
        if (Horizon.of(study.basis().settings()).growth() > 0
                && outcomes.stream().anyMatch(each -> each.row().reference())) {
            notes.add(Message.of("compare.growingBaseline"));
        } else if (outcomes.stream().anyMatch(each -> each.row().reference() && restsAtTimes(each.result()))) {
            notes.add(Message.of("compare.restingBaseline"));
        }
        if (study.kind() == Study.Kind.SYSTEM) {
            notes.addAll(Systems.notes(study.basis().settings(), outcomes));
        }
        if (study.kind() == Study.Kind.TECHNOLOGY) {
            notes.add(rivalPrices(study.basis().settings()));
        }
        if (distinct(outcomes, each -> each.settings().get(GeneralInputs.CURRENCY)) > 1) {
            notes.add(Message.of("compare.currencies"));
        }
        return notes;
    }

    private static boolean restsAtTimes(Result result) {
        return result.design().generatorKw() > 0 && result.totals().generator().hours() < ModelYear.HOURS - 1;
    }

    static Message gasNotice(Study study) {
        boolean quoted = study.kind() == Study.Kind.TECHNOLOGY
                && study.basis().settings().get(Equipment.GENERATOR.type) == GeneratorType.DIESEL;
        NumberInput price = Equipment.GENERATOR.fuelPrice;
        return BackupGenerator.wholesaleGasNotice(
                quoted ? Equipment.GENERATOR.quotes.of(GeneratorType.MICROTURBINE, price) : price);
    }

    private static Message rivalPrices(Settings settings) {
        List<NumberInput> defaults = Components.COMPARED_TYPES.stream()
                .flatMap(quotes -> quotes.unquoted(settings).stream())
                .filter(price -> settings.get(price) > 0)
                .toList();
        Message unquoted =
                Message.of(GeneralInputs.defaultsSuit(settings) ? "compare.oldPrices" : "compare.leftOut", defaults);
        return Message.of("compare.quotes").followedBy(unquoted.onlyIf(!defaults.isEmpty()));
    }

    private static boolean objectivesCompare(List<Outcome> outcomes) {
        return distinct(outcomes, Verdicts::scaleOfObjective) <= 1;
    }

    private static List<Object> scaleOfObjective(Result result) {
        Stream<Double> shares = Arrays.stream(Goal.values()).map(goal -> goal.share(result.settings()));
        return List.of(result.baseline().lcoe(), result.baseline().emissionsKg(), shares.toList());
    }

    private static long distinct(List<Outcome> outcomes, Function<Result, Object> property) {
        return outcomes.stream().map(Outcome::result).map(property).distinct().count();
    }

    private static Message stageSaving(Outcome inOneStage, Outcome inTwoStages) {
        Result atOnce = inOneStage.result();
        Result staged = inTwoStages.result();
        if (!inTwoStages.isFeasible()) {
            return Message.of("compare.stages.neither");
        }
        if (!inOneStage.isFeasible()) {
            return Message.of("compare.stages.only").followedBy(YearFigure.describe(staged));
        }
        if (!staged.design().hasSecondStage()) {
            return Message.of("compare.stages.noGain");
        }
        Function<Metric, Text> change = metric -> Message.of(
                metric.of(staged) > metric.of(atOnce) ? "compare.more" : "compare.less",
                metric.unit().format(Math.abs(metric.of(staged) - metric.of(atOnce)), staged.settings()));
        return Message.of("compare.stages.saving", change.apply(Metric.CAPITAL), change.apply(Metric.NPC))
                .followedBy(YearFigure.describe(staged));
    }
}
