package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kisiwa.economics.Lifecycle;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Baseline;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.ConverterInputs;
import org.kisiwa.model.Design;
import org.kisiwa.model.Finance;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.Operation;
import org.kisiwa.model.Plant;
import org.kisiwa.model.PvInputs;
import org.kisiwa.model.Result;
import org.kisiwa.model.Rules;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteYear;
import org.kisiwa.model.Step;
import org.kisiwa.model.WindInputs;
import org.kisiwa.model.Wording;
import org.kisiwa.resource.SiteYears;
import org.kisiwa.simulation.LoadFollowing;
import org.kisiwa.solver.Workers;

/** A scenario made ready, so that each design costs one pass through the year. Safe to share between threads. */
public final class Evaluator {
    private final Scenario scenario;
    private final SiteYear year;
    private final Plant plant;
    private final Finance finance;
    private final Baseline baseline;
    private final LoadFollowing simulator;
    private final double autoGeneratorKw;

    /** Refuses a scenario whose inputs conflict. */
    public Evaluator(Scenario scenario) {
        this(scenario, null);
    }

    private Evaluator(Scenario scenario, @Nullable Evaluator earlier) {
        Rules.check(scenario, Wording.KEYS);
        Settings settings = scenario.settings();
        this.scenario = scenario;
        year = earlier != null && SiteYears.isSameYear(earlier.scenario, scenario)
                ? earlier.year
                : SiteYears.of(scenario);
        double peakKw = year.loadKw().max();
        autoGeneratorKw = Plant.GENERATOR_MARGIN * peakKw;
        plant = Plant.of(settings, peakKw);
        finance = Finance.of(settings);
        baseline = Lifecycle.baseline(
                plant.generator(),
                finance,
                settings.get(GeneratorInputs.BASELINE_KW).orElse(autoGeneratorKw),
                year.demandKwh());
        simulator = new LoadFollowing(year, plant);
    }

    /** An evaluator for another scenario, which takes over this one's year if it is the same. */
    public Evaluator next(Scenario other) {
        return new Evaluator(other, this);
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
        Settings s = scenario.settings();
        return new Design(
                s.get(PvInputs.COUNT),
                s.get(WindInputs.COUNT),
                s.get(BatteryInputs.CAPACITY_KWH),
                s.get(GeneratorInputs.RATED_KW).orElse(autoGeneratorKw));
    }

    public Result evaluate(Design design) {
        return result(design, simulator.run(design));
    }

    /** What {@code reading} makes of each design's result, all worked out on the workers. */
    public <T> List<T> evaluateAll(List<Design> designs, Workers workers, Function<Result, T> reading) {
        return workers.map(designs, design -> reading.apply(evaluate(design)));
    }

    public SearchBox searchBox() {
        return SearchBox.of(scenario.settings(), year, plant);
    }

    /** The scenario with its automatic generator and converter turned into numbers, so that they no longer follow the load. */
    public Scenario pinned() {
        return scenario.withSettings(scenario.settings()
                .withNumber(GeneratorInputs.RATED_KW, design().generatorKw())
                .withNumber(ConverterInputs.RATED_KW, plant.converter().ratedKw()));
    }

    /** The scenario's own design, with every step and warning. */
    public Analysis analyse() {
        List<Step> steps = new ArrayList<>(year.steps());
        Result result = result(design(), simulator.run(design(), steps::add));
        List<String> warnings = new ArrayList<>(InputAdvice.on(scenario, year, result));
        warnings.addAll(DesignAdvice.on(result, steps));
        return new Analysis(scenario, year, result, steps, warnings);
    }

    private Result result(Design design, Operation operation) {
        return new Result(
                scenario.settings(),
                plant,
                design,
                operation,
                Lifecycle.costs(plant, finance, design, operation),
                baseline);
    }
}
