package org.kisiwa.dayahead;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kisiwa.flow.Step;
import org.kisiwa.simulation.Order;

/**
 * Finds the best schedule. The objective's two ratios are made linear near a guess of the generator's energy; a dynamic
 * programme then picks the running hours, and a linear programme the exact powers. Every candidate is replayed and
 * judged by the true objective, and the best one gives the next guess.
 */
public final class Scheduler {
    private static final int PLANS = 6;
    private static final int MAX_GUESSES = 5;
    private static final int MAX_POLISHES = 4;

    /** Guesses whose total generation differs by less than this lead to the same plans. */
    private static final double SAME_GUESS = 0.03;

    /** Where the cap cannot be kept, losing a day's demand costs this many times the usual objective. */
    private static final double LOSS_PRICE = 1e4;

    private final Problem problem;
    private final Comparator<Schedule> order;
    private final Set<List<Integer>> polished = new HashSet<>();
    private Schedule best;

    private Scheduler(Problem problem) {
        this.problem = problem;
        order = Comparator.comparing((Schedule schedule) -> !problem.keepsEnd(schedule))
                .thenComparingLong(schedule -> (long) Math.ceil(problem.excessKwh(schedule) / (10 * Problem.SLACK_KWH)))
                .thenComparingDouble(Schedule::objective);
        best = problem.replay(
                problem.loadFollowing().hours().stream().map(Order::of).toList());
    }

    /** Where the cap on unmet load cannot be kept, the schedule that loses least. Where the end charge is out of reach, one that misses it. */
    public static Schedule best(Problem problem) {
        return new Scheduler(problem).solve();
    }

    private Schedule solve() {
        search(problem.allowedUnmetKwh(), 0);
        if (!problem.keepsCap(best) || !problem.keepsEnd(best)) {
            double demandKwh = Math.max(1e-9, problem.hours().demandKwh());
            search(Double.POSITIVE_INFINITY, LOSS_PRICE / demandKwh);
            if (problem.keepsCap(best)) {
                polish(best, problem.allowedUnmetKwh(), 0);
            }
        }
        return best;
    }

    private void search(double capKwh, double unmetPrice) {
        polished.clear();
        double renewable = problem.planning().renewableKw(problem.hours()).sum();
        List<Double> tried = new ArrayList<>();
        // The generator's share is concave in its energy, so a much lower and a much higher guess are tried too.
        double firstGuess = best.generator().kwh();
        Deque<Double> guesses = new ArrayDeque<>(List.of(firstGuess, 0.5 * firstGuess, 1.5 * firstGuess));
        while (!guesses.isEmpty() && tried.size() < MAX_GUESSES) {
            double guess = guesses.poll();
            if (tried.stream().anyMatch(other -> Math.abs(other - guess) <= SAME_GUESS * (renewable + guess))) {
                continue;
            }
            tried.add(guess);
            Problem.Prices prices = problem.pricesNear(guess, best.sum(Step::dumpedKw), unmetPrice);
            for (List<Order> plan : new Commitment(problem, prices, capKwh, Commitment.Grain.FINE)
                    .plans(tried.size() == 1 ? PLANS : PLANS / 2)) {
                Schedule schedule = keep(problem.replay(plan));
                if (polished.add(directions(schedule))) {
                    improve(schedule, capKwh, unmetPrice, true);
                }
            }
            guesses.push(best.generator().kwh());
        }
        polish(best, capKwh, unmetPrice);
    }

    private static List<Integer> directions(Schedule schedule) {
        return schedule.hours().stream()
                .map(step -> (step.generatorKw() > 0 ? 2 : 0) + (step.chargeKw() > 0 ? 1 : 0))
                .toList();
    }

    /** Lets battery and converter change direction, and settles their powers again, for as long as that helps. */
    private void polish(Schedule start, double capKwh, double unmetPrice) {
        Schedule current = start;
        for (int round = 0; round < MAX_POLISHES; round++) {
            improve(current, capKwh, unmetPrice, true);
            improve(improve(current, capKwh, unmetPrice, false), capKwh, unmetPrice, true);
            if (best.objective() > current.objective() - 1e-8) {
                return;
            }
            current = best;
        }
    }

    private Schedule improve(Schedule schedule, double capKwh, double unmetPrice, boolean keepDirections) {
        Problem.Prices prices =
                problem.pricesNear(schedule.generator().kwh(), schedule.sum(Step::dumpedKw), unmetPrice);
        return PowerLevels.best(problem, prices, capKwh, schedule, keepDirections)
                .map(problem::replay)
                .map(this::keep)
                .orElse(schedule);
    }

    private Schedule keep(Schedule candidate) {
        best = order.compare(candidate, best) < 0 ? candidate : best;
        return candidate;
    }
}
