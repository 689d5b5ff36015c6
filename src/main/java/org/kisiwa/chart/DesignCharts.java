package org.kisiwa.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.kisiwa.economics.CashFlows;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.CostKind;
import org.kisiwa.model.Finance;
import org.kisiwa.model.Goal;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Part;
import org.kisiwa.model.PartCost;
import org.kisiwa.model.Result;
import org.kisiwa.model.Unit;
import org.kisiwa.model.YearTotals;
import org.kisiwa.sizing.SearchStats;
import org.kisiwa.text.DataTable;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** The charts of one design, other than its dispatch. */
public final class DesignCharts {
    private DesignCharts() {}

    public static Figure costsByPart(Result result) {
        List<PartCost> parts =
                result.costs().parts().stream().filter(part -> part.npc() != 0).toList();
        Bars bars = new Bars(
                "Part",
                parts.stream().map(part -> part.asset().part().label()).toList(),
                Unit.MONEY.symbol(result.settings()) + ", discounted");
        for (CostKind kind : CostKind.values()) {
            bars.add(kind.label(), Palette.of(kind), i -> parts.get(i).get(kind));
        }
        return bars.lying("Lifetime cost by part");
    }

    public static Figure cashFlow(Result result) {
        List<CashFlows.Year> years = CashFlows.byYear(result.costs());
        Bars bars = new Bars(
                "Year",
                years.stream().map(year -> Integer.toString(year.year())).toList(),
                Unit.MONEY.symbol(result.settings()) + ", today's money");
        for (Part part : Part.values()) {
            bars.add(
                    part == Part.GENERATOR ? "Generator and fuel" : part.label(),
                    Palette.of(part),
                    i -> years.get(i).cost(flow -> flow.part() == part && flow.kind() != CostKind.SALVAGE));
        }
        return bars.add(
                        "Salvage",
                        Palette.of(CostKind.SALVAGE),
                        i -> years.get(i).cost(flow -> flow.kind() == CostKind.SALVAGE))
                .standing("Costs in each year of the project"
                        + (result.settings().isPublished() ? ", the last with the paper's later replacements" : ""));
    }

    public static Figure monthlyEnergy(Analysis analysis) {
        Bars bars = new Bars("Month", ModelYear.monthNames(), "kWh");
        for (Flow flow : Flow.values()) {
            if (flow != Flow.CHARGING) {
                Series meanKw = analysis.series(flow::kw).monthlyMeans();
                bars.add(
                        flow.label(),
                        flow.color(),
                        month -> (flow == Flow.DUMPED ? -24 : 24) * ModelYear.daysIn(month) * meanKw.get(month));
            }
        }
        return bars.standing("Monthly energy to the load");
    }

    public static Figure chargeMap(Analysis analysis) {
        return HeatMap.of("State of charge", "%", analysis.series(step -> 100 * step.soc()), Palette.BATTERY);
    }

    public static Figure radar(Result result) {
        return radar(List.of(web("Design", Palette.ACCENT, result)));
    }

    static RadarPlot.Web web(String label, Color color, Result result) {
        return new RadarPlot.Web(
                label,
                color,
                Series.of(Arrays.stream(Goal.values())
                        .mapToDouble(goal -> goal.of(result))
                        .toArray()));
    }

    static Figure radar(List<RadarPlot.Web> webs) {
        return new Figure(
                "The five goals (smaller is better)", Style.chart(new RadarPlot(webs), webs.size() > 1), () -> {
                    Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
                    columns.put("Design", row -> webs.get(row).label());
                    List<Goal> goals = List.of(Goal.values());
                    goals.forEach(goal -> columns.put(
                            goal.label() + " (%)",
                            row -> 100 * webs.get(row).goals().get(goals.indexOf(goal))));
                    return DataTable.ofColumns(webs.size(), columns);
                });
    }

    public static Figure convergence(SearchStats stats) {
        return addConvergence(new Lines("Designs tried", "Best objective"), "Best objective", Palette.ACCENT, stats)
                .offZero()
                .inUnit("")
                .figure("Search convergence");
    }

    /** A staircase from the first feasible design after the box's corners to the end of the search. */
    static Lines addConvergence(Lines lines, String label, Color color, SearchStats stats) {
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
        Series km = Series.of(0, Math.max(2 * breakEvenKm, result.costs().npc() / finance.gridExtensionPerKm() + 1e-3));
        Lines lines = new Lines("Distance to the grid (km)", Unit.MONEY.heading("Lifetime cost", result.settings()))
                .add(
                        "This design",
                        Palette.ACCENT,
                        km,
                        Series.constant(2, result.costs().npc()))
                .add(
                        "Grid extension",
                        Palette.HEAT,
                        km,
                        km.map(distance -> finance.gridCost(distance, result.levelised(YearTotals::demandKwh))));
        if (breakEvenKm > 0) {
            lines.plot()
                    .addDomainMarker(Style.marker(
                            breakEvenKm,
                            " Cheaper beyond " + Metric.BREAK_EVEN_KM.format(result),
                            RectangleAnchor.BOTTOM_RIGHT,
                            TextAnchor.BOTTOM_LEFT));
        }
        return lines.figure(
                breakEvenKm > 0 ? "Break-even distance to the grid" : "Cheaper than the grid at any distance");
    }
}
