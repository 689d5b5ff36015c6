package org.kisiwa.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.Horizon;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Size;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.ScenarioValidator;
import org.kisiwa.scenario.WeightInputs;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/**
 * How the result moves with one input or more.
 *
 * @param hold whether the design stays as it is, in place of being optimised at each point
 * @param balance whether a varied weight leaves the rest of 1 to the other four in equal parts, as in the paper. Two varied weights never do
 */
public record Sweep(List<Vary> axes, boolean hold, boolean balance) {
    public static final int MAX_POINTS = 2500;

    public Sweep {
        axes = List.copyOf(axes);
        if (axes.isEmpty()
                || axes.stream().map(axis -> axis.input().key()).distinct().count() < axes.size()) {
            throw InputException.of("sweep.inputs");
        }
        if (axes.stream().mapToDouble(Vary::count).reduce(1, (a, b) -> a * b) > MAX_POINTS) {
            throw InputException.of("sweep.tooMany", MAX_POINTS);
        }
    }

    public static Sweep of(Study study) {
        Map<String, String> options = study.options();
        String[] texts = options.getOrDefault("vary", "").split(" ");
        List<Vary> axes = Arrays.stream(texts).map(Vary::parse).toList();
        return new Sweep(axes, Boolean.parseBoolean(options.get("hold")), Boolean.parseBoolean(options.get("balance")));
    }

    /** Every point is checked before the first is run. The last input varies fastest. */
    public Study run(Scenario basis, StudyContext context) {
        Evaluator evaluator = new Evaluator(basis);
        List<Scenario> points = List.of(hold ? evaluator.pinned() : basis);
        for (Vary axis : axes) {
            points = points.stream()
                    .flatMap(point -> axis.values().stream().mapToObj(value -> set(point, axis, value)))
                    .toList();
        }
        points.forEach(ScenarioValidator::check);
        Study study = Study.begin(Study.Kind.SWEEP, basis, options());
        if (hold) {
            return study.withGiven(points).completed();
        }
        // The neighbours' designs are tried first, so that no point can come out worse than they would do there.
        Deque<Design> neighbours = new ArrayDeque<>();
        for (Scenario point : points) {
            evaluator = evaluator.next(point);
            List<Design> starts = neighbours.stream().limit(30).toList();
            Sizer.Plan plan = new Sizer.Plan(Method.PSO, context.seed(), starts);
            Optimum optimum = context.optimize(evaluator, plan, study.rows().size(), points.size());
            neighbours.push(optimum.analysis().result().design());
            study = context.add(study, Study.Row.of(optimum, false));
        }
        return study.completed();
    }

    /** Says why, for each varied input that moved no design and no cost. */
    public List<Message> idleNotes(List<Outcome> points) {
        List<Message> notes = new ArrayList<>();
        for (Vary axis : axes) {
            List<Text> reasons = points.stream()
                    .flatMap(point -> point.row().scenario().whyIdle(axis.input()).stream())
                    .toList();
            if (!points.isEmpty() && reasons.size() == points.size()) {
                notes.add(Message.warning("sweep.idle", axis.input(), reasons.get(0)));
            } else if (!points.isEmpty()
                    && !points.get(0).row().scenario().bearsOnSizing(axis.input())
                    && !Inputs.OF_ACCOUNTS.contains(axis.input())) {
                notes.add(Message.warning("sweep.idle", axis.input(), Message.of("idle.beyondSizing")));
            }
        }
        return notes;
    }

    /** Those of the axes, and the other weights if they are balanced. */
    List<Input<?>> variedInputs() {
        Stream<? extends Input<?>> weights = balancesWeights() ? WeightInputs.ALL.stream() : Stream.empty();
        return Stream.<Input<?>>concat(axes.stream().map(Vary::input), weights)
                .distinct()
                .toList();
    }

    private boolean balancesWeights() {
        Stream<Vary> weights = axes.stream().filter(each -> WeightInputs.ALL.contains(each.input()));
        return balance && weights.count() == 1;
    }

    private Scenario set(Scenario scenario, Vary axis, double value) {
        Settings settings = scenario.settings();
        if (balancesWeights() && WeightInputs.ALL.contains(axis.input())) {
            for (Goal goal : Goal.values()) {
                settings = settings.with(goal.weight(), Math.max(0, 1 - value) / (Goal.values().length - 1));
            }
        }
        for (Size size : Components.SIZES) {
            // A size that is swept must not be searched as well, or the sweep would do nothing.
            if (size.input().equals(axis.input())) {
                // The two stages of a part share one flag, so there the bounds hold this one still.
                settings = Horizon.isStaged(settings) && !hold
                        ? settings.withNumber(size.min(), value).withNumber(size.max(), value)
                        : settings.with(size.searched(), false);
            }
        }
        return labelled(scenario.withSettings(settings.withNumber(axis.input(), value)));
    }

    Map<String, String> options() {
        String vary = axes.stream().map(Vary::text).collect(Collectors.joining(" "));
        return Map.of("vary", vary, "hold", Boolean.toString(hold), "balance", Boolean.toString(balance));
    }

    /** A point under the name of its values. */
    Scenario labelled(Scenario point) {
        return point.named(Text.join(
                ", ",
                axes.stream()
                        .map(axis -> point.settings().display(axis.input()))
                        .toList()));
    }

    /** The figures of a sweep's table. Those of the funding come after the plant's costs. */
    public static List<Metric> metricsFor(List<Outcome> points) {
        List<Metric> metrics = new ArrayList<>(Comparison.metricsFor(points));
        Stream<Metric> funding = Stream.of(Metric.EQUITY_IRR, Metric.MIN_DSCR)
                .filter(metric -> points.stream().anyMatch(point -> metric.matters(point.settings())));
        metrics.addAll(
                metrics.indexOf(Metric.DPSP) < 0 ? metrics.indexOf(Metric.WORST_DPSP) : metrics.indexOf(Metric.DPSP),
                funding.toList());
        return metrics;
    }
}
