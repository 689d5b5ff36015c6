package org.kisiwa.chart;

import java.awt.geom.Ellipse2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kisiwa.model.Part;
import org.kisiwa.model.PartCost;
import org.kisiwa.model.Result;
import org.kisiwa.model.Unit;
import org.kisiwa.study.Outcome;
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
                        outcomes.get(i).label(),
                        Palette.alternative(i),
                        outcomes.get(i)
                                .result()
                                .against(outcomes.get(0).result().baseline())))
                .toList());
    }

    /** Designs that share a baseline, by name. */
    public static Figure radar(Map<String, Result> designs) {
        List<String> names = List.copyOf(designs.keySet());
        return DesignCharts.radar(designs.entrySet().stream()
                .map(each -> DesignCharts.web(
                        each.getKey(), Palette.alternative(names.indexOf(each.getKey())), each.getValue()))
                .toList());
    }

    /** The paper's Fig. 2. */
    public static Figure solverTimes(List<Outcome> outcomes) {
        Lines lines = new Lines("Time (s)", "Objective").offZero().padded();
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome solver = outcomes.get(i);
            lines.marks(
                    solver.label(),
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
            lines.plot().getRangeAxis().setRange(0.995 * range.getMin(), 1.005 * range.getMax());
        }
        return lines.figure("Objective against time");
    }

    public static Figure solverConvergence(List<Outcome> outcomes) {
        Lines lines = new Lines("Designs tried", "Best objective").offZero().inUnit("");
        for (int i = 0; i < outcomes.size(); i++) {
            DesignCharts.addConvergence(
                    lines,
                    outcomes.get(i).label(),
                    Palette.alternative(i),
                    outcomes.get(i).row().stats());
        }
        double best = outcomes.stream()
                .mapToDouble(each -> each.result().objective())
                .min()
                .orElse(0);
        if (best > 0) {
            lines.plot().getRangeAxis().setRange(0.99 * best, 1.3 * best);
        }
        return lines.figure("Convergence of each solver");
    }

    public static Figure costs(List<Outcome> outcomes) {
        Bars bars = new Bars(
                "Design",
                outcomes.stream().map(Outcome::label).toList(),
                Unit.MONEY.symbol(outcomes.get(0).result().settings()) + ", discounted");
        for (Part part : Part.values()) {
            bars.add(
                    part == Part.GENERATOR ? "Generator and fuel" : part.label(),
                    Palette.of(part),
                    i -> outcomes.get(i).result().costs().parts().stream()
                            .filter(cost -> cost.asset().part() == part)
                            .mapToDouble(PartCost::npc)
                            .sum());
        }
        return bars.lying("Lifetime cost by part");
    }
}
