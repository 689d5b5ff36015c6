package org.kisiwa.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.kisiwa.model.Part;
import org.kisiwa.model.PartCost;
import org.kisiwa.model.Unit;
import org.kisiwa.study.Outcome;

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
