package org.kisiwa.chart;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.kisiwa.cost.CostKind;
import org.kisiwa.cost.Costs;
import org.kisiwa.cost.Payments;
import org.kisiwa.finance.Finance;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.sizing.SearchStats;
import org.kisiwa.study.Pareto;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.UnitSymbol;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** The charts of one design, other than its dispatch. */
public final class DesignCharts {
    private DesignCharts() {}

    public static Figure costsByPart(Result result) {
        Costs costs = result.costs();
        List<Component> parts = Symbol.PARTS_IN_ORDER.stream()
                .filter(part -> costs.total(part) != 0)
                .toList();
        Bars bars = new Bars(Message.of("chart.part"), parts, Bars.discountedMoney(result));
        for (CostKind kind : CostKind.values()) {
            bars.add(kind, Palette.of(kind), i -> costs.total(parts.get(i), kind));
        }
        return bars.lying(Message.of("chart.costByPart"));
    }

    static Text withFuel(Component part) {
        return part instanceof Component.GeneratorSet ? Message.of("chart.withFuel", part) : part;
    }

    public static Figure cashFlow(Result result) {
        Costs costs = result.costs();
        Bars bars = Bars.ofYears(result);
        for (Component part : Symbol.PARTS_IN_ORDER) {
            Predicate<Payments> spent = entry -> entry.component().equals(part) && entry.kind() != CostKind.SALVAGE;
            bars.add(withFuel(part), Palette.of(part), year -> costs.paidIn(year, spent));
        }
        Predicate<Payments> salvaged = entry -> entry.kind() == CostKind.SALVAGE;
        bars.add(CostKind.SALVAGE, Palette.of(CostKind.SALVAGE), year -> costs.paidIn(year, salvaged));
        boolean published = result.settings().isPublished();
        return bars.standing(Message.of(published ? "chart.costByYearPublished" : "chart.costByYear"));
    }

    public static Figure monthlyEnergy(Analysis analysis) {
        Bars bars = Bars.ofMonths("kWh");
        for (Flow flow : Flow.ALL) {
            if (!flow.equals(Flow.CHARGING)) {
                Series meanKw = analysis.series(flow::kw).monthlyMeans();
                int signedHours = flow.equals(Flow.DUMPED) ? -24 : 24;
                bars.add(
                        flow.label(), flow.color(), month -> signedHours * ModelYear.daysIn(month) * meanKw.get(month));
            }
        }
        return bars.standing(Message.of("chart.monthlyEnergy"));
    }

    public static Figure chargeMap(Analysis analysis) {
        return HeatMap.of(Message.of("chart.soc"), "%", analysis.series(step -> 100 * step.soc()), Palette.BATTERY);
    }

    /** A design beside a generator alone, and beside the cheapest design if that is known and is another. */
    public static Figure radar(Result result, Optional<Result> cheapest) {
        Map<Text, Result> designs = new LinkedHashMap<>();
        designs.put(Message.of("chart.thisDesign"), result);
        cheapest.filter(other -> !other.design().equals(result.design()))
                .ifPresent(other -> designs.put(Pareto.Mark.CHEAPEST, other));
        return Radars.againstGenerator(designs);
    }

    public static Figure convergence(SearchStats stats) {
        return addConvergence(convergenceLines(), Message.of("chart.bestObjective"), Palette.ACCENT, stats)
                .figure(Message.of("chart.convergence"));
    }

    static Lines convergenceLines() {
        return new Lines(Message.of("chart.designsTried"), Message.of("chart.bestObjective"))
                .offZero()
                .inUnit(UnitSymbol.NONE);
    }

    /** A staircase from the first feasible design after the box's corners to the end of the search. */
    static Lines addConvergence(Lines lines, Text label, Color color, SearchStats stats) {
        List<SearchStats.Improvement> all = stats.convergence();
        List<SearchStats.Improvement> steps = all.size() > 2 ? all.subList(1, all.size()) : all;
        Series x = Series.generate(
                2 * steps.size(),
                i -> (i + 1) / 2 < steps.size() ? steps.get((i + 1) / 2).evaluations() : stats.evaluations());
        return lines.add(
                label, color, x, Series.generate(x.size(), i -> steps.get(i / 2).objective()));
    }

    public static Figure breakEven(Result result) {
        Finance finance = result.costs().finance();
        double breakEvenKm = Metric.BREAK_EVEN_KM.of(result);
        double npc = result.costs().npc();
        Series km = Series.of(0, Math.max(2 * breakEvenKm, npc / finance.gridExtensionPerKm() + 1e-3));
        Series gridCost = km.map(distance -> finance.gridCost(distance, result.levelised(YearTotals::demandKwh)));
        Heading cost = Unit.MONEY.heading(Message.of("chart.lifetimeCost"), result.settings());
        Lines lines = new Lines(new Heading(Message.of("chart.gridDistance"), "km"), cost)
                .add(Message.of("chart.thisDesign"), Palette.ACCENT, km, Series.constant(2, npc))
                .add(FinanceInputs.GRID_EXTENSION_PER_KM.label(), Palette.HEAT, km, gridCost);
        if (breakEvenKm > 0) {
            Text note = Message.of("chart.cheaperBeyond", Metric.BREAK_EVEN_KM.format(result));
            lines.adjusted((plot, words) -> plot.addDomainMarker(Style.marker(
                    breakEvenKm, " " + words.of(note), RectangleAnchor.BOTTOM_RIGHT, TextAnchor.BOTTOM_LEFT)));
        }
        return lines.figure(Message.of(breakEvenKm > 0 ? "chart.breakEven" : "chart.alwaysCheaper"));
    }
}
