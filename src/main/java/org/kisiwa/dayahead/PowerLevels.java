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

    /** @param unmet all that adds to the hour's unmet load */
    private record Powers(Variable generator, Variable charge, Variable discharge, List<Variable> unmet) {}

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
        List<Powers> hours = new ArrayList<>();
        Expression allUnmet =
                model.addExpression().upper(Math.min(capKwh, problem.hours().demandKwh()) / unitKw);
        Variable stored = model.addVariable().level(problem.startKwh() / unitKw);
        for (Step step : pattern) {
            Powers hour = addHour(step, stored, keepDirections);
            Variable next = power(planning.usableKwh, 0);
            model.addExpression()
                    .level(0)
                    .set(next, 1)
                    .set(stored, -planning.shareKeptPerHour)
                    .set(hour.charge(), -planning.chargeEfficiency)
                    .set(hour.discharge(), 1 / planning.dischargeEfficiency);
            hour.unmet().forEach(unmet -> allUnmet.set(unmet, 1));
            hours.add(hour);
            stored = next;
        }
        stored.lower(Math.min(problem.endKwh(), planning.usableKwh) / unitKw);
        Optimisation.Result solution = model.minimise();
        ToDoubleFunction<Variable> kw = variable -> unitKw * solution.doubleValue(model.indexOf(variable));
        Function<Powers, Order> order = hour -> {
            double batteryKw = kw.applyAsDouble(hour.discharge()) - kw.applyAsDouble(hour.charge());
            return new Order(
                    kw.applyAsDouble(hour.generator()),
                    batteryKw,
                    hour.unmet().stream().mapToDouble(kw).sum());
        };
        boolean solved = solution.getState().isFeasible();
        return solved ? Optional.of(hours.stream().map(order).toList()) : Optional.empty();
    }

    /** {@code stored} is the energy as the hour begins. */
    private Powers addHour(Step step, Variable stored, boolean keepDirections) {
        Hour hour = Hour.of(step);
        Directions was = Directions.of(step, planning.charges);
        boolean on = step.generatorKw() > 0;
        double loadKw = hour.netLoadKw();
        // Load that the AC sources could serve is shed only after all the rest.
        double servableKw = was.shedsAc() ? 0 : loadKw;
        Variable generator =
                power(on ? planning.ratedKw : 0, prices.generatorKwh()).lower(on ? planning.minKw / unitKw : 0);
        double mostChargeKw = on && !planning.charges
                ? Math.min(planning.batteryKw, Math.max(0, planning.chargingSupplyKw(hour, step.generatorKw())))
                : planning.batteryKw;
        Variable charge = power(keepDirections && !was.charging() ? 0 : mostChargeKw, 0);
        Variable discharge = power(keepDirections && was.charging() ? 0 : planning.batteryKw, 0);
        Variable inverted =
                power(keepDirections && was.fromGenerator() ? 0 : Math.min(planning.converterKw, servableKw), 0);
        boolean mayRectify = on && planning.charges && (!keepDirections || was.fromGenerator());
        Variable rectified = power(mayRectify ? Math.min(planning.converterKw, planning.ratedKw) : 0, 0);
        Variable direct = power(on ? servableKw : 0, 0);
        List<Variable> unmet = new ArrayList<>(List.of(unmet(loadKw)));
        // The AC sources' surplus is never rectified only to be dumped, although less of it would then count.
        double mostDumpedKw = keepDirections && was.fromAcSources()
                ? 0
                : step.sourcesKw().sum() + planning.batteryKw + planning.ratedKw;
        Variable dumpedDc = power(mostDumpedKw, prices.dumpedKwh() + 1e-9 / unitKw);
        Variable dumpedAc = power(on ? planning.ratedKw : 0, planning.converterEfficiency * prices.dumpedKwh());
        model.addExpression()
                .level(loadKw / unitKw)
                .set(direct, 1)
                .set(inverted, 1)
                .set(unmet.get(0), 1);
        model.addExpression()
                .level(0)
                .set(generator, 1)
                .set(direct, -1 / planning.generatorToLoadEfficiency)
                .set(rectified, -1)
                .set(dumpedAc, -1);
        Expression dcBus = dcBus(step, stored)
                .set(inverted, 1 / planning.converterEfficiency)
                .set(charge, 1)
                .set(dumpedDc, 1)
                .set(discharge, -1)
                .set(rectified, -planning.converterEfficiency);
        if (was.hasAcSurplus()) {
            unmet.add(addAcSurplus(hour, dcBus, rectified, !keepDirections || was.fromAcSources()));
        }
        return new Powers(generator, charge, discharge, unmet);
    }

    /** The DC bus's balance, with the sources and the standby in it. */
    private Expression dcBus(Step step, Variable stored) {
        double sourcesKw = step.sourcesKw().sum();
        double fullKw = Math.min(planning.standbyKw, sourcesKw + planning.batteryKw);
        if (step.buses().standbyKw() >= fullKw - Order.TRACE_KW) {
            return model.addExpression().level((sourcesKw - fullKw) / unitKw);
        }
        // The battery is too low for the whole standby, which then takes the sources' power and all that is in store.
        double kwPerKwh = planning.shareKeptPerHour * planning.dischargeEfficiency;
        model.addExpression().upper((fullKw - sourcesKw) / unitKw).set(stored, kwPerKwh);
        return model.addExpression().level(0).set(stored, kwPerKwh);
    }

    /** The surplus shares the converter with the generator, or is dumped. Returns the load that is shed to add to it. */
    private Variable addAcSurplus(Hour hour, Expression dcBus, Variable fromGenerator, boolean mayRectify) {
        Variable shed = unmet(Math.min(hour.loadKw(), hour.acKw()));
        Variable rectified = power(mayRectify ? hour.acKw() : 0, 0);
        Variable dumped = power(hour.acKw(), prices.dumpedKwh() + 1e-9 / unitKw);
        model.addExpression()
                .level(hour.acSurplusKw() / unitKw)
                .set(rectified, 1)
                .set(dumped, 1)
                .set(shed, -1);
        double mostKw = Math.min(planning.converterKw, hour.acKw() + planning.ratedKw);
        model.addExpression().upper(mostKw / unitKw).set(rectified, 1).set(fromGenerator, 1);
        dcBus.set(rectified, -planning.converterEfficiency);
        return shed;
    }

    /** It has a trace of a price, so that load is not shed where that saves nothing. */
    private Variable unmet(double mostKw) {
        return power(mostKw, prices.unmetKwh() + 1e-8 / unitKw);
    }

    private Variable power(double mostKw, double pricePerKwh) {
        return model.addVariable().lower(0).upper(mostKw / unitKw).weight(1000 * pricePerKwh * unitKw);
    }
}
