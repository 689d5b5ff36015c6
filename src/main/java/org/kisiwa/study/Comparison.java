package org.kisiwa.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.BatteryType;
import org.kisiwa.model.ConverterInputs;
import org.kisiwa.model.DispatchRule;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.GeneratorType;
import org.kisiwa.model.LifetimeInputs;
import org.kisiwa.model.Metric;
import org.kisiwa.model.OperationInputs;
import org.kisiwa.model.QuoteInputs;
import org.kisiwa.model.ReplaceBy;
import org.kisiwa.model.Result;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.SearchInputs;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Size;
import org.kisiwa.sizing.Evaluator;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.SearchStats;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.text.InputException;

/** Alternatives side by side: technology pairs, operating strategies, or a project's scenarios. */
public final class Comparison {
    /** The figures by which rows are compared. */
    public static final List<Metric> METRICS = List.of(
            Metric.PV_COUNT,
            Metric.WIND_COUNT,
            Metric.BATTERY_KWH,
            Metric.GENERATOR_KW,
            Metric.LCOE,
            Metric.CAPITAL,
            Metric.NPC,
            Metric.RENEWABLE_SHARE,
            Metric.DPSP,
            Metric.REPG,
            Metric.CO2_KG,
            Metric.OBJECTIVE);

    /** The figures of the paper's Tables 5 to 7. */
    private static final List<Metric> AS_PUBLISHED = List.of(
            Metric.PV_COUNT,
            Metric.WIND_COUNT,
            Metric.BATTERY_KWH,
            Metric.GENERATOR_KW,
            Metric.LCOE,
            Metric.LCOE_RATIO,
            Metric.EMISSIONS_KG,
            Metric.EMISSIONS_RATIO,
            Metric.DPSP,
            Metric.REPG,
            Metric.REF,
            Metric.OBJECTIVE);

    public static final List<Study.Kind> KINDS = List.of(
            Study.Kind.TECHNOLOGY, Study.Kind.STRATEGY, Study.Kind.STAGES, Study.Kind.SOLVER, Study.Kind.SCENARIO);

    private Comparison() {}

    /** Figures for these rows: where every year is simulated, the unmet load is that of the worst, which the limit applies to. */
    public static List<Metric> suited(List<Metric> metrics, List<Result> rows) {
        boolean years = rows.stream().anyMatch(row -> !row.years().isEmpty());
        boolean staged = rows.stream().anyMatch(row -> row.design().hasSecondStage());
        return metrics.stream()
                .flatMap(metric -> metric == Metric.CAPITAL && staged
                        ? Stream.of(metric, Metric.LATER_CAPITAL)
                        : Stream.of(metric == Metric.DPSP && years ? Metric.WORST_DPSP : metric))
                .toList();
    }

    public static List<Metric> metricsFor(List<Outcome> rows) {
        List<Result> results = rows.stream().map(Outcome::result).toList();
        List<Metric> metrics = results.stream().allMatch(row -> row.settings().isPublished())
                ? AS_PUBLISHED
                : suited(METRICS, results);
        boolean anyShort =
                results.stream().anyMatch(row -> row.totals().shortfalls().any());
        return metrics.stream()
                .flatMap(metric -> anyShort && metric == Metric.REPG
                        ? Stream.concat(Metric.SHORTFALLS.stream(), Stream.of(metric))
                        : Stream.of(metric))
                .toList();
    }

    /** Runs one of the comparisons that optimise. */
    public static Study run(Study.Kind kind, Scenario basis, StudyContext context) {
        return switch (kind) {
            case TECHNOLOGY -> technologies(basis, context);
            case STRATEGY -> strategies(basis, context);
            case STAGES -> stages(basis, context);
            case SOLVER -> solvers(basis, context);
            default -> throw new IllegalArgumentException(kind + " is not optimised");
        };
    }

    /** Whether a comparison of technologies that was made for one scenario holds for the other. */
    public static boolean hasSameRivals(Scenario one, Scenario other) {
        return one.posesSameProblem(other)
                && QuoteInputs.ofRivals(one.settings()).stream()
                        .allMatch(quote -> one.settings()
                                .get(quote)
                                .equals(other.settings().get(quote)));
    }

    /** Optimises each battery with each generator. The scenario's own types keep their values, and the others take their quotes. */
    private static Study technologies(Scenario basis, StudyContext context) {
        List<Scenario> pairs = new ArrayList<>();
        for (BatteryType battery : BatteryType.values()) {
            for (GeneratorType generator : GeneratorType.values()) {
                if (QuoteInputs.canCompare(battery, basis.settings())
                        && QuoteInputs.canCompare(generator, basis.settings())) {
                    pairs.add(basis.with(BatteryInputs.TYPE, battery)
                            .with(GeneratorInputs.TYPE, generator)
                            .withName(battery.label() + " + " + generator.key()));
                }
            }
        }
        return optimizeEach(Study.Kind.TECHNOLOGY, basis, pairs, context);
    }

    /** Optimises the four strategies of the paper's Table 4 in its order, and then cycle charging. */
    private static Study strategies(Scenario basis, StudyContext context) {
        List<Scenario> strategies = new ArrayList<>();
        for (ReplaceBy rule : List.of(ReplaceBy.CALENDAR, ReplaceBy.CYCLES)) {
            for (boolean charges : new boolean[] {true, false}) {
                strategies.add(basis.with(OperationInputs.RULE, DispatchRule.LOAD_FOLLOWING)
                        .with(BatteryInputs.REPLACE_BY, rule)
                        .with(GeneratorInputs.CHARGES_BATTERY, charges)
                        .withName((charges ? "Generator charges" : "No generator charging")
                                + (rule == ReplaceBy.CALENDAR ? ", replace by age" : ", replace by cycles")));
            }
        }
        for (Scenario charging : List.of(strategies.get(0), strategies.get(2))) {
            strategies.add(charging.with(OperationInputs.RULE, DispatchRule.CYCLE_CHARGING)
                    .withName(charging.name().replace("Generator charges", DispatchRule.CYCLE_CHARGING.label())));
        }
        return optimizeEach(Study.Kind.STRATEGY, basis, strategies, context);
    }

    /** Optimises over every year twice: all built at once, and with a second stage. The first design is a start for the second search. */
    private static Study stages(Scenario basis, StudyContext context) {
        if (basis.settings().isPublished()) {
            throw new InputException(
                    "The published equations know one year only, so they cannot compare stages. Set conventions to standard.");
        }
        Scenario years = basis.with(LifetimeInputs.EVERY_YEAR, true);
        Evaluator staged = new Evaluator(years.with(LifetimeInputs.STAGED, true).withName("Built in two stages"));
        Optimum atOnce =
                context.optimize(years.with(LifetimeInputs.STAGED, false).withName("Built at once"), Method.PSO, 0, 2);
        Study study = context.add(Study.begin(Study.Kind.STAGES, basis, Map.of()), Study.Row.of(atOnce, false));
        Sizer.Plan plan = new Sizer.Plan(
                Method.PSO, context.seed(), List.of(atOnce.analysis().result().design()));
        return study.plus(Study.Row.of(context.optimize(staged, plan, 1, 2), false))
                .completed();
    }

    /** Runs each of the paper's seven solvers, as in its Table 3. */
    private static Study solvers(Scenario basis, StudyContext context) {
        List<Method> methods = Method.heuristics();
        // Untimed, so that the first solver does not pay for compiling the simulator.
        context.optimize(basis.withName("Warming up"), Method.PSO, 0, methods.size() + 1);
        Study study = Study.begin(Study.Kind.SOLVER, basis, Map.of());
        for (Method method : methods) {
            study = context.add(
                    study,
                    Study.Row.of(
                            context.optimize(
                                    basis.withName(method.key()),
                                    method,
                                    study.rows().size() + 1,
                                    methods.size() + 1),
                            false));
        }
        return study.completed();
    }

    /** Each scenario with the design that it holds. */
    public static Study scenarios(List<Scenario> scenarios) {
        return Study.begin(Study.Kind.SCENARIO, scenarios.get(0), Map.of())
                .withRows(scenarios.stream()
                        .map(scenario -> new Study.Row(scenario, false, SearchStats.NONE))
                        .toList())
                .completed();
    }

    private static Study optimizeEach(Study.Kind kind, Scenario basis, List<Scenario> variants, StudyContext context) {
        Study study = Study.begin(kind, basis, Map.of());
        int count = variants.size() + 1;
        for (int i = 0; i < variants.size(); i++) {
            study = context.add(study, Study.Row.of(context.optimize(variants.get(i), Method.PSO, i, count), false));
        }
        study = context.add(study, new Study.Row(generatorOnly(basis), true, SearchStats.NONE));
        Scenario renewablesOnly =
                basis.withSettings(Size.GENERATOR.switchOff(basis.settings())).withName("Renewables only");
        return study.plus(Study.Row.of(context.optimize(renewablesOnly, Method.PSO, count - 1, count), true))
                .completed();
    }

    /** The baseline as a scenario: no converter in its way, and output equal to the load. */
    private static Scenario generatorOnly(Scenario basis) {
        Settings settings = Size.BATTERY
                .switchOff(Size.WIND.switchOff(Size.PV.switchOff(basis.settings())))
                .with(SearchInputs.SIZE_GENERATOR, false)
                .with(GeneratorInputs.RATED_KW, basis.settings().get(GeneratorInputs.BASELINE_KW))
                .with(GeneratorInputs.MIN_LOAD_FRACTION, 0.0)
                .reset(OperationInputs.QUIET_FROM_HOUR)
                .reset(OperationInputs.QUIET_TO_HOUR)
                .withNumber(ConverterInputs.RATED_KW, 0)
                .with(ConverterInputs.EFFICIENCY, 1.0);
        return basis.withSettings(settings).withName("Generator only");
    }
}
