package org.kisiwa.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.util.ShapeUtils;
import org.kisiwa.model.Goal;
import org.kisiwa.model.Inputs;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Part;
import org.kisiwa.model.Result;
import org.kisiwa.model.Settings;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Tornado;
import org.kisiwa.study.Vary;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** The charts of a sweep of one input, and the tornado. A point where nothing is feasible is a cross, off the line. */
public record SweepCharts(Vary axis, List<Outcome> outcomes) {
    private static final int TORNADO_BARS = 10;

    private Settings settings() {
        return outcomes.get(0).result().settings();
    }

    private Series values(ToDoubleFunction<Result> figure, boolean feasible) {
        return Series.of(outcomes.stream()
                .mapToDouble(each ->
                        each.result().isFeasible() == feasible ? figure.applyAsDouble(each.result()) : Double.NaN)
                .toArray());
    }

    private Series x() {
        return Series.of(outcomes.stream()
                .mapToDouble(each ->
                        axis.input().unit().scale() * axis.in(each.result().settings()))
                .toArray());
    }

    private record Line(String label, Color color, ToDoubleFunction<Result> figure) {}

    private Figure figure(String title, String unit, List<Line> shown) {
        Lines lines = new Lines(axis.heading(settings()), unit).padded();
        shown.forEach(line -> lines.add(line.label(), line.color(), x(), values(line.figure(), true))
                .dotted());
        if (outcomes.stream().anyMatch(each -> !each.result().isFeasible())) {
            lines.marks(
                    "Infeasible",
                    Palette.UNMET,
                    ShapeUtils.createDiagonalCross(3, 0.6f),
                    Series.generate(outcomes.size() * shown.size(), i -> x().get(i % outcomes.size())),
                    Series.of(shown.stream()
                            .flatMapToDouble(line -> values(line.figure(), false).stream())
                            .toArray()));
        }
        return lines.figure(title);
    }

    private Figure single(Metric metric, Color color) {
        return figure(
                metric.label(),
                metric.unit().symbol(settings()),
                List.of(new Line(metric.label(), color, metric::shown)));
    }

    /** In money, beside the baseline. Their ratio can fall while both rise. */
    public Figure cost() {
        return figure(
                "Cost of energy",
                Metric.LCOE.unit().symbol(settings()),
                List.of(
                        new Line("This plant", Palette.ACCENT, Result::lcoe),
                        new Line("Generator alone", Palette.GENERATOR, Metric.BASELINE_LCOE::of)));
    }

    public Figure goals() {
        List<Goal> goals = List.of(Goal.values());
        Stream<Line> each = goals.stream()
                .map(goal -> new Line(
                        goal == Goal.LCOE ? "Cost ratio" : goal.label(),
                        Palette.alternative(goals.indexOf(goal)),
                        result -> 100 * goal.of(result)));
        return figure(
                "The goals, and their weighted sum",
                "%",
                Stream.concat(each, Stream.of(new Line("Sum", Palette.INK, result -> 100 * result.objective())))
                        .toList());
    }

    public Figure ratings() {
        List<Line> lines = new ArrayList<>(List.of(
                new Line("PV", Palette.PV, Metric.PV_KW::of),
                new Line("Wind", Palette.WIND, Metric.WIND_KW::of),
                new Line("Generator", Palette.GENERATOR, Metric.GENERATOR_KW::of)));
        addLater(
                lines,
                Part.PV,
                result -> Metric.LATER_PV.of(result) * result.plant().pv().unitKw());
        addLater(
                lines,
                Part.WIND,
                result -> Metric.LATER_WIND.of(result) * result.plant().wind().unitKw());
        return figure("Sizes", "kW", lines);
    }

    public Figure battery() {
        List<Line> lines = new ArrayList<>(List.of(new Line("Battery", Palette.BATTERY, Metric.BATTERY_KWH::of)));
        addLater(lines, Part.BATTERY, Metric.LATER_BATTERY::of);
        return figure("Battery", "kWh", lines);
    }

    /** What a second stage adds, if it does at any point. */
    private void addLater(List<Line> lines, Part part, ToDoubleFunction<Result> size) {
        if (outcomes.stream().anyMatch(each -> size.applyAsDouble(each.result()) > 0)) {
            lines.add(new Line(
                    part.label() + " added later", Palette.of(part).darker().darker(), size));
        }
    }

    public Figure generatorHours() {
        return single(Metric.GENERATOR_HOURS, Palette.GENERATOR);
    }

    public Figure batteryCycles() {
        return single(Metric.BATTERY_CYCLES, Palette.BATTERY);
    }

    public static Figure tornado(Tornado tornado) {
        List<Tornado.Swing> swings = tornado.leading(TORNADO_BARS);
        double lcoe = tornado.base().lcoe();
        String change = Numbers.percent(Tornado.CHANGE) + "%";
        return new Bars(
                        "Input",
                        swings.stream()
                                .map(swing -> Inputs.fullLabel(swing.input())
                                        + (swing.movesUnmetLoad()
                                                ? " (unmet %s or %s)"
                                                        .formatted(
                                                                Metric.WORST_DPSP.format(swing.lower()),
                                                                Metric.WORST_DPSP.format(swing.higher()))
                                                : ""))
                                .toList(),
                        "Change in the cost of energy, "
                                + Metric.LCOE.unit().symbol(tornado.base().settings()))
                .add(
                        change + " lower",
                        Palette.ACCENT,
                        i -> swings.get(i).lower().lcoe() - lcoe)
                .add(
                        change + " higher",
                        Palette.HEAT,
                        i -> swings.get(i).higher().lcoe() - lcoe)
                .overlapping()
                .lying("What moves this design's " + Metric.LCOE.format(tornado.base()) + " most");
    }
}
