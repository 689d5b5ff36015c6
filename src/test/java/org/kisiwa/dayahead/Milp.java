package org.kisiwa.dayahead;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kisiwa.simulation.Order;
import org.kisiwa.time.Series;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;

/**
 * The day-ahead problem as a mixed-integer programme, written apart from the scheduler to check it. The objective is
 * linear at the given prices.
 */
final class Milp {
    private Milp() {}

    static Optional<Schedule> solve(Problem problem, Problem.Prices prices) {
        System.setProperty("shut.up.ojAlgo", "true");
        PlanningModel h = problem.planning();
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.time_abort = 60_000;
        model.options.integer(IntegerStrategy.newConfigurable().withParallelism(() -> 1));
        Series renewable = h.renewableKw(problem.hours());
        DoubleFunction<Variable> flow =
                price -> model.addVariable().lower(0).upper(1e4).weight(1e3 * price);
        Expression cap = model.addExpression().upper(problem.allowedUnmetKwh());
        Variable stored = model.addVariable().level(problem.startKwh());
        Variable wasOn = model.addVariable().level(problem.startsOn() ? 1 : 0);
        List<List<Variable>> hours = new ArrayList<>();
        for (int t = 0; t < problem.hours().steps(); t++) {
            double loadKw = problem.hours().loadKw().get(t);
            Variable on = model.addVariable().binary().weight(1e3 * prices.runningHour());
            Variable g = flow.apply(prices.generatorKwh());
            Variable direct = flow.apply(0);
            Variable inverted = flow.apply(0);
            Variable rectified = flow.apply(0).upper(h.charges ? 1e4 : 0);
            Variable charge = flow.apply(0);
            Variable discharge = flow.apply(0);
            Variable unmet = flow.apply(0);
            Variable next = flow.apply(0).upper(h.usableKwh);
            model.addExpression().upper(0).set(g, 1).set(on, -h.ratedKw);
            model.addExpression().lower(0).set(g, 1).set(on, -h.minKw);
            model.addExpression()
                    .level(0)
                    .set(on, 1)
                    .set(wasOn, -1)
                    .set(flow.apply(prices.start()), -1)
                    .set(flow.apply(prices.stop()), 1);
            either(model, charge, discharge, h.batteryKw);
            either(model, inverted, rectified, Math.min(h.converterKw, Math.max(h.ratedKw, loadKw)));
            if (!h.charges) {
                double surplusKw =
                        Math.max(0, renewable.get(t) - Math.min(h.converterKw, loadKw) / h.converterEfficiency);
                model.addExpression()
                        .upper(h.batteryKw + surplusKw)
                        .set(charge, 1)
                        .set(on, h.batteryKw);
            }
            model.addExpression().level(loadKw).set(direct, 1).set(inverted, 1).set(unmet, 1);
            model.addExpression()
                    .level(0)
                    .set(g, 1)
                    .set(direct, -1 / h.generatorToLoadEfficiency)
                    .set(rectified, -1)
                    .set(flow.apply(h.converterEfficiency * prices.dumpedKwh()), -1);
            model.addExpression()
                    .level(renewable.get(t))
                    .set(inverted, 1 / h.converterEfficiency)
                    .set(charge, 1)
                    .set(flow.apply(prices.dumpedKwh()), 1)
                    .set(discharge, -1)
                    .set(rectified, -h.converterEfficiency);
            model.addExpression()
                    .level(0)
                    .set(next, 1)
                    .set(stored, -h.shareKeptPerHour)
                    .set(charge, -h.chargeEfficiency)
                    .set(discharge, 1 / h.dischargeEfficiency);
            cap.set(unmet, 1);
            hours.add(List.of(g, discharge, charge, unmet));
            stored = next;
            wasOn = on;
        }
        stored.lower(Math.min(problem.endKwh(), h.usableKwh));
        Optimisation.Result result = model.minimise();
        if (!result.getState().isFeasible()) {
            return Optional.empty();
        }
        ToDoubleFunction<Variable> solved = variable -> result.doubleValue(model.indexOf(variable));
        Stream<double[]> powers =
                hours.stream().map(hour -> hour.stream().mapToDouble(solved).toArray());
        Stream<Order> orders = powers.map(v -> new Order(v[0] < 1e-5 ? 0 : v[0], v[1] - v[2], v[3]));
        return Optional.of(problem.replay(orders.toList()));
    }

    private static void either(ExpressionsBasedModel model, Variable one, Variable other, double most) {
        Variable first = model.addVariable().binary();
        model.addExpression().upper(0).set(one, 1).set(first, -most);
        model.addExpression().upper(most).set(other, 1).set(first, most);
    }
}
