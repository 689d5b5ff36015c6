package org.kisiwa.evaluation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.result.ProjectYear;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.result.Result;
import org.kisiwa.simulation.Simulator;
import org.kisiwa.simulation.YearCase;
import org.kisiwa.solver.Workers;
import org.kisiwa.text.Numbers;

/**
 * A few years of a project that stand for all of them, so that a search can screen designs quickly.
 *
 * <p>The years are chosen by how one design, the anchor, fared in each when all were simulated. So nothing is assumed about
 * growth, ageing or weather. The estimates are best for designs near the anchor, and are never shown to the user.
 */
public final class YearSample {
    /** A battery much smaller than the anchor's does not pass the same energy, since it is full or empty most of the time. */
    private static final double LEAST_BATTERY_FACTOR = 0.5;

    /** With this weight, the demand spaces the years in which the anchor lacks nothing about as the others are spaced. */
    private static final double WEIGHT_OF_DEMAND = 0.1;

    /** A year lies this share of the way between two sampled years, which are given by their places in the sample. */
    private record Between(int easier, int harder, double share) {}

    private final Evaluator evaluator;
    private final Result anchor;
    private final List<Integer> years;
    private final List<Simulator> simulators;
    private final List<Between> places;

    private YearSample(Evaluator evaluator, Result anchor, Collection<Integer> years, boolean estimates) {
        this.evaluator = evaluator;
        this.anchor = anchor;
        this.years = List.copyOf(new TreeSet<>(years));
        simulators = this.years.stream().map(evaluator::simulatorIn).toList();
        places = estimates
                ? anchor.years().stream().map(year -> place(year.year())).toList()
                : List.of();
    }

    /** So many years of each stage, spread from the easiest to the hardest, and {@code alsoYears}. With one simulated year, its results are exact. */
    public static YearSample around(Evaluator evaluator, Result anchor, int perStage, Collection<Integer> alsoYears) {
        List<Integer> years = new ArrayList<>(alsoYears);
        years.add(hardestYear(anchor));
        Map<Boolean, List<Integer>> stages = anchor.years().stream()
                .map(ProjectYear::year)
                .collect(Collectors.groupingBy(year -> isLaterStage(anchor, year)));
        for (List<Integer> stage : stages.values()) {
            List<Integer> rising = stage.stream()
                    .sorted(Comparator.comparingDouble(year -> hardship(anchor, year)))
                    .toList();
            for (int i = 0; i < perStage; i++) {
                years.add(rising.get(Math.round((float) i * (rising.size() - 1) / (perStage - 1))));
            }
        }
        return new YearSample(evaluator, anchor, years, true);
    }

    /** The one year that tests the limits most. It gives no {@link #estimate} of the others. */
    public static YearSample hardest(Evaluator evaluator, Result anchor) {
        return new YearSample(evaluator, anchor, List.of(hardestYear(anchor)), false);
    }

    /** The year, from 1, that comes nearest to the limits on reliability or goes furthest beyond them. */
    public static int hardestYear(Result result) {
        ReliabilityLimits limits = ReliabilityLimits.of(result.settings());
        Comparator<ProjectYear> byStrain = Comparator.comparingDouble(year -> limits.strain(year.totals()));
        return result.years().stream()
                .max(byStrain.thenComparingDouble(year -> hardship(result, year.year())))
                .map(ProjectYear::year)
                .orElse(1);
    }

    /** It rises about evenly with the load: the root of what sun, wind and water left for the generator or left unserved. */
    private static double hardship(Result result, int year) {
        YearTotals totals = result.totalsIn(year);
        double meanKwh = result.totals().demandKwh();
        return Math.sqrt((totals.unmetKwh() + totals.generator().kwh()) / meanKwh)
                + WEIGHT_OF_DEMAND * totals.demandKwh() / meanKwh;
    }

    private static boolean isLaterStage(Result result, int year) {
        return Horizon.isStaged(result.settings()) && year >= result.settings().get(LifetimeInputs.STAGE_YEAR);
    }

    private Between place(int year) {
        if (years.contains(year)) {
            return new Between(years.indexOf(year), years.indexOf(year), 0);
        }
        ToDoubleFunction<Integer> harderBy = other -> hardship(anchor, other) - hardship(anchor, year);
        List<Integer> nearestFirst = years.stream()
                .filter(other -> isLaterStage(anchor, other) == isLaterStage(anchor, year))
                .sorted(Comparator.comparingDouble(other -> Math.abs(harderBy.applyAsDouble(other))))
                .toList();
        int easier = nearestFirst.stream()
                .filter(other -> harderBy.applyAsDouble(other) <= 0)
                .findFirst()
                .orElseThrow();
        int harder = nearestFirst.stream()
                .filter(other -> harderBy.applyAsDouble(other) >= 0)
                .findFirst()
                .orElseThrow();
        double below = -harderBy.applyAsDouble(easier);
        return new Between(
                years.indexOf(easier),
                years.indexOf(harder),
                Numbers.share(below, below + harderBy.applyAsDouble(harder)));
    }

    /** What {@code reading} makes of each design and its totals in the years of each sample. All samples must be of one plan and its futures. */
    public static <T> List<T> simulateAll(
            List<YearSample> samples,
            List<Design> designs,
            Workers workers,
            BiFunction<Design, List<List<YearTotals>>, T> reading) {
        int casesPerDesign = samples.stream().mapToInt(YearSample::size).sum();
        return Batches.map(designs, casesPerDesign, workers, batch -> {
            Iterator<YearTotals> totals = simulate(samples, batch).iterator();
            List<T> readings = new ArrayList<>();
            for (Design design : batch) {
                List<List<YearTotals>> ofSamples = new ArrayList<>();
                for (YearSample sample : samples) {
                    ofSamples.add(
                            sample.years.stream().map(year -> totals.next()).toList());
                }
                readings.add(reading.apply(design, ofSamples));
            }
            return readings;
        });
    }

    /** No sampled year waits for the one before it, so they all run side by side and fill one batch. */
    private static List<YearTotals> simulate(List<YearSample> samples, List<Design> designs) {
        List<Simulator> simulators = new ArrayList<>();
        List<YearCase> cases = new ArrayList<>();
        for (Design design : designs) {
            for (YearSample sample : samples) {
                simulators.addAll(sample.simulators);
                cases.addAll(sample.cases(design));
            }
        }
        return Simulator.runEach(simulators, cases);
    }

    /** The design as each sampled year begins. Its battery has aged as if it had passed as much energy as the anchor's. */
    private List<YearCase> cases(Design design) {
        PlantLife life = evaluator.lifeOf(design);
        List<YearCase> cases = new ArrayList<>();
        int passed = 0;
        for (int year : years) {
            while (passed < year - 1) {
                passed++;
                double factor = Numbers.share(batteryKwh(design, passed), batteryKwh(anchor.design(), passed));
                life.pass(anchor.totalsIn(passed).withBatteryTimes(Math.max(LEAST_BATTERY_FACTOR, factor)));
            }
            cases.add(life.next());
        }
        return cases;
    }

    private double batteryKwh(Design design, int year) {
        return design.batteryKwh() + (year >= evaluator.horizon().stageYear() ? design.later(Components.STORAGE) : 0);
    }

    /** The design's whole life, from its totals in the sampled years. */
    public Result estimate(Design design, List<YearTotals> sampled) {
        PlantLife life = evaluator.lifeOf(design);
        if (anchor.years().isEmpty()) {
            life.pass(sampled.get(0));
        }
        for (ProjectYear year : anchor.years()) {
            Between place = places.get(year.year() - 1);
            life.pass(sampled.get(place.easier)
                    .towards(
                            sampled.get(place.harder),
                            place.share,
                            year.totals().demandKwh()));
        }
        return evaluator.resultOf(life);
    }

    /** How many years each design is simulated for. */
    public int size() {
        return years.size();
    }

    /** What {@code reading} makes of each design's estimate, all worked out on the workers. */
    public <T> List<T> estimateAll(List<Design> designs, Workers workers, Function<Result, T> reading) {
        return simulateAll(
                List.of(this), designs, workers, (design, totals) -> reading.apply(estimate(design, totals.get(0))));
    }
}
