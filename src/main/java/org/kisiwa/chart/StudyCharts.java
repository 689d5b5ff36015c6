package org.kisiwa.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.kisiwa.plant.Component;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.sizing.SearchStats;
import org.kisiwa.study.Outcome;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** The charts that set a study's rows side by side. A row's colour follows its position. */
public final class StudyCharts {
    private StudyCharts() {}

    /**
     * Yardsticks are left out: on scales that reached the generator alone, the candidates would all look alike. Cost and
     * emissions are all shares of the first row's baseline, or equal costs would be drawn unequal.
     */
    public static Figure radar(List<Outcome> outcomes) {
        List<RadarPlot.Web> webs = new ArrayList<>();
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome each = outcomes.get(i);
            if (!each.row().reference()) {
                Result result = each.result().against(outcomes.get(0).result().baseline());
                webs.add(Radars.web(Text.name(each.label()), Palette.alternative(i), result, RadarPlot.Role.RIVAL));
            }
        }
        return Radars.ofRivals(webs, outcomes.get(0).result());
    }

    /** The paper's Fig. 2. */
    public static Figure solverTimes(List<Outcome> outcomes) {
        Lines lines = new Lines(new Heading(Message.of("chart.time"), "s"), Metric.OBJECTIVE.shortLabel())
                .offZero()
                .padded();
        Shape dot = new Ellipse2D.Double(-4.5, -4.5, 9, 9);
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome solver = outcomes.get(i);
            Series seconds = Series.of(solver.row().stats().seconds());
            Series objective = Series.of(solver.result().objective());
            lines.marks(Text.name(solver.label()), Palette.alternative(i), dot, seconds, objective);
        }
        // Solvers that agree to six digits must look as if they did.
        DoubleSummaryStatistics range = Outcome.series(outcomes, Result::objective).stream()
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
            Outcome solver = outcomes.get(i);
            SearchStats stats = solver.row().stats();
            DesignCharts.addConvergence(lines, Text.name(solver.label()), Palette.alternative(i), stats);
        }
        double best = Outcome.series(outcomes, Result::objective).min();
        if (best > 0) {
            lines.between(0.99 * best, 1.3 * best);
        }
        return lines.figure(Message.of("chart.solverConvergence"));
    }

    public static Figure costs(List<Outcome> outcomes) {
        List<Text> labels = outcomes.stream().map(row -> Text.name(row.label())).toList();
        Text unit = Bars.discountedMoney(outcomes.get(0).result());
        Bars bars = new Bars(Message.of("figure.design"), labels, unit);
        for (Component part : Symbol.PARTS_IN_ORDER) {
            Series costs = Outcome.series(outcomes, result -> result.costs().total(part));
            bars.add(DesignCharts.withFuel(part), Palette.of(part), costs::get);
        }
        return bars.lying(Message.of("chart.costByPart"));
    }
}
