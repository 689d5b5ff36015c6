package org.kisiwa.dayahead;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.kisiwa.flow.Step;
import org.kisiwa.simulation.Order;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The exact best powers once it is settled when the generator runs: a linear programme, solved by ojAlgo. */
final class PowerLevels {
    static {
        // ojAlgo otherwise prints a notice about the processor on standard output, where results go.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private record Hour(Variable generator, Variable charge, Variable discharge, Variable unmet) {}

    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final Problem problem;
    private final PlanningModel planning;
    private final Problem.Prices prices;

    /** Powers are in units of the mean load, so that the solver's tolerances suit a hut as well as a town. */
    private final double unitKw;

    private PowerLevels(Problem problem, Problem.Prices prices) {
        this.problem = problem;
        this.prices = prices;
        planning = problem.planning();
        unitKw = Math.max(1e-6, problem.hours().loadKw().mean());
    }

    /**
     * @param pattern a schedule whose running hours are kept
     * @param keepDirections whether battery and converter also keep their direction in each hour. If not, the programme may
     *     run them both ways at once, which the replay then undoes.
     */
    static Optional<List<Order>> best(
            Problem problem, Problem.Prices prices, double capKwh, Schedule pattern, boolean keepDirections) {
        return new PowerLevels(problem, prices).solve(capKwh, pattern.hours(), keepDirections);
    }

    private Optional<List<Order>> solve(double capKwh, List<Step> pattern, boolean keepDirections) {
        List<Hour> hours = new ArrayList<>();
        Expression allUnmet =
                model.addExpression().upper(Math.min(capKwh, problem.hours().demandKwh()) / unitKw);
        Variable stored = model.addVariable().level(problem.startKwh() / unitKw);
        for (Step step : pattern) {
            Hour hour = addHour(step, keepDirections);
            Variable next = power(planning.usableKwh, 0);
            model.addExpression()
                    .level(0)
                    .set(next, 1)
                    .set(stored, -planning.shareKeptPerHour)
                    .set(hour.charge(), -planning.chargeEfficiency)
                    .set(hour.discharge(), 1 / planning.dischargeEfficiency);
            allUnmet.set(hour.unmet(), 1);
            hours.add(hour);
            stored = next;
        }
        stored.lower(Math.min(problem.endKwh(), planning.usableKwh) / unitKw);
        Optimisation.Result solution = model.minimise();
        ToDoubleFunction<Variable> kw = variable -> unitKw * solution.doubleValue(model.indexOf(variable));
        Function<Hour, Order> order = hour -> {
            double batteryKw = kw.applyAsDouble(hour.discharge()) - kw.applyAsDouble(hour.charge());
            return new Order(kw.applyAsDouble(hour.generator()), batteryKw, kw.applyAsDouble(hour.unmet()));
        };
        boolean solved = solution.getState().isFeasible();
        return solved ? Optional.of(hours.stream().map(order).toList()) : Optional.empty();
    }

    private Hour addHour(Step step, boolean keepDirections) {
        boolean on = step.generatorKw() > 0;
        double renewable = step.renewableKw();
        boolean charging = step.chargeKw() > Order.TRACE_KW
                || (step.dischargeKw() <= Order.TRACE_KW && (step.dumpedKw() > 0 || (on && planning.charges)));
        boolean rectifying = step.invertedKw() <= Order.TRACE_KW && charging && on && planning.charges;
        Variable generator =
                power(on ? planning.ratedKw : 0, prices.generatorKwh()).lower(on ? planning.minKw / unitKw : 0);
        double mostChargeKw = on && !planning.charges
                ? Math.min(planning.batteryKw, planning.chargingSupplyKw(step.loadKw(), renewable, step.generatorKw()))
                : planning.batteryKw;
        Variable charge = power(keepDirections && !charging ? 0 : mostChargeKw, 0);
        Variable discharge = power(keepDirections && charging ? 0 : planning.batteryKw, 0);
        Variable inverted = power(keepDirections && rectifying ? 0 : Math.min(planning.converterKw, step.loadKw()), 0);
        boolean mayRectify = on && planning.charges && (!keepDirections || rectifying);
        Variable rectified = power(mayRectify ? Math.min(planning.converterKw, planning.ratedKw) : 0, 0);
        Variable direct = power(on ? step.loadKw() : 0, 0);
        // A trace of a price, so that load is not shed where that saves nothing.
        Variable unmet = power(step.loadKw(), prices.unmetKwh() + 1e-8 / unitKw);
        Variable dumpedDc =
                power(renewable + planning.batteryKw + planning.ratedKw, prices.dumpedKwh() + 1e-9 / unitKw);
        Variable dumpedAc = power(on ? planning.ratedKw : 0, planning.converterEfficiency * prices.dumpedKwh());
        model.addExpression()
                .level(step.loadKw() / unitKw)
                .set(direct, 1)
                .set(inverted, 1)
                .set(unmet, 1);
        model.addExpression()
                .level(0)
                .set(generator, 1)
                .set(direct, -1 / planning.generatorToLoadEfficiency)
                .set(rectified, -1)
                .set(dumpedAc, -1);
        model.addExpression()
                .level(renewable / unitKw)
                .set(inverted, 1 / planning.converterEfficiency)
                .set(charge, 1)
                .set(dumpedDc, 1)
                .set(discharge, -1)
                .set(rectified, -planning.converterEfficiency);
        return new Hour(generator, charge, discharge, unmet);
    }

    private Variable power(double mostKw, double pricePerKwh) {
        return model.addVariable().lower(0).upper(mostKw / unitKw).weight(1000 * pricePerKwh * unitKw);
    }
}
