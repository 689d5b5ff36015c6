package org.kisiwa.simulation;

import java.util.ArrayList;
import java.util.List;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Generator;

/**
 * Chooses which of one design's generators run, shares the power among them, and counts each one's work. A combination is a
 * set of bits, one for each generator. It runs in every step with a generator on, so all that can be is worked out beforehand.
 */
final class GeneratorChoice {
    private final int count;

    /** All that the design allows, in the order of their capacity. The last has every generator. */
    private final GeneratorCombination[] combinations;

    private final double[] capacityKw;

    /** For each combination: those that can be the cheapest where it is the smallest that is large enough. */
    private final GeneratorCombination[][] candidates;

    private final double minRunSteps;
    private final int[] startedIn;

    /** How often each set of bits has followed each other. Starts are read from it as the year ends. */
    private final int[] changes;

    private GeneratorCombination chosen;
    private double askedKw;
    private int lastStep = -2;

    /** The design must have a generator. */
    GeneratorChoice(List<Generator> generators, Design design, double minRunSteps) {
        this.minRunSteps = minRunSteps;
        count = generators.size();
        combinations = GeneratorCombination.allOf(generators, design);
        capacityKw = new double[combinations.length];
        candidates = new GeneratorCombination[combinations.length][];
        for (int i = 0; i < combinations.length; i++) {
            capacityKw[i] = combinations[i].capacityKw + GeneratorController.START_THRESHOLD_KW;
            candidates[i] = unbeaten(i);
        }
        chosen = combinations[0];
        startedIn = new int[count];
        changes = new int[1 << (2 * count)];
    }

    /** Leaves out each combination that a smaller one beats at every shortfall. Mostly only the smallest is left. */
    private GeneratorCombination[] unbeaten(int smallest) {
        List<GeneratorCombination> kept = new ArrayList<>();
        for (int i = smallest; i < combinations.length; i++) {
            boolean beaten = false;
            for (GeneratorCombination other : kept) {
                beaten |= other.isNeverDearerThan(combinations[i], capacityKw[smallest]);
            }
            if (!beaten) {
                kept.add(combinations[i]);
            }
        }
        return kept.toArray(GeneratorCombination[]::new);
    }

    /**
     * Of the combinations that can give {@code neededKw} and keep every minimum run time, takes the one that gives the shortfall
     * at least cost. If there is none, all run.
     */
    void choose(int step, double shortfallKw, double neededKw) {
        int smallest = 0;
        for (int i = 0; i < capacityKw.length - 1; i++) {
            smallest += neededKw > capacityKw[i] ? 1 : 0;
        }
        int before = lastStep == step - 1 ? chosen.bits : 0;
        GeneratorCombination[] few = candidates[smallest];
        if (minRunSteps > 1) {
            chooseWithRunTimes(step, before, smallest, shortfallKw);
        } else {
            chosen = few.length == 1 ? few[0] : cheapest(few, 0, 0, shortfallKw);
        }
        changes[before << count | chosen.bits]++;
        lastStep = step;
    }

    private void chooseWithRunTimes(int step, int before, int smallest, double shortfallKw) {
        int mustRun = 0;
        for (int set = 0; set < count; set++) {
            mustRun |= step - startedIn[set] < minRunSteps ? before & 1 << set : 0;
        }
        chosen = cheapest(combinations, smallest, mustRun, shortfallKw);
        for (int set = 0; set < count; set++) {
            startedIn[set] = (chosen.bits & ~before & 1 << set) != 0 ? step : startedIn[set];
        }
    }

    private static GeneratorCombination cheapest(
            GeneratorCombination[] some, int from, int mustRun, double shortfallKw) {
        GeneratorCombination best = some[some.length - 1];
        double leastCost = Double.POSITIVE_INFINITY;
        for (int i = from; i < some.length; i++) {
            double cost = (some[i].bits & mustRun) == mustRun ? some[i].cost(shortfallKw) : leastCost;
            if (cost < leastCost) {
                best = some[i];
                leastCost = cost;
            }
        }
        return best;
    }

    /** Runs the chosen ones for a step, and returns what they give together. */
    double run(double kw) {
        askedKw = kw;
        return chosen.run(kw);
    }

    double outputKw(int set, int step) {
        return ran(set, step) ? chosen.kwOf(set, askedKw) : 0;
    }

    private boolean ran(int set, int step) {
        return lastStep == step && chosen.has(set);
    }

    double leastKw() {
        return chosen.leastKw;
    }

    double marginalCost() {
        return chosen.marginalCost;
    }

    /** The steps for which the last of the running ones to start has now run. It is counted only under a minimum run time. */
    int stepsInARow() {
        int latest = 0;
        for (int set = 0; set < count; set++) {
            latest = Math.max(latest, chosen.has(set) ? startedIn[set] : 0);
        }
        return lastStep - latest + 1;
    }

    /** The first generator gets what the others leave of {@code totalKwh}, so that alone it has the same figure as with no choice. */
    List<GeneratorUsage> usage(double totalKwh, int steps, double stepH) {
        GeneratorUsage[] all = new GeneratorUsage[count];
        double leftKwh = totalKwh;
        for (int set = count - 1; set >= 0; set--) {
            int runningSteps = 0;
            int starts = 0;
            for (int change = 0; change < changes.length; change++) {
                boolean runs = (change >> set & 1) == 1;
                runningSteps += runs ? changes[change] : 0;
                starts += runs && ((change >> (count + set)) & 1) == 0 ? changes[change] : 0;
            }
            double kwh = 0;
            for (GeneratorCombination each : combinations) {
                kwh += each.kwSum(set) * stepH;
            }
            all[set] = new GeneratorUsage(
                    set == 0 && runningSteps > 0 ? leftKwh : kwh,
                    runningSteps * stepH,
                    starts,
                    starts - (ran(set, steps - 1) ? 1 : 0),
                    steps * stepH);
            leftKwh -= kwh;
        }
        return List.of(all);
    }
}
