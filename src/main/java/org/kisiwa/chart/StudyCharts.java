package org.kisiwa.chart;

import java.awt.geom.Ellipse2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.study.Outcome;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** The charts that set a study's rows side by side. A row's colour follows its position. */
public final class StudyCharts {
    private StudyCharts() {}

    /**
     * Yardsticks are left out: the generator alone fills the web and would shrink the candidates to a dot. Cost and
     * emissions are all shares of the first row's baseline, or equal costs would be drawn unequal.
     */
    public static Figure radar(List<Outcome> outcomes) {
        return DesignCharts.radar(IntStream.range(0, outcomes.size())
                .filter(i -> !outcomes.get(i).row().reference())
                .mapToObj(i -> DesignCharts.web(
                        Text.of(outcomes.get(i).label()),
                        Palette.alternative(i),
                        outcomes.get(i)
                                .result()
                                .against(outcomes.get(0).result().baseline())))
                .toList());
    }

    /** Designs that share a baseline, by name. */
    public static Figure radar(Map<Text, Result> designs) {
        List<Text> names = List.copyOf(designs.keySet());
        return DesignCharts.radar(designs.entrySet().stream()
                .map(each -> DesignCharts.web(
                        each.getKey(), Palette.alternative(names.indexOf(each.getKey())), each.getValue()))
                .toList());
    }

    /** The paper's Fig. 2. */
    public static Figure solverTimes(List<Outcome> outcomes) {
        Lines lines = new Lines(new Heading(Message.of("chart.time"), "s"), Metric.OBJECTIVE.shortLabel())
                .offZero()
                .padded();
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome solver = outcomes.get(i);
            lines.marks(
                    Text.of(solver.label()),
                    Palette.alternative(i),
                    new Ellipse2D.Double(-4.5, -4.5, 9, 9),
                    Series.of(solver.row().stats().seconds()),
                    Series.of(solver.result().objective()));
        }
        // Solvers that agree to six digits must look as if they did.
        DoubleSummaryStatistics range = outcomes.stream()
                .mapToDouble(each -> each.result().objective())
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getMax() > 0) {
            lines.between(0.995 * range.getMin(), 1.005 * range.getMax());
        }
        return lines.figure(Message.of("chart.solverTimes"));
    }

    public static Figure solverConvergence(List<Outcome> outcomes) {
        Lines lines = DesignCharts.convergenceLines();
        for (int i = 0; i < outcomes.size(); i++) {
            DesignCharts.addConvergence(
                    lines,
                    Text.of(outcomes.get(i).label()),
                    Palette.alternative(i),
                    outcomes.get(i).row().stats());
        }
        double best = outcomes.stream()
                .mapToDouble(each -> each.result().objective())
                .min()
                .orElse(0);
        if (best > 0) {
            lines.between(0.99 * best, 1.3 * best);
        }
        return lines.figure(Message.of("chart.solverConvergence"));
    }

    public static Figure costs(List<Outcome> outcomes) {
        Bars bars = new Bars(
                Message.of("figure.design"),
                outcomes.stream().map(row -> Text.of(row.label())).toList(),
                Bars.discountedMoney(outcomes.get(0).result()));
        for (Component part : Components.ALL) {
            bars.add(
                    DesignCharts.withFuel(part),
                    Palette.of(part),
                    i -> outcomes.get(i).result().costs().total(part));
        }
        return bars.lying(Message.of("chart.costByPart"));
    }
}
