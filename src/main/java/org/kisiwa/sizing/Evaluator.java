package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kisiwa.economics.LifecycleCosting;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Baseline;
import org.kisiwa.model.Battery;
import org.kisiwa.model.ConverterInputs;
import org.kisiwa.model.Design;
import org.kisiwa.model.Finance;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.Horizon;
import org.kisiwa.model.Numeric;
import org.kisiwa.model.OldWording;
import org.kisiwa.model.Plant;
import org.kisiwa.model.Result;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.ScenarioValidator;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteYear;
import org.kisiwa.model.Step;
import org.kisiwa.model.YearTotals;
import org.kisiwa.resource.SiteYears;
import org.kisiwa.simulation.Simulator;
import org.kisiwa.simulation.YearCase;
import org.kisiwa.solver.Workers;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;

/** A scenario made ready, so that each design costs one pass through each simulated year. Safe to share between threads. */
public final class Evaluator {

    private final Scenario scenario;
    private final SiteYear year;
    private final Plant plant;
    private final Finance finance;
    private final Horizon horizon;
    private final Baseline baseline;
    private final Simulator simulator;
    /** The load for which the automatic generator and converter are rated. */
    private final double ratedPeakKw;

    /** Refuses a scenario whose inputs conflict. */
    public Evaluator(Scenario scenario) {
        this(scenario, () -> SiteYears.of(scenario));
    }

    /** Takes a year other than the scenario's own. */
    public Evaluator(Scenario scenario, Supplier<SiteYear> givenYear) {
        this(scenario, givenYear, OptionalDouble.empty());
    }

    private Evaluator(Scenario scenario, Supplier<SiteYear> givenYear, OptionalDouble givenPeakKw) {
        ScenarioValidator.check(scenario, OldWording.KEYS);
        Settings settings = scenario.settings();
        this.scenario = scenario;
        year = givenYear.get();
        horizon = Horizon.of(settings);
        double firstPeakKw = year.loadKw().max();
        ratedPeakKw = givenPeakKw.orElse(firstPeakKw * horizon.highestLoadFactor());
        plant = Plant.of(settings, ratedPeakKw);
        finance = Finance.of(settings);
        // A generator that runs all year is bought again so often that nobody would rate it for the load of 20 years
        // on.
        IntToDoubleFunction baselineKw = number -> settings.get(GeneratorInputs.BASELINE_KW)
                .orElse(Plant.GENERATOR_MARGIN * firstPeakKw * Math.max(1, horizon.loadFactor(number)));
        baseline = horizon.everyYear()
                ? LifecycleCosting.baseline(plant.generator(), finance, baselineKw, year.demandKwh(), horizon)
                : LifecycleCosting.baseline(plant.generator(), finance, baselineKw.applyAsDouble(1), year.demandKwh());
        simulator = new Simulator(year, plant);
    }

    /** An evaluator for another scenario, which takes over this one's year if it is the same. */
    public Evaluator next(Scenario other) {
        return SiteYears.isSameYear(scenario, other) ? new Evaluator(other, () -> year) : new Evaluator(other);
    }

    /** An evaluator for a future that differs from the plan. Automatic ratings stay as planned, whatever its load is. */
    public Evaluator inFuture(Scenario other, SiteYear otherYear) {
        return new Evaluator(other, () -> otherYear, OptionalDouble.of(ratedPeakKw));
    }

    public Scenario scenario() {
        return scenario;
    }

    public SiteYear year() {
        return year;
    }

    public Plant plant() {
        return plant;
    }

    /** The sizes that the scenario itself holds. */
    public Design design() {
        return Design.of(size -> size.counts(scenario.settings()) ? number(size.input()) : 0);
    }

    private <T> double number(Numeric<T> input) {
        return input.number(scenario.settings().get(input)).orElse(Plant.GENERATOR_MARGIN * ratedPeakKw);
    }

    public Result evaluate(Design design) {
        return evaluate(List.of(design)).get(0);
    }

    /** What {@code reading} makes of each design's result, all worked out on the workers. */
    public <T> List<T> evaluateAll(List<Design> designs, Workers workers, Function<Result, T> reading) {
        int count = batchCount(designs.size(), workers.threads());
        List<List<Design>> batches = IntStream.range(0, count)
                .mapToObj(i -> designs.subList(i * designs.size() / count, (i + 1) * designs.size() / count))
                .toList();
        return workers
                .map(batches, batch -> evaluate(batch).stream().map(reading).toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Evaluates the designs as one batch, on the calling thread. */
    public List<Result> evaluate(List<Design> designs) {
        if (!horizon.everyYear()) {
            List<YearTotals> operations = simulator.runAll(designs.stream()
                    .map(design -> YearCase.first(design, plant.battery()))
                    .toList());
            return IntStream.range(0, designs.size())
                    .mapToObj(i -> result(designs.get(i), operations.get(i)))
                    .toList();
        }
        List<MultiYearSimulation> lives = designs.stream()
                .map(design -> new MultiYearSimulation(design, plant, finance, horizon))
                .toList();
        for (int passed = 0; passed < horizon.years(); passed++) {
            List<YearTotals> operations = simulator.runAll(
                    lives.stream().map(MultiYearSimulation::next).toList());
            for (int i = 0; i < lives.size(); i++) {
                lives.get(i).pass(operations.get(i));
            }
        }
        return lives.stream()
                .map(life -> life.result(scenario.settings(), baseline))
                .toList();
    }

    public SearchBox searchBox() {
        return SearchBox.of(scenario.settings(), year, plant);
    }

    /** The scenario with its automatic generator and converter turned into numbers, so that they no longer follow the load. */
    public Scenario pinned() {
        Settings settings = scenario.settings().withNumber(GeneratorInputs.RATED_KW, design().generatorKw());
        double converterKw = plant.converter().firstStageKw(design());
        // A converter that is not bought stays automatic, so that it appears if a study adds PV.
        return scenario.withSettings(
                converterKw > 0 ? settings.withNumber(ConverterInputs.RATED_KW, converterKw) : settings);
    }

    /** The scenario's own design, with every warning and every step of its first year. */
    public Analysis analyse() {
        List<Step> steps = new ArrayList<>(year.steps());
        YearTotals first = simulator.run(design(), steps::add);
        Result result = horizon.everyYear() ? evaluate(design()) : result(design(), first);
        List<String> warnings = new ArrayList<>(InputAdvice.on(scenario, year, result));
        warnings.addAll(LifetimeAdvice.on(scenario, result));
        LifeCheck.failureOf(scenario, year, result).map(LifeCheck::warning).ifPresent(warnings::add);
        warnings.addAll(DesignAdvice.on(result, steps));
        return new Analysis(scenario, year, result, steps, warnings);
    }

    /** The steps of a later year, for the hourly charts. Its design is the plant as that year begins. */
    public static Analysis inYear(Analysis first, int number) {
        Result all = first.result();
        if (number <= 1 || number > all.years().size()) {
            return first;
        }
        MultiYearSimulation life =
                new MultiYearSimulation(all.design(), all.plant(), all.costs().finance(), Horizon.of(all.settings()));
        all.years().subList(0, number - 1).forEach(passed -> life.pass(passed.totals()));
        YearCase run = life.next();
        Battery battery = all.plant().battery();
        double soc = battery.socMin()
                + (battery.socMax() - battery.socMin())
                        * Math.min(
                                1,
                                Numbers.share(
                                        run.storedKwh(),
                                        battery.usableKwh(run.design().batteryKwh()) - run.fadedKwh()));
        List<Step> steps = new ArrayList<>(first.steps().size());
        YearTotals totals = new Simulator(first.year(), all.plant()).run(run, steps::add);
        return new Analysis(
                first.scenario()
                        .withName(Names.excerpt(first.scenario().name(), Names.MAX_LENGTH - 10) + ", year " + number),
                first.year().withLoad(first.year().loadKw().times(run.loadFactor())),
                new Result(
                        all.settings(),
                        all.plant().with(battery.fresh(soc)),
                        run.design(),
                        totals,
                        all.costs(),
                        all.baseline(),
                        all.years()),
                steps,
                first.warnings());
    }

    private Result result(Design design, YearTotals totals) {
        return new Result(
                scenario.settings(),
                plant,
                design,
                totals,
                LifecycleCosting.costs(plant, finance, design, totals),
                baseline,
                List.of());
    }

    /** As few batches as keep every thread busy. A small batch is not divided, since its halves would each take nearly as long. */
    private static int batchCount(int designs, int threads) {
        int busy = Math.max(1, Math.min(threads, designs / Simulator.SMALL_BATCH));
        return designs == 0 ? 0 : busy * (1 + (designs - 1) / (Simulator.LARGEST_BATCH * busy));
    }
}
