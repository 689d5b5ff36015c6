package org.kisiwa.chart;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jfree.chart.util.ShapeUtils;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Size;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Tornado;
import org.kisiwa.study.Vary;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** The charts of a sweep of one input, and the tornado. A point where nothing is feasible is a cross, off the line. */
public record SweepCharts(Vary axis, List<Outcome> outcomes) {
    private static final int TORNADO_BARS = 10;

    private Settings settings() {
        return outcomes.get(0).settings();
    }

    private Series values(ToDoubleFunction<Result> figure, boolean feasible) {
        return Series.generate(
                outcomes.size(),
                i -> outcomes.get(i).isFeasible() == feasible
                        ? figure.applyAsDouble(outcomes.get(i).result())
                        : Double.NaN);
    }

    private record Line(Text label, Color color, ToDoubleFunction<Result> figure) {}

    private Figure figure(Text title, String unit, List<Line> shown) {
        Lines lines = new Lines(axis.heading(settings()), Text.of(unit)).padded();
        Series x = Outcome.series(outcomes, result -> SystemMap.place(axis, result));
        shown.forEach(line -> lines.dotted(line.label(), line.color(), x, values(line.figure(), true)));
        if (outcomes.stream().anyMatch(each -> !each.isFeasible())) {
            Series allX = Series.generate(x.size() * shown.size(), i -> x.get(i % x.size()));
            DoubleStream allY = shown.stream().flatMapToDouble(line -> values(line.figure(), false).stream());
            Shape cross = ShapeUtils.createDiagonalCross(3, 0.6f);
            lines.marks(Message.of("chart.infeasible"), Palette.UNMET, cross, allX, Series.of(allY.toArray()));
        }
        return lines.figure(title);
    }

    private Figure single(Metric metric, Color color) {
        return figure(metric, metric.unit().symbol(settings()), List.of(new Line(metric, color, metric::shown)));
    }

    /** In money, beside the baseline. Their ratio can fall while both rise. */
    public Figure cost() {
        Line plant = new Line(Message.of("chart.thisPlant"), Palette.ACCENT, Result::lcoe);
        Line baseline = new Line(Message.of("chart.generatorAlone"), Palette.GENERATOR, Metric.BASELINE_LCOE::of);
        return figure(
                Message.of("chart.costOfEnergy"), Metric.LCOE.unit().symbol(settings()), List.of(plant, baseline));
    }

    public Figure goals() {
        List<Line> lines = new ArrayList<>();
        for (Goal goal : Goal.values()) {
            Text label = goal == Goal.LCOE ? Metric.LCOE_RATIO.shortLabel() : goal;
            lines.add(new Line(label, Palette.alternative(lines.size()), result -> 100 * goal.of(result)));
        }
        lines.add(new Line(Message.of("chart.sum"), Palette.INK, result -> 100 * result.objective()));
        return figure(Message.of("chart.goalsAndSum"), "%", lines);
    }

    public Figure ratings() {
        return sizes(Message.of("chart.sizes"), "kW", part -> !(part instanceof Component.Storage));
    }

    public Figure battery() {
        return sizes(Components.STORAGE, "kWh", Component.Storage.class::isInstance);
    }

    /** What a second stage adds is drawn only if it does at any point. */
    private Figure sizes(Text title, String unit, Predicate<Component> shown) {
        List<Line> lines = new ArrayList<>();
        for (Size size : Components.SIZES) {
            Component part = size.component();
            Color color = Palette.of(part);
            ToDoubleFunction<Result> first = result -> result.plant().part(part).firstUnits(result.design());
            ToDoubleFunction<Result> later = result -> result.plant().part(part).laterUnits(result.design());
            boolean built =
                    outcomes.stream().anyMatch(each -> each.result().design().has(part));
            if (shown.test(part) && !size.isLater() && (built || part.equals(Components.STORAGE))) {
                lines.add(new Line(part, color, first));
            } else if (shown.test(part)
                    && outcomes.stream().anyMatch(each -> each.result().design().get(size) > 0)) {
                lines.add(new Line(
                        Message.of("chart.addedLater", part), color.darker().darker(), later));
            }
        }
        return figure(title, unit, lines);
    }

    public Figure generatorHours() {
        return single(Metric.GENERATOR_HOURS, Palette.GENERATOR);
    }

    public Figure batteryCycles() {
        return single(Metric.BATTERY_CYCLES, Palette.BATTERY);
    }

    /** One of the whole project's figures, with its target if it has one. */
    public Figure ofProject(Metric metric) {
        List<Line> lines = new ArrayList<>(List.of(new Line(metric.shortLabel(), Palette.ACCENT, metric::shown)));
        metric.target()
                .ifPresent(target -> lines.add(new Line(
                        Message.of("chart.target"),
                        Palette.RULE,
                        result -> metric.unit().scale() * result.settings().get(target))));
        return figure(metric, metric.unit().symbol(settings()), lines);
    }

    public static Figure tornado(Tornado tornado) {
        List<Tornado.Swing> swings = tornado.leading(TORNADO_BARS);
        Metric figure = tornado.figure();
        double now = figure.shown(tornado.base());
        Text change = Amount.percent(Tornado.CHANGE);
        List<Text> labels =
                swings.stream().map(swing -> label(swing, tornado.base())).toList();
        Text axis = figure.unit().isPercent()
                ? Message.of("chart.tornado.points")
                : figure.unit().isMoney()
                        ? Message.of(
                                "chart.tornado.change",
                                figure.unit().symbol(tornado.base().settings()))
                        : Message.of("chart.tornado.ratio");
        Text title = figure == Metric.LCOE
                ? Message.of("chart.tornado", figure.format(tornado.base()))
                : Message.of("chart.tornado.named", figure, figure.format(tornado.base()));
        IntToDoubleFunction lower = i -> figure.shown(swings.get(i).lower()) - now;
        IntToDoubleFunction higher = i -> figure.shown(swings.get(i).higher()) - now;
        return new Bars(Message.of("chart.input"), labels, axis)
                .add(Message.of("chart.tornado.lower", change), Palette.ACCENT, lower)
                .add(Message.of("chart.tornado.higher", change), Palette.HEAT, higher)
                .overlapping()
                .lying(title);
    }

    private static Text label(Tornado.Swing swing, Result base) {
        Text name = swing.name(base);
        Text lower = Metric.WORST_DPSP.format(swing.lower());
        Text higher = Metric.WORST_DPSP.format(swing.higher());
        return swing.movesUnmetLoad() ? Message.of("chart.tornado.unmet", name, lower, higher) : name;
    }
}
