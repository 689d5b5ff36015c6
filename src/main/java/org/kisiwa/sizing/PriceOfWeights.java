package org.kisiwa.sizing;

import java.util.List;
import java.util.Optional;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Design;
import org.kisiwa.model.Goal;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Result;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Shortfalls;
import org.kisiwa.model.WeightInputs;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Monitor;
import org.kisiwa.solver.Workers;
import org.kisiwa.text.Numbers;

/**
 * What the weights cost: the design that a search found, beside the cheapest that keeps the same limits.
 *
 * @param cheapest judged by the scenario's own weights, like any other design
 * @param chosenAgedDpsp the worst unmet load through its life, which one simulated year does not show
 */
public record PriceOfWeights(Result chosen, Analysis cheapest, double chosenAgedDpsp, double cheapestAgedDpsp) {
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
        Analysis cheapest =
                Goal.LCOE.share(chosen.settings()) == 1 ? optimum : cheapestBeside(optimum, seed, workers, monitor);
        return Optional.of(new PriceOfWeights(chosen, cheapest, agedDpsp(optimum), agedDpsp(cheapest)));
    }

    private static Analysis cheapestBeside(Analysis optimum, long seed, Workers workers, Monitor monitor) {
        Scenario costOnly = optimum.scenario();
        for (Goal goal : Goal.values()) {
            costOnly = costOnly.with(goal.weight(), goal == Goal.LCOE ? 1.0 : 0.0);
        }
        Evaluator evaluator = new Evaluator(costOnly, optimum::year);
        Sizer.Plan plan =
                new Sizer.Plan(Method.PSO, seed, List.of(optimum.result().design()));
        Design design = Sizer.optimize(evaluator, plan, workers, monitor)
                .analysis()
                .result()
                .design();
        Analysis found = evaluator.next(optimum.scenario().withSearched(design)).analyse();
        return found.result().isFeasible()
                        && found.result().lcoe() < optimum.result().lcoe()
                ? found
                : optimum;
    }

    private static double agedDpsp(Analysis design) {
        return LifeCheck.throughLife(design.scenario(), design.year(), design.result())
                .worstDpsp();
    }

    /** How much more the chosen design costs over its life. */
    public double extraCost() {
        return chosen.costs().npc() - cheapest.result().costs().npc();
    }

    public boolean costsMore() {
        return chosen.lcoe() > (1 + SAME_COST) * cheapest.result().lcoe();
    }

    /** Whether the extra money buys neither less emissions nor less unmet load, in the years that were simulated. */
    private boolean buysNothing() {
        Result other = cheapest.result();
        return costsMore()
                && other.emissionsKg() <= chosen.emissionsKg() * (1 + ROUNDING)
                && isNoWorse(other.worstDpsp(), chosen.worstDpsp());
    }

    private static boolean isNoWorse(double dpsp, double thanDpsp) {
        return dpsp <= thanDpsp * (1 + SAME_UNMET) + ROUNDING;
    }

    /** The cheapest design often has a small battery, with no margin for fade. Empty if that does not set it back. */
    private String ageing() {
        boolean agesWorse = !isNoWorse(cheapestAgedDpsp, chosenAgedDpsp)
                && !isNoWorse(cheapestAgedDpsp, cheapest.result().worstDpsp());
        return agesWorse
                ? " But as the cheapest ages, its unmet load reaches %s%%, against %s%%."
                        .formatted(Numbers.percent(cheapestAgedDpsp), Numbers.percent(chosenAgedDpsp))
                : "";
    }

    /** Whether a design on show is still the chosen one, under inputs that pose the same problem. */
    public boolean appliesTo(Analysis shown) {
        return shown.result().design().equals(chosen.design())
                && cheapest.scenario().posesSameProblem(shown.scenario());
    }

    /** {@link #describe} in short, for where the chosen design's own figures are in sight. */
    public String summary() {
        if (!costsMore()) {
            return describe();
        }
        Result other = cheapest.result();
        return "Your weights make energy %s%% more expensive. The cheapest design costs %s over its life, and %s.%s"
                .formatted(
                        percentMore(),
                        Metric.NPC.format(other),
                        buysNothing()
                                ? "is no worse on emissions and unmet load" + whileNew()
                                : "emits %s with %s unmet"
                                        .formatted(Metric.EMISSIONS_KG.format(other), Metric.WORST_DPSP.format(other)),
                        ageing());
    }

    public String describe() {
        if (!costsMore()) {
            return "Your weights cost nothing: no design that meets the limits gives cheaper energy.";
        }
        Shortfalls shortfalls = cheapest.result().totals().shortfalls();
        return "Your weights make energy %s%% more expensive. The cheapest design that meets the limits (%s) costs %s, or %s over its life. Its emissions are %s, and its unmet load is %s%s.%s"
                .formatted(
                        percentMore(),
                        cheapest.result().design().describe(),
                        both(Metric.LCOE),
                        both(Metric.NPC),
                        both(Metric.EMISSIONS_KG),
                        both(Metric.WORST_DPSP),
                        shortfalls.any() ? ": power falls short in " + shortfalls.describe() : "",
                        ageing());
    }

    public List<String> warnings() {
        if (!buysNothing()) {
            return List.of();
        }
        boolean dumpsMore = chosen.settings().get(WeightInputs.REPG) > 0
                && cheapest.result().totals().repg() > chosen.totals().repg();
        String weights = dumpsMore
                ? "lower weights.repg, which pays to avoid dumping energy that is free"
                : "raise weights.lcoe";
        String advice = ageing().isEmpty()
                ? " Take the cheapest, or " + weights + "."
                : ageing() + " Turn on finance.simulateEveryYear, and " + weights + ".";
        return List.of(
                "The cheapest design that meets the limits is no worse on emissions and unmet load%s, and energy from this one costs %s%% more.%s"
                        .formatted(whileNew(), percentMore(), advice));
    }

    private String whileNew() {
        return ageing().isEmpty() ? "" : " while it is new";
    }

    private String both(Metric metric) {
        return metric.format(cheapest.result()) + " against " + metric.format(chosen);
    }

    private String percentMore() {
        return Numbers.percent(chosen.lcoe() / cheapest.result().lcoe() - 1);
    }
}
