package org.kisiwa.dayahead;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.kisiwa.plant.Renewable;
import org.kisiwa.simulation.Order;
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

        DoubleFunction<Variable> flow =
                price -> model.addVariable().lower(0).upper(1e4).weight(1e3 * price);
        Expression cap = model.addExpression().upper(problem.allowedUnmetKwh());
        Variable stored = model.addVariable().level(problem.startKwh());
        Variable wasOn = model.addVariable().level(problem.startsOn() ? 1 : 0);
        List<List<Variable>> hours = new ArrayList<>();
        for (int t = 0; t < problem.hours().steps(); t++) {
            double loadKw = problem.hours().loadKw().get(t);
            double dcKw = sourcesKw(problem, t, (source, kwPerKw) -> source.busKw(h.design) * kwPerKw);
            double acKw = sourcesKw(problem, t, (source, kwPerKw) -> source.acKw(h.design, kwPerKw));
            Variable on = model.addVariable().binary().weight(1e3 * prices.runningHour());
            Variable g = flow.apply(prices.generatorKwh());
            Variable direct = flow.apply(0);
            Variable inverted = flow.apply(0);
            Variable rectified = flow.apply(0).upper(h.charges ? 1e4 : 0);
            Variable charge = flow.apply(0);
            Variable discharge = flow.apply(0);
            Variable unmet = flow.apply(0);
            Variable acToLoad = flow.apply(0).upper(acKw);
            Variable acRectified = flow.apply(0).upper(acKw);
            Variable acDumped = flow.apply(prices.dumpedKwh()).upper(acKw);
            Variable dcDumped = flow.apply(prices.dumpedKwh());
            Variable standby = standby(model, h, dcKw, stored);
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
            if (acKw > 0) {
                model.addExpression()
                        .level(acKw)
                        .set(acToLoad, 1)
                        .set(acRectified, 1)
                        .set(acDumped, 1);
                model.addExpression()
                        .upper(Math.min(1e4, h.converterKw))
                        .set(acRectified, 1)
                        .set(rectified, 1);
                // The AC sources serve the load first, and none of their power is rectified to be dumped.
                either(model, sum(model, acRectified, acDumped), sum(model, direct, inverted), acKw + loadKw);
                either(model, acRectified, dcDumped, acKw + dcKw + h.batteryKw + h.ratedKw);
            }
            if (!h.charges) {
                model.addExpression()
                        .upper(h.batteryKw + surplusKw(h, loadKw - acKw, dcKw))
                        .set(charge, 1)
                        .set(on, h.batteryKw);
            }
            model.addExpression()
                    .level(loadKw)
                    .set(acToLoad, 1)
                    .set(direct, 1)
                    .set(inverted, 1)
                    .set(unmet, 1);
            model.addExpression()
                    .level(0)
                    .set(g, 1)
                    .set(direct, -1 / h.generatorToLoadEfficiency)
                    .set(rectified, -1)
                    .set(flow.apply(h.converterEfficiency * prices.dumpedKwh()), -1);
            model.addExpression()
                    .level(dcKw)
                    .set(standby, 1)
                    .set(acRectified, -h.converterEfficiency)
                    .set(inverted, 1 / h.converterEfficiency)
                    .set(charge, 1)
                    .set(dcDumped, 1)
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
        return Optional.of(problem.replay(orders(hours, variable -> result.doubleValue(model.indexOf(variable)))));
    }

    /** Each hour holds the generator's power, discharge, charge and unmet load. */
    private static List<Order> orders(List<List<Variable>> hours, ToDoubleFunction<Variable> solved) {
        return hours.stream()
                .map(hour -> hour.stream().mapToDouble(solved).toArray())
                .map(v -> new Order(v[0] < 1e-5 ? 0 : v[0], v[1] - v[2], v[3]))
                .toList();
    }

    /** The renewable power that can reach the battery, and cannot reach the load. */
    private static double surplusKw(PlanningModel h, double netLoadKw, double dcKw) {
        double passedKw = Math.max(-h.converterKw, Math.min(h.converterKw, netLoadKw));
        double takenKw =
                passedKw > 0 ? passedKw / h.converterEfficiency + h.standbyKw : passedKw * h.converterEfficiency;
        return Math.max(0, dcKw - takenKw);
    }

    private static double sourcesKw(Problem problem, int hour, ToDoubleBiFunction<Renewable, Double> kw) {
        return problem.plan().plant().sources().stream()
                .mapToDouble(source -> kw.applyAsDouble(
                        source, problem.hours().kwPerKw(source.component()).get(hour)))
                .sum();
    }

    /** The lesser of the full standby and what the DC sources and the store can give. */
    private static Variable standby(ExpressionsBasedModel model, PlanningModel h, double dcKw, Variable stored) {
        double fullKw = Math.min(h.standbyKw, dcKw + h.batteryKw);
        Variable standby = model.addVariable().lower(Math.min(fullKw, dcKw)).upper(fullKw);
        if (fullKw > dcKw) {
            Variable lacking = model.addVariable().lower(0);
            Variable unused = model.addVariable().lower(0);
            model.addExpression().level(fullKw).set(standby, 1).set(lacking, 1);
            model.addExpression()
                    .level(dcKw)
                    .set(standby, 1)
                    .set(unused, 1)
                    .set(stored, -h.shareKeptPerHour * h.dischargeEfficiency);
            either(model, lacking, unused, fullKw + h.usableKwh);
        }
        return standby;
    }

    private static Variable sum(ExpressionsBasedModel model, Variable one, Variable other) {
        Variable sum = model.addVariable().lower(0);
        model.addExpression().level(0).set(sum, -1).set(one, 1).set(other, 1);
        return sum;
    }

    private static void either(ExpressionsBasedModel model, Variable one, Variable other, double most) {
        Variable first = model.addVariable().binary();
        model.addExpression().upper(0).set(one, 1).set(first, -most);
        model.addExpression().upper(most).set(other, 1).set(first, most);
    }
}
