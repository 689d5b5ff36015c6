package org.kisiwa.sizing;

import java.util.List;
import java.util.Optional;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.evaluation.LifeCheck;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.WeightInputs;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Monitor;
import org.kisiwa.solver.Workers;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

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
        Optimum cheapest = Sizer.optimize(evaluator, plan, workers, monitor);
        Design design = cheapest.analysis().result().design();
        Analysis found = evaluator.next(optimum.scenario().withSearched(design)).analyse();
        return cheapest.isFeasible() && found.result().lcoe() < optimum.result().lcoe() ? found : optimum;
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

    /** Whether the search was not allowed to leave the generator out. */
    public boolean keepsBackup() {
        return Backup.isKept(chosen.settings()) && chosen.design().has(Components.GENERATOR);
    }

    /** Whether any goal but cost counts. */
    public boolean hasWeights() {
        return Goal.LCOE.share(chosen.settings()) < 1;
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

    /** The cheapest design often has a small battery, with no margin for fade. */
    private boolean agesWorse() {
        return !isNoWorse(cheapestAgedDpsp, chosenAgedDpsp)
                && !isNoWorse(cheapestAgedDpsp, cheapest.result().worstDpsp());
    }

    private Text ageing() {
        return Message.of("weights.ageing", Amount.percent(cheapestAgedDpsp), Amount.percent(chosenAgedDpsp))
                .onlyIf(agesWorse());
    }

    /** Whether a design on show is still the chosen one, under inputs that pose the same problem. */
    public boolean appliesTo(Analysis shown) {
        return shown.result().design().equals(chosen.design())
                && cheapest.scenario().posesSameProblem(shown.scenario());
    }

    /** {@link #describe} in short, for where the chosen design's own figures are in sight. */
    public Message summary() {
        if (!costsMore()) {
            return describe();
        }
        Result other = cheapest.result();
        Message cheaper = buysNothing()
                ? Message.of(agesWorse() ? "weights.noWorseWhileNew" : "weights.noWorse", Metric.NPC.format(other))
                : Message.of(
                        "weights.cheaper",
                        Metric.NPC.format(other),
                        Metric.EMISSIONS_KG.format(other),
                        Metric.WORST_DPSP.format(other));
        return Message.of("weights.price", percentMore()).followedBy(cheaper, ageing());
    }

    public Message describe() {
        if (!costsMore()) {
            return keepsBackup()
                    ? Message.of("weights.backup")
                    : Message.of(hasWeights() ? "weights.free" : "weights.costOnly");
        }
        Shortfalls shortfalls = cheapest.result().totals().shortfalls();
        return Message.of("weights.price", percentMore())
                .followedBy(
                        Message.of(
                                "weights.cheapest",
                                cheapest.result().design().describe(),
                                both(Metric.LCOE),
                                both(Metric.NPC)),
                        Message.of(
                                shortfalls.any() ? "weights.serviceShort" : "weights.service",
                                both(Metric.EMISSIONS_KG),
                                both(Metric.WORST_DPSP),
                                shortfalls.describe()),
                        ageing());
    }

    public List<Message> warnings() {
        if (!buysNothing()) {
            return List.of();
        }
        boolean dumpsMore = chosen.settings().get(WeightInputs.REPG) > 0
                && cheapest.result().totals().repg() > chosen.totals().repg();
        Text change = dumpsMore
                ? Message.of("weights.lowerRepg", WeightInputs.REPG)
                : Message.of("weights.raiseLcoe", WeightInputs.LCOE);
        return List.of(
                agesWorse()
                        ? Message.warning(
                                "weights.wastedWhileNew", percentMore(), ageing(), LifetimeInputs.EVERY_YEAR, change)
                        : Message.warning("weights.wasted", percentMore(), change));
    }

    private Text both(Metric metric) {
        return Message.of("weights.against", metric.format(cheapest.result()), metric.format(chosen));
    }

    private Text percentMore() {
        return Amount.percent(chosen.lcoe() / cheapest.result().lcoe() - 1);
    }
}
