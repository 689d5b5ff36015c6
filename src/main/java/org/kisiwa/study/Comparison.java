package org.kisiwa.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.battery.BatteryType;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.Conventions;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.DispatchRule;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.plant.ReplaceBy;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.SearchStats;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** Alternatives side by side: technology pairs, operating strategies, or a project's scenarios. */
public final class Comparison {
    /** The figures by which rows are compared. */
    public static final List<Metric> METRICS = Metric.sizesAnd(
            Metric.LCOE,
            Metric.CAPITAL,
            Metric.NPC,
            Metric.RENEWABLE_SHARE,
            Metric.DPSP,
            Metric.REPG,
            Metric.CO2_KG,
            Metric.OBJECTIVE);

    /** The figures of the paper's Tables 5 to 7. */
    private static final List<Metric> AS_PUBLISHED = Metric.sizesAnd(
            Metric.LCOE,
            Metric.LCOE_RATIO,
            Metric.EMISSIONS_KG,
            Metric.EMISSIONS_RATIO,
            Metric.DPSP,
            Metric.REPG,
            Metric.REF,
            Metric.OBJECTIVE);

    public static final List<Study.Kind> KINDS = List.of(
            Study.Kind.SYSTEM,
            Study.Kind.TECHNOLOGY,
            Study.Kind.STRATEGY,
            Study.Kind.STAGES,
            Study.Kind.SOLVER,
            Study.Kind.SCENARIO);

    private Comparison() {}

    /** Figures for these rows. A part that none has is left out. Where every year is simulated, the unmet load is that of the worst, which the limit applies to. */
    public static List<Metric> suited(List<Metric> metrics, List<Result> rows) {
        boolean years = rows.stream().anyMatch(row -> !row.years().isEmpty());
        boolean staged = rows.stream().anyMatch(row -> row.design().hasSecondStage());
        boolean sizesConverter = rows.stream()
                .anyMatch(row -> row.plant().converter().coversInverters()
                        || Components.CONVERTER.size().isSearched(row.settings()));
        return metrics.stream()
                .filter(metric ->
                        rows.stream().anyMatch(metric::appliesTo) && (sizesConverter || metric != Metric.CONVERTER_KW))
                .flatMap(metric -> metric == Metric.CAPITAL && staged
                        ? Stream.of(metric, Metric.LATER_CAPITAL)
                        : Stream.of(metric == Metric.DPSP && years ? Metric.WORST_DPSP : metric))
                .toList();
    }

    public static List<Metric> metricsFor(List<Outcome> rows) {
        List<Result> results = rows.stream().map(Outcome::result).toList();
        boolean published = results.stream().allMatch(row -> row.settings().isPublished());
        List<Metric> metrics = suited(published ? AS_PUBLISHED : METRICS, results);
        boolean anyShort = results.stream().anyMatch(row -> row.shortfalls().any());
        List<Metric> shown = new ArrayList<>(metrics);
        if (!published && results.stream().anyMatch(row -> Metric.PROJECT_LCOE.matters(row.settings()))) {
            // The lifetime cost ranks the rows as the cost of energy does, so it can give up its room.
            shown.set(shown.indexOf(Metric.NPC), Metric.PER_CONNECTION);
            shown.add(shown.indexOf(Metric.LCOE) + 1, Metric.PROJECT_LCOE);
        }
        if (anyShort) {
            shown.addAll(shown.indexOf(Metric.REPG), Metric.SHORTFALLS);
        }
        return List.copyOf(shown);
    }

    /** Runs one of the comparisons that optimise. */
    public static Study run(Study.Kind kind, Scenario basis, StudyContext context) {
        return switch (kind) {
            case SYSTEM -> Systems.compare(basis, context);
            case TECHNOLOGY -> technologies(basis, context);
            case STRATEGY -> strategies(basis, context);
            case STAGES -> stages(basis, context);
            case SOLVER -> solvers(basis, context);
            default -> throw new IllegalArgumentException(kind + " is not optimised");
        };
    }

    /** Whether a comparison of technologies that was made for one scenario holds for the other. */
    public static boolean hasSameRivals(Scenario one, Scenario other) {
        List<Input<?>> changed = Inputs.differences(one.settings(), other.settings());
        return one.posesSameProblem(other) && Collections.disjoint(changed, Inputs.rivalQuotes(one.settings()));
    }

    /** Optimises each battery with each generator. The scenario's own types keep their values, and the others take their quotes. */
    private static Study technologies(Scenario basis, StudyContext context) {
        List<Scenario> pairs = new ArrayList<>();
        for (BatteryType battery : BatteryType.values()) {
            for (GeneratorType generator : GeneratorType.values()) {
                if (Equipment.BATTERY.quotes.canCompare(battery, basis.settings())
                        && Equipment.GENERATOR.canCompare(generator, basis.settings())) {
                    pairs.add(basis.with(Equipment.BATTERY.type, battery)
                            .with(Equipment.GENERATOR.type, generator)
                            .named(Text.join(" + ", List.of(battery, Text.of(generator.key())))));
                }
            }
        }
        return optimizeEach(Study.Kind.TECHNOLOGY, basis, pairs, context);
    }

    /** Optimises the four strategies of the paper's Table 4 in its order, and then cycle charging. */
    private static Study strategies(Scenario basis, StudyContext context) {
        Text charges = Message.of("compare.charges");
        Text never = Message.of("compare.neverCharges");
        List<Scenario> following = new ArrayList<>();
        List<Scenario> cycling = new ArrayList<>();
        for (ReplaceBy rule : List.of(ReplaceBy.CALENDAR, ReplaceBy.CYCLES)) {
            UnaryOperator<Text> name =
                    how -> Message.of(rule == ReplaceBy.CALENDAR ? "compare.byAge" : "compare.byCycles", how);
            Scenario charging = basis.withSettings(allCharging(basis.settings()))
                    .with(OperationInputs.RULE, DispatchRule.LOAD_FOLLOWING)
                    .with(Equipment.BATTERY.replaceBy, rule);
            following.add(charging.named(name.apply(charges)));
            following.add(
                    charging.with(Equipment.GENERATOR.chargesBattery, false).named(name.apply(never)));
            cycling.add(charging.with(OperationInputs.RULE, DispatchRule.CYCLE_CHARGING)
                    .named(name.apply(DispatchRule.CYCLE_CHARGING)));
        }
        following.addAll(cycling);
        return optimizeEach(Study.Kind.STRATEGY, basis, following, context);
    }

    private static Settings allCharging(Settings settings) {
        Settings next = settings;
        for (BackupGenerator generator : Equipment.GENERATORS) {
            next = next.with(generator.chargesBattery, true);
        }
        return next;
    }

    /** Optimises over every year twice: all built at once, and with a second stage. The first design is a start for the second search. */
    private static Study stages(Scenario basis, StudyContext context) {
        if (basis.settings().isPublished()) {
            throw InputException.of(
                    "compare.publishedStages", GeneralInputs.CONVENTIONS, Conventions.STANDARD.quoted());
        }
        Scenario years = basis.with(LifetimeInputs.EVERY_YEAR, true);
        Evaluator staged = new Evaluator(years.with(LifetimeInputs.STAGED, true).named(Message.of("compare.staged")));
        Optimum atOnce = context.optimize(
                years.with(LifetimeInputs.STAGED, false).named(Message.of("compare.atOnce")), Method.PSO, 0, 2);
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
        context.optimize(basis.named(Message.of("compare.warmingUp")), Method.PSO, 0, methods.size() + 1);
        Study study = Study.begin(Study.Kind.SOLVER, basis, Map.of());
        for (Method method : methods) {
            int index = study.rows().size() + 1;
            Optimum optimum = context.optimize(basis.withName(method.key()), method, index, methods.size() + 1);
            study = context.add(study, Study.Row.of(optimum, false));
        }
        return study.completed();
    }

    /** Each scenario with the design that it holds. */
    public static Study scenarios(List<Scenario> scenarios) {
        Study study = Study.begin(Study.Kind.SCENARIO, scenarios.get(0), Map.of());
        return study.withGiven(scenarios).completed();
    }

    private static Study optimizeEach(Study.Kind kind, Scenario basis, List<Scenario> variants, StudyContext context) {
        Study study = Study.begin(kind, basis, Map.of());
        int count = variants.size() + 1;
        for (int i = 0; i < variants.size(); i++) {
            study = context.add(study, Study.Row.of(context.optimize(variants.get(i), Method.PSO, i, count), false));
        }
        study = context.add(study, new Study.Row(generatorOnly(basis), true, SearchStats.NONE));
        Scenario renewablesOnly = basis.withSettings(without(Components.GENERATORS, basis.settings()))
                .named(Message.of("compare.renewablesOnly"));
        return study.plus(Study.Row.of(context.optimize(renewablesOnly, Method.PSO, count - 1, count), true))
                .completed();
    }

    /** The baseline as a scenario: no converter in its way, and output equal to the load. */
    private static Scenario generatorOnly(Scenario basis) {
        Settings alone = without(Components.ALL, Equipment.GENERATOR.asBaseline(basis.settings()));
        Settings settings = alone.reset(Equipment.GENERATOR.soldKw)
                .reset(Equipment.CONVERTER.coversInverters)
                .with(Equipment.GENERATOR.ratedKw, basis.settings().get(Equipment.GENERATOR.baselineKw))
                .with(Equipment.GENERATOR.minLoadFraction, 0.0)
                .reset(OperationInputs.QUIET_FROM_HOUR)
                .reset(OperationInputs.QUIET_TO_HOUR)
                .with(Equipment.CONVERTER.efficiency, 1.0);
        return basis.withSettings(settings).named(Message.of("compare.generatorOnly"));
    }

    static Settings without(List<? extends Component> parts, Settings settings) {
        Settings next = settings;
        for (Component part : parts) {
            next = part.switchOff(next);
        }
        return next;
    }
}
