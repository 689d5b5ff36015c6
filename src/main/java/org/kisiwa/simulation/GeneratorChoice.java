package org.kisiwa.simulation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Generator;

/**
 * Chooses which of one design's generators run, shares the power among them, and counts each one's work. A combination is a
 * set of bits, one for each generator.
 */
final class GeneratorChoice {
    private final double[] ratedKw;
    private final double[] minKw;
    private final double[] costPerKwh;
    private final double[] costPerHour;

    /** All that the design allows. The last has every generator. */
    private final Combination[] combinations;

    private final double minRunSteps;
    private final int[] startedIn;

    private Combination chosen;
    private int lastStep = -2;

    /** The output of each in the last step in which any ran. */
    final double[] outputKw;

    // Sums over the steps so far.
    private final double[] kwSum;
    private final int[] runningSteps;
    private final int[] starts;

    /** Some generators that run together, with their sums. */
    private final class Combination {
        final int bits;
        final int[] sets;
        final double capacityKw;
        final double sharePerKw;
        final double leastKw;
        final double marginalCost;

        /** The cost of an hour with each at its minimum load, and the two terms of the cost once all are above it. */
        final double leastCost;

        final double fixedCost;
        final double allAtMinimumKw;
        final double allAboveMinimumKw;

        Combination(int bits) {
            this.bits = bits;
            sets = IntStream.range(0, ratedKw.length)
                    .filter(set -> (bits >> set & 1) == 1)
                    .toArray();
            capacityKw = sum(set -> ratedKw[set]);
            sharePerKw = 1 / capacityKw;
            leastKw = sum(set -> minKw[set]);
            marginalCost = sum(set -> costPerKwh[set] * ratedKw[set]) / capacityKw;
            fixedCost = sum(set -> costPerHour[set]);
            leastCost = fixedCost + sum(set -> costPerKwh[set] * minKw[set]);
            DoubleSummaryStatistics minShares = Arrays.stream(sets)
                    .mapToDouble(set -> minKw[set] / ratedKw[set])
                    .summaryStatistics();
            allAtMinimumKw = minShares.getMin() * capacityKw;
            allAboveMinimumKw = minShares.getMax() * capacityKw;
        }

        private double sum(IntToDoubleFunction value) {
            double sum = 0;
            for (int set : sets) {
                sum += value.applyAsDouble(set);
            }
            return sum;
        }

        /** They share in proportion to their ratings, each within its own limits. */
        double kwOf(int set, double askedKw) {
            double kw = sets.length == 1 ? askedKw : askedKw * sharePerKw * ratedKw[set];
            return kw < minKw[set] ? minKw[set] : kw > ratedKw[set] ? ratedKw[set] : kw;
        }

        double cost(double askedKw) {
            if (askedKw >= allAboveMinimumKw) {
                return fixedCost + marginalCost * askedKw;
            }
            return askedKw <= allAtMinimumKw ? leastCost : fixedCost + sum(set -> costPerKwh[set] * kwOf(set, askedKw));
        }
    }

    /** The design must have a generator. */
    GeneratorChoice(List<Generator> generators, Design design, double minRunSteps) {
        this.minRunSteps = minRunSteps;
        int count = generators.size();
        ratedKw =
                generators.stream().mapToDouble(each -> each.firstUnits(design)).toArray();
        minKw = generators.stream()
                .mapToDouble(each -> each.minLoadFraction() * each.firstUnits(design))
                .toArray();
        costPerKwh = generators.stream().mapToDouble(Generator::costPerKwh).toArray();
        costPerHour = generators.stream()
                .mapToDouble(each -> each.costPerHour(each.firstUnits(design)))
                .toArray();
        int present = IntStream.range(0, count)
                .map(set -> ratedKw[set] > 0 ? 1 << set : 0)
                .sum();
        combinations = IntStream.rangeClosed(1, present)
                .filter(bits -> (bits & ~present) == 0)
                .mapToObj(Combination::new)
                .toArray(Combination[]::new);
        chosen = combinations[0];
        startedIn = new int[count];
        outputKw = new double[count];
        kwSum = new double[count];
        runningSteps = new int[count];
        starts = new int[count];
    }

    /**
     * Of the combinations that can give {@code neededKw} and keep every minimum run time, takes the one that gives the shortfall
     * at least cost. If there is none, all run.
     */
    void choose(int step, double shortfallKw, double neededKw) {
        int before = lastStep == step - 1 ? chosen.bits : 0;
        int mustRun = minRunSteps > 1 && before != 0 ? notRunLongEnough(step) : 0;
        Combination best = combinations[combinations.length - 1];
        double leastCost = Double.POSITIVE_INFINITY;
        for (Combination each : combinations) {
            if (each.leastCost < leastCost
                    && each.capacityKw >= neededKw - GeneratorController.START_THRESHOLD_KW
                    && (each.bits & mustRun) == mustRun) {
                double cost = each.cost(shortfallKw);
                if (cost < leastCost) {
                    best = each;
                    leastCost = cost;
                }
            }
        }
        for (int started = best.bits & ~before; started != 0; started &= started - 1) {
            int set = Integer.numberOfTrailingZeros(started);
            starts[set]++;
            startedIn[set] = step;
        }
        chosen = best;
        lastStep = step;
    }

    private int notRunLongEnough(int step) {
        int bits = 0;
        for (int set : chosen.sets) {
            bits |= step - startedIn[set] < minRunSteps ? 1 << set : 0;
        }
        return bits;
    }

    /** Runs the chosen ones for a step, and returns what they give together. */
    double run(double askedKw) {
        double totalKw = 0;
        for (int set : chosen.sets) {
            double kw = chosen.kwOf(set, askedKw);
            outputKw[set] = kw;
            kwSum[set] += kw;
            runningSteps[set]++;
            totalKw += kw;
        }
        return totalKw;
    }

    boolean ran(int set, int step) {
        return lastStep == step && (chosen.bits >> set & 1) == 1;
    }

    double leastKw() {
        return chosen.leastKw;
    }

    double marginalCost() {
        return chosen.marginalCost;
    }

    /** The steps for which the last of the running ones to start has now run. */
    int stepsInARow() {
        int latest = 0;
        for (int set : chosen.sets) {
            latest = Math.max(latest, startedIn[set]);
        }
        return lastStep - latest + 1;
    }

    /** The first generator gets what the others leave of {@code totalKwh}, so that alone it has the same figure as with no choice. */
    List<GeneratorUsage> usage(double totalKwh, int steps, double stepH) {
        double othersKwh = Arrays.stream(kwSum).skip(1).sum() * stepH;
        return IntStream.range(0, ratedKw.length)
                .mapToObj(set -> new GeneratorUsage(
                        set > 0 || runningSteps[set] == 0 ? kwSum[set] * stepH : totalKwh - othersKwh,
                        runningSteps[set] * stepH,
                        starts[set],
                        starts[set] - (ran(set, steps - 1) ? 1 : 0),
                        steps * stepH))
                .toList();
    }
}
