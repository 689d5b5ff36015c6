package org.kisiwa.sizing;

import java.util.List;
import java.util.Optional;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Design;
import org.kisiwa.model.Goal;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Numbers;
import org.kisiwa.model.Result;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.WeightInputs;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Monitor;
import org.kisiwa.solver.Workers;

/**
 * What the weights cost: the design that a search found, beside the cheapest that keeps the same limits.
 *
 * @param cheapest judged by the scenario's own weights, like any other design
 */
public record PriceOfWeights(Result chosen, Analysis cheapest) {
    /** Costs of energy that differ by less than this share are the same to a buyer, and within the search's own error. */
    private static final double SAME_COST = 0.001;

    /** Two searches that both end on the limit of unmet load differ by less than this share of it, as 0.998% does from 0.997%. */
    private static final double SAME_UNMET = 0.01;

    private static final double ROUNDING = 1e-9;

    /** Searches again with all the weight on the cost of energy. Empty if nothing was feasible. */
    public static Optional<PriceOfWeights> find(Analysis optimum, long seed, Workers workers, Monitor monitor) {
        Result chosen = optimum.result();
        if (!chosen.isFeasible() || !Double.isFinite(chosen.lcoe())) {
            return Optional.empty();
        }
        Scenario scenario = optimum.scenario();
        if (Goal.LCOE.share(scenario.settings()) == 1) {
            return Optional.of(new PriceOfWeights(chosen, optimum));
        }
        Scenario costOnly = scenario;
        for (Goal goal : Goal.values()) {
            costOnly = costOnly.with(goal.weight(), goal == Goal.LCOE ? 1.0 : 0.0);
        }
        Evaluator evaluator = new Evaluator(costOnly, optimum::year);
        Design design = Sizer.optimize(
                        evaluator, new Sizer.Plan(Method.PSO, seed, List.of(chosen.design())), workers, monitor)
                .analysis()
                .result()
                .design();
        Analysis found = evaluator.next(scenario.withSearched(design)).analyse();
        return Optional.of(new PriceOfWeights(
                chosen, found.result().isFeasible() && found.result().lcoe() < chosen.lcoe() ? found : optimum));
    }

    /** How much more the chosen design costs over its life. */
    public double extraCost() {
        return chosen.costs().npc() - cheapest.result().costs().npc();
    }

    public boolean costsMore() {
        return chosen.lcoe() > (1 + SAME_COST) * cheapest.result().lcoe();
    }

    /** Whether the extra money buys neither less emissions nor less unmet load. */
    public boolean buysNothing() {
        Result other = cheapest.result();
        return costsMore()
                && other.emissionsKg() <= chosen.emissionsKg() * (1 + ROUNDING)
                && other.worstDpsp() <= chosen.worstDpsp() * (1 + SAME_UNMET) + ROUNDING;
    }

    /** Whether a design on show is still the chosen one, under inputs that pose the same problem. */
    public boolean appliesTo(Analysis shown) {
        return shown.result().design().equals(chosen.design())
                && cheapest.scenario().posesSameProblem(shown.scenario());
    }

    /** {@link #describe} in one line, for where the chosen design's own figures are in sight. */
    public String summary() {
        if (!costsMore()) {
            return describe();
        }
        return "Your weights make energy %s%% more expensive. The cheapest design costs %s over its life, and %s."
                .formatted(
                        percentMore(),
                        Metric.NPC.format(cheapest.result()),
                        buysNothing()
                                ? "is no worse on emissions and unmet load"
                                : "emits %s with %s unmet"
                                        .formatted(
                                                Metric.EMISSIONS_KG.format(cheapest.result()),
                                                Metric.WORST_DPSP.format(cheapest.result())));
    }

    public String describe() {
        if (!costsMore()) {
            return "Your weights cost nothing: no design that meets the limits gives cheaper energy.";
        }
        Result other = cheapest.result();

        return "Your weights make energy %s%% more expensive. The cheapest design that meets the limits (%s) costs %s, or %s over its life. Its emissions are %s, and its unmet load is %s."
                .formatted(
                        percentMore(),
                        other.design().describe(),
                        both(Metric.LCOE),
                        both(Metric.NPC),
                        both(Metric.EMISSIONS_KG),
                        both(Metric.WORST_DPSP));
    }

    public List<String> warnings() {
        if (!buysNothing()) {
            return List.of();
        }
        boolean dumpsMore = chosen.settings().get(WeightInputs.REPG) > 0
                && cheapest.result().operation().repg() > chosen.operation().repg();
        return List.of(
                "The cheapest design that meets the limits is no worse on emissions and unmet load, and energy from this one costs %s%% more. Take the cheapest, or %s."
                        .formatted(
                                percentMore(),
                                dumpsMore
                                        ? "lower weights.repg, which pays to avoid dumping energy that is free"
                                        : "raise weights.lcoe"));
    }

    private String both(Metric metric) {
        return metric.format(cheapest.result()) + " against " + metric.format(chosen);
    }

    private String percentMore() {
        return Numbers.percent(chosen.lcoe() / cheapest.result().lcoe() - 1);
    }
}
