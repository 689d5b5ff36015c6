package org.kisiwa.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kisiwa.advice.DesignAdvice;
import org.kisiwa.advice.InputAdvice;
import org.kisiwa.cost.Baseline;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.Finance;
import org.kisiwa.finance.Horizon;
import org.kisiwa.flow.Step;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.DeferrableLoad;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.plant.Size;
import org.kisiwa.resource.SiteYears;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.ScenarioValidator;
import org.kisiwa.simulation.Simulator;
import org.kisiwa.simulation.YearCase;
import org.kisiwa.solver.Workers;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;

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
        ScenarioValidator.check(scenario);
        Settings settings = scenario.settings();
        Components.ALL.forEach(component -> component.requireComplete(settings, scenario.data()));
        this.scenario = scenario;
        year = givenYear.get();
        horizon = Horizon.of(settings);
        double waitingKw = DeferrableLoad.drainKw(settings);
        double firstPeakKw = year.loadKw().max() + waitingKw;
        ratedPeakKw = givenPeakKw.orElse(firstPeakKw * horizon.highestLoadFactor());
        plant = Plant.of(settings, ratedPeakKw);
        finance = Finance.of(settings);
        // A generator that runs all year is soon bought again, so nobody would rate it for a distant load.
        double connectedFactor = Math.min(1, horizon.highestLoadFactor());
        IntToDoubleFunction baselineKw = number -> settings.get(Equipment.GENERATOR.baselineKw)
                .orElse(Generator.MARGIN * firstPeakKw * Math.max(connectedFactor, horizon.loadFactor(number)));
        Generator alone = Equipment.GENERATOR.part(Equipment.GENERATOR.asBaseline(settings), ratedPeakKw);
        baseline = Baseline.of(alone, finance, horizon, baselineKw, year.demandKwh() + waitingKw * ModelYear.HOURS);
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
        return Design.of(size -> size.counts(scenario.settings())
                ? size.input().numberIn(scenario.settings()).orElseGet(() -> automatic(size))
                : 0);
    }

    private double automatic(Size size) {
        return size.component() instanceof Component.GeneratorSet generator
                ? generator.automaticKw(scenario.settings(), ratedPeakKw)
                : Equipment.CONVERTER.automaticKw(scenario.settings(), ratedPeakKw);
    }

    public Result evaluate(Design design) {
        return evaluate(List.of(design)).get(0);
    }

    /** What {@code reading} makes of each design's result, all worked out on the workers. */
    public <T> List<T> evaluateAll(List<Design> designs, Workers workers, Function<Result, T> reading) {
        return Batches.map(
                designs,
                1,
                workers,
                batch -> evaluate(batch).stream().map(reading).toList());
    }

    /** Evaluates the designs as one batch, on the calling thread. */
    public List<Result> evaluate(List<Design> designs) {
        return evaluateEach(Collections.nCopies(designs.size(), this), designs);
    }

    /** Evaluates each design in the evaluator at its own index, as one batch. All must be {@link #inFuture futures} of one plan. */
    public static List<Result> evaluateEach(List<Evaluator> evaluators, List<Design> designs) {
        List<Simulator> simulators =
                evaluators.stream().map(each -> each.simulator).toList();
        List<PlantLife> lives = IntStream.range(0, designs.size())
                .mapToObj(i -> evaluators.get(i).lifeOf(designs.get(i)))
                .toList();
        int simulatedYears = designs.isEmpty() ? 0 : evaluators.get(0).simulatedYears();
        for (int passed = 0; passed < simulatedYears; passed++) {
            List<YearTotals> totals = Simulator.runEach(
                    Simulator.eachInYear(simulators, passed + 1),
                    lives.stream().map(PlantLife::next).toList());
            for (int i = 0; i < lives.size(); i++) {
                lives.get(i).pass(totals.get(i));
            }
        }
        return IntStream.range(0, lives.size())
                .mapToObj(i -> evaluators.get(i).resultOf(lives.get(i)))
                .toList();
    }

    /** The result of each evaluator's own design. Those that have the same plant and years run as one batch. */
    public static List<Result> evaluateOwn(List<Evaluator> evaluators) {
        Map<Evaluator, Result> results = new HashMap<>();
        Function<Evaluator, List<Object>> kind = each -> List.of(each.plant, each.simulatedYears(), each.year.steps());
        for (List<Evaluator> alike :
                evaluators.stream().collect(Collectors.groupingBy(kind)).values()) {
            List<Result> batch =
                    evaluateEach(alike, alike.stream().map(Evaluator::design).toList());
            for (int i = 0; i < batch.size(); i++) {
                results.put(alike.get(i), batch.get(i));
            }
        }
        return evaluators.stream()
                .map(each -> Objects.requireNonNull(results.get(each)))
                .toList();
    }

    /** Whether each year of the project is simulated, and not one for all. */
    public boolean simulatesEveryYear() {
        return horizon.everyYear();
    }

    /** How many years each design is simulated for. */
    public int simulatedYears() {
        return horizon.years() / horizon.yearsAlike();
    }

    Horizon horizon() {
        return horizon;
    }

    /** The simulator of a year of the project, from 1. */
    Simulator simulatorIn(int number) {
        return simulator.inYear(number);
    }

    PlantLife lifeOf(Design design) {
        return new PlantLife(design, plant, finance, horizon);
    }

    Result resultOf(PlantLife life) {
        return life.result(scenario, baseline);
    }

    /** The scenario with its automatic generators and converter turned into numbers, so that they no longer follow the load. */
    public Scenario pinned() {
        Settings settings = scenario.settings();
        for (Component generator : Components.GENERATORS) {
            settings = settings.withNumber(generator.size().input(), design().first(generator));
        }
        double converterKw = plant.converter().firstUnits(design());
        // A converter that is not bought stays automatic, so that it appears if a study adds PV.
        return scenario.withSettings(
                converterKw > 0 ? settings.withNumber(Equipment.CONVERTER.ratedKw, converterKw) : settings);
    }

    /** The scenario's own design, with every warning and every step of its first year. */
    public Analysis analyse() {
        return analyse(Optional.empty());
    }

    /** The same where the design's result may be known already, as from {@link #evaluateOwn}. */
    public Analysis analyse(Optional<Result> known) {
        List<Step> steps = new ArrayList<>(year.steps());
        PlantLife life = lifeOf(design());
        life.pass(simulator.run(life.next(), steps::add));
        Result result = known.orElseGet(() -> horizon.everyYear() ? evaluate(design()) : resultOf(life));
        Analysis analysis = new Analysis(scenario, year, result, steps, List.of());
        List<Message> warnings = new ArrayList<>(InputAdvice.on(analysis));
        LifeCheck.failureOf(scenario, year, result).map(LifeCheck::warning).ifPresent(warnings::add);
        warnings.addAll(DesignAdvice.on(analysis));
        return analysis.withWarnings(warnings);
    }

    /** The steps of a later year, for the hourly charts. Its design is the plant as that year begins. */
    public static Analysis inYear(Analysis first, int number) {
        Result all = first.result();
        if (number <= 1 || number > all.years().size()) {
            return first;
        }
        PlantLife life = new PlantLife(all.design(), all.plant(), all.costs().finance(), Horizon.of(all.settings()));
        all.years().subList(0, number - 1).forEach(passed -> life.pass(passed.totals()));
        YearCase run = life.next();
        Battery battery = all.plant().battery();
        double ceilingKwh = battery.usableKwh(run.design().batteryKwh()) - run.fadedKwh();
        double soc = battery.socAt(Math.min(1, Numbers.share(run.storedKwh(), ceilingKwh)));
        List<Step> steps = new ArrayList<>(first.steps().size());
        SiteYear site = first.year().weatherIn(number).map(first.year()::in).orElse(first.year());
        YearTotals totals = new Simulator(site, all.plant()).run(run, steps::add);
        return new Analysis(
                first.scenario()
                        .named(Message.of(
                                "years.scenarioInYear",
                                Names.excerpt(first.scenario().name(), Names.MAX_LENGTH - 10),
                                number)),
                site.withLoad(site.loadKw().times(run.loadFactor())),
                new Result(
                        all.settings(),
                        all.village(),
                        all.plant().with(battery.fresh(soc)),
                        run.design(),
                        totals,
                        all.costs(),
                        all.baseline(),
                        all.years()),
                steps,
                first.warnings());
    }
}
