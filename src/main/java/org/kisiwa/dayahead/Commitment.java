package org.kisiwa.dayahead;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.kisiwa.simulation.Order;

/**
 * A dynamic programme that decides when the generator runs. It carries exact states forward hour by hour, and of those
 * that have nearly the same charge, unmet energy and generator state it keeps only the best.
 */
final class Commitment {
    /** How finely states are told apart, and how many battery powers are tried beside those at which some limit binds. */
    record Grain(int chargeBins, int unmetBins, int powers) {
        static final Grain FINE = new Grain(200, 4, 16);
        static final Grain COARSE = new Grain(24, 1, 0);
    }

    private record State(@Nullable State before, Order order, double storedKwh, double unmetKwh, double price) {}

    private final Problem problem;
    private final PlanningModel planning;
    private final Problem.Prices prices;
    private final Grain grain;
    private final double capKwh;

    /** What a kWh in store, or one that may still go unmet, saves if the generator would have made it. */
    private final double energyPrice;

    private @Nullable State[] bins = {};
    private double lowestKwh;
    private double binKwh;

    Commitment(Problem problem, Problem.Prices prices, double capKwh, Grain grain) {
        this.problem = problem;
        this.prices = prices;
        this.grain = grain;
        this.capKwh = capKwh;
        planning = problem.planning();

        double generatedPrice =
                Math.max(0, prices.generatorKwh()) + prices.runningHour() / Math.max(planning.ratedKw, 1e-9);
        energyPrice = Math.max(prices.unmetKwh(), generatedPrice);
    }

    /** The most promising plans that keep the cap and the end charge, each with the generator on in other hours. */
    List<List<Order>> plans(int most) {
        List<State> states =
                List.of(new State(null, new Order(problem.startsOn() ? 1 : 0, 0, 0), problem.startKwh(), 0, 0));
        for (int hour = 0; hour < problem.hours().steps() && !states.isEmpty(); hour++) {
            states = advance(states, hour);
        }
        // Spare charge and unused cap can still save fuel, so plans are ranked with and without that credit.
        List<State> ends = states.stream()
                .filter(state -> state.storedKwh() >= problem.endKwh() - Problem.SLACK_KWH)
                .toList();
        Map<List<Boolean>, List<Order>> plans = new LinkedHashMap<>();
        for (double credit : new double[] {0, Math.max(0, prices.generatorKwh())}) {
            int limit = credit == 0 ? (most + 1) / 2 : most;
            ends.stream()
                    .sorted(Comparator.comparingDouble(state -> state.price() + credit * netLackKwh(state)))
                    .takeWhile(state -> plans.size() < limit)
                    .map(Commitment::orders)
                    .forEach(orders -> plans.putIfAbsent(runningHours(orders), orders));
        }
        return List.copyOf(plans.values());
    }

    private double netLackKwh(State end) {
        return end.unmetKwh() - Math.min(planning.minKw, end.storedKwh() - problem.endKwh());
    }

    private static List<Boolean> runningHours(List<Order> orders) {
        return orders.stream().map(order -> order.generatorKw() > 0).toList();
    }

    private static List<Order> orders(State end) {
        Deque<Order> orders = new ArrayDeque<>();
        for (State state = end; state.before() != null; state = state.before()) {
            orders.push(state.order());
        }
        return List.copyOf(orders);
    }

    private List<State> advance(List<State> states, int number) {
        DoubleSummaryStatistics stored =
                states.stream().mapToDouble(State::storedKwh).summaryStatistics();
        Hour hour = planning.hour(problem.hours(), number);
        lowestKwh = planning.storedAfter(stored.getMin(), planning.mostDischargeKw(stored.getMin()));
        double mostGainKwh =
                planning.chargeEfficiency * Math.min(planning.batteryKw, hour.renewableKw() + planning.ratedKw);
        double highestKwh = Math.min(planning.usableKwh, stored.getMax() + mostGainKwh);
        binKwh = Math.max(1e-9, highestKwh - lowestKwh) / grain.chargeBins();
        bins = new State[4 * (grain.chargeBins() + 1) * (grain.unmetBins() + 1)];
        double holdKwh = problem.endKwh()
                / Math.pow(planning.shareKeptPerHour, problem.hours().steps() - 1.0 - number);
        for (State state : states) {
            Hour met = planning.afterStandby(hour, state.storedKwh());
            expand(state, met, holdKwh, false);
            if (planning.ratedKw > 0) {
                expand(state, met, holdKwh, true);
            }
        }
        List<State> next = new ArrayList<>();
        for (int bin = 0; bin < bins.length; bin++) {
            State state = bins[bin];
            if (state != null && (bin % 2 == 0 || !isSame(state, bins[bin - 1]))) {
                next.add(state);
            }
        }
        return next;
    }

    private static boolean isSame(State one, @Nullable State other) {
        return other != null && one.price() == other.price() && one.storedKwh() == other.storedKwh();
    }

    private void expand(State state, Hour hour, double holdKwh, boolean on) {
        double low = planning.mostChargeKw(state.storedKwh(), hour, on ? planning.ratedKw : 0);
        double high = planning.mostDischargeKw(state.storedKwh());
        double atMost = planning.balancingKw(hour, on ? planning.ratedKw : 0);
        double atLeast = on ? planning.balancingKw(hour, planning.minKw) : atMost;
        boolean wasOn = state.order().generatorKw() > 0;
        double price =
                state.price() + (on ? prices.runningHour() + (wasOn ? 0 : prices.start()) : wasOn ? prices.stop() : 0);
        // Many powers end at the same limit, and trying one twice in a row changes nothing.
        double[] last = {Double.NaN};
        DoubleConsumer tryPower = wanted -> {
            double power = Math.max(low, Math.min(high, wanted));
            if (power != last[0]) {
                last[0] = power;
                offer(state, price, hour, power, on);
            }
        };
        tryPower.accept(atMost);
        tryPower.accept(planning.powerBetween(state.storedKwh(), holdKwh));
        if (on) {
            tryPower.accept(atLeast);
        }
        if (on || hour.acKw() > 0) {
            tryPower.accept(-hour.dcKw());
            tryPower.accept(0);
        }
        // With the generator on, powers between its limits; with it off, all that the battery can do.
        double from = Math.max(
                low,
                on
                        ? atMost
                        : atMost - Math.min(hour.loadKw(), capKwh - state.unmetKwh()) / planning.converterEfficiency);
        double to = Math.min(high, on ? atLeast : Double.POSITIVE_INFINITY);
        for (int i = 0; i <= grain.powers() && from < to && grain.powers() > 0; i++) {
            tryPower.accept(from + (to - from) * i / grain.powers());
        }
        if (grain.powers() > 0) {
            tryPower.accept(high);
        }
    }

    private void offer(State before, double basePrice, Hour hour, double power, boolean on) {
        double load = hour.loadKw();
        double bus = hour.dcKw() + power;
        double generator = on ? Math.max(planning.minKw, Math.min(planning.ratedKw, planning.neededKw(hour, bus))) : 0;
        double served = Math.min(load, planning.servableKw(hour, bus, generator));
        double unmet = before.unmetKwh() + load - served;
        if (unmet > capKwh + Order.TRACE_KW) {
            return;
        }
        double price = basePrice
                + prices.generatorKwh() * generator
                + prices.dumpedKwh() * planning.dumpedKw(hour, served, bus, generator)
                + prices.unmetKwh() * (load - served);
        double stored = Math.max(0, planning.storedAfter(before.storedKwh(), power));
        int chargeBin = (int) Math.max(0, Math.min(grain.chargeBins(), (stored - lowestKwh) / binKwh));
        int unmetBin = unmet < Order.TRACE_KW || Double.isInfinite(capKwh)
                ? 0
                : (int) Math.min(grain.unmetBins(), 1 + grain.unmetBins() * unmet / capKwh);
        int bin = 4 * (chargeBin * (grain.unmetBins() + 1) + unmetBin) + (on ? 2 : 0);
        // Whether energy will be scarce is not yet known, so each bin keeps the best for either case.
        State offered = null;
        for (int scarce = 0; scarce < 2; scarce++) {
            State held = bins[bin + scarce];
            if (held == null
                    || price - held.price()
                            < (scarce * energyPrice + 1e-12) * (stored - unmet - held.storedKwh() + held.unmetKwh())) {
                offered = offered != null
                        ? offered
                        : new State(before, new Order(generator, power, load - served), stored, unmet, price);
                bins[bin + scarce] = offered;
            }
        }
    }
}
