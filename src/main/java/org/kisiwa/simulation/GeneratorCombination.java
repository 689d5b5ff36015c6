package org.kisiwa.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Generator;

/** Some of a design's generators that run together. They share the power in proportion to their ratings, each within its own limits. */
final class GeneratorCombination {
    final int bits;
    final double capacityKw;
    final double leastKw;

    /** Of one more kWh, while all are above their minimum load. */
    final double marginalCost;

    // For each generator; zero for those that are not among them.
    private final double[] ratedKw;
    private final double[] minKw;
    private final double[] costPerKwh;

    private final double fixedCost;

    /** Between these two, some are at their minimum load and some are not. */
    private final double allAtMinimumKw;

    private final double allAboveMinimumKw;

    // Sums over the steps so far: of the power that was shared by the ratings, and of each one's in the other steps.
    private double sharedKwSum;
    private final double[] ownKwSum;

    private GeneratorCombination(int bits, List<Generator> generators, double[] allRatedKw) {
        this.bits = bits;
        ratedKw = new double[allRatedKw.length];
        minKw = new double[allRatedKw.length];
        costPerKwh = new double[allRatedKw.length];
        ownKwSum = new double[allRatedKw.length];
        double capacity = 0;
        double least = 0;
        double fixed = 0;
        double fullLoadCost = 0;
        double lowestShare = 1;
        double highestShare = 0;
        for (int set = 0; set < ratedKw.length; set++) {
            if (has(set)) {
                Generator generator = generators.get(set);
                ratedKw[set] = allRatedKw[set];
                minKw[set] = generator.minLoadFraction() * ratedKw[set];
                costPerKwh[set] = generator.costPerKwh();
                capacity += ratedKw[set];
                least += minKw[set];
                fixed += generator.costPerHour(ratedKw[set]);
                fullLoadCost += costPerKwh[set] * ratedKw[set];
                lowestShare = Math.min(lowestShare, generator.minLoadFraction());
                highestShare = Math.max(highestShare, generator.minLoadFraction());
            }
        }
        capacityKw = capacity;
        leastKw = least;
        fixedCost = fixed;
        marginalCost = fullLoadCost / capacity;
        boolean alike = lowestShare == highestShare;
        allAtMinimumKw = alike ? least : lowestShare * capacity;
        allAboveMinimumKw = alike ? least : highestShare * capacity;
    }

    /** Every combination of the generators that a design has, in the order of their capacity. */
    static GeneratorCombination[] allOf(List<Generator> generators, Design design) {
        double[] ratedKw = new double[generators.size()];
        int present = 0;
        for (int set = 0; set < ratedKw.length; set++) {
            ratedKw[set] = generators.get(set).firstUnits(design);
            present |= ratedKw[set] > 0 ? 1 << set : 0;
        }
        List<GeneratorCombination> all = new ArrayList<>();
        for (int bits = 1; bits <= present; bits++) {
            if ((bits & ~present) == 0) {
                all.add(new GeneratorCombination(bits, generators, ratedKw));
            }
        }
        all.sort(Comparator.comparingDouble(each -> each.capacityKw));
        return all.toArray(GeneratorCombination[]::new);
    }

    boolean has(int set) {
        return (bits >> set & 1) == 1;
    }

    /** What one of them gives when so much is asked of all. */
    double kwOf(int set, double askedKw) {
        return Math.min(ratedKw[set], Math.max(minKw[set], askedKw * (ratedKw[set] / capacityKw)));
    }

    /** Fuel, running upkeep and wear for an hour. */
    double cost(double askedKw) {
        if (askedKw >= allAboveMinimumKw) {
            return fixedCost + marginalCost * askedKw;
        }
        double cost = fixedCost;
        for (int set = 0; set < ratedKw.length; set++) {
            cost += costPerKwh[set] * kwOf(set, askedKw);
        }
        return cost;
    }

    /** A cost is straight but where a generator leaves its minimum load, so only the other's bends and the two ends need a look. */
    boolean isNeverDearerThan(GeneratorCombination other, double upToKw) {
        boolean never = cost(0) <= other.cost(0) && cost(upToKw) <= other.cost(upToKw);
        for (int set = 0; never && set < ratedKw.length; set++) {
            double bendKw =
                    other.has(set) ? Math.min(upToKw, other.minKw[set] / other.ratedKw[set] * other.capacityKw) : 0;
            never = cost(bendKw) <= other.cost(bendKw);
        }
        return never;
    }

    /** Runs them for a step, and returns what they give together. */
    double run(double askedKw) {
        if (allAtMinimumKw == allAboveMinimumKw || askedKw >= allAboveMinimumKw) {
            double kw = Math.min(capacityKw, Math.max(leastKw, askedKw));
            sharedKwSum += kw;
            return kw;
        }
        double totalKw = 0;
        for (int set = 0; set < ratedKw.length; set++) {
            double kw = kwOf(set, askedKw);
            ownKwSum[set] += kw;
            totalKw += kw;
        }
        return totalKw;
    }

    double kwSum(int set) {
        return ownKwSum[set] + sharedKwSum * (ratedKw[set] / capacityKw);
    }
}
