package org.kisiwa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.kisiwa.advice.Explanation;
import org.kisiwa.chart.BusinessCharts;
import org.kisiwa.chart.DesignCharts;
import org.kisiwa.chart.DispatchChart;
import org.kisiwa.chart.Figure;
import org.kisiwa.chart.FutureCharts;
import org.kisiwa.chart.PlantDiagram;
import org.kisiwa.chart.Scatter;
import org.kisiwa.chart.SiteCharts;
import org.kisiwa.chart.StudyCharts;
import org.kisiwa.chart.SweepCharts;
import org.kisiwa.chart.SystemMap;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.data.Quantity;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.Study;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.Vary;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** The charts of a report. Each is written as a PNG file named after it. */
enum Picture {
    SUNSHINE(Section.SITE),
    LOAD(Section.SITE),
    DIAGRAM(Section.DESIGN),
    DISPATCH(Section.DESIGN),
    DISPATCH_WORST_WEEK(Section.RISKS),
    SOC(Section.DESIGN),
    MONTHLY_ENERGY(Section.DESIGN),
    TECHNOLOGY_COMPARISON(Section.ALTERNATIVES),
    TECHNOLOGY_RADAR(Section.ALTERNATIVES),
    PARETO(Section.TRADE_OFFS),
    COSTS(Section.FINANCES),
    CASH_FLOW(Section.FINANCES),
    BALANCE(Section.FINANCES),
    AGAINST_GENERATOR(Section.FINANCES),
    AGAINST_GRID(Section.FINANCES),
    MONEY_PER_KWH(Section.FINANCES),
    CASH_TO_OWNERS(Section.FINANCES),
    DSCR(Section.FINANCES),
    TARIFF_AGAINST_GRANT(Section.FINANCES),
    UNMET_BY_YEAR(Section.DESIGN),
    RENEWABLE_BY_YEAR(Section.DESIGN),
    FUEL_BY_YEAR(Section.DESIGN),
    BATTERY_BY_YEAR(Section.DESIGN),
    UNCERTAIN_COST(Section.RISKS),
    UNCERTAIN_UNMET(Section.RISKS),
    YIELD_BY_WEATHER(Section.RISKS),
    UNMET_BY_WEATHER(Section.RISKS),
    SENSITIVITY(Section.RISKS),
    SENSITIVITY_OF_RETURN(Section.RISKS),
    SENSITIVITY_SWEEP(Section.RISKS);

    private final Section section;

    Picture(Section section) {
        this.section = section;
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".png";
    }

    boolean isIn(ReportData report) {
        Result result = report.result();
        SiteYear year = report.analysis().year();
        Series health = YearFigure.BATTERY_HEALTH.shown(result);
        return report.has(section)
                && switch (this) {
                    case SUNSHINE -> year.weather(Quantity.GHI).isPresent();
                    case SOC -> result.design().batteryKwh() > 0;
                    case TECHNOLOGY_COMPARISON, TECHNOLOGY_RADAR ->
                        !report.rows(Study.Kind.TECHNOLOGY).isEmpty();
                    case PARETO -> !report.rows(Study.Kind.PARETO).isEmpty();
                    case BALANCE -> report.business().hasTariff();
                    case MONEY_PER_KWH ->
                        report.countsWholeProject()
                                && Double.isFinite(report.accounts().projectLcoe());
                    case CASH_TO_OWNERS -> report.showsReturns();
                    case SENSITIVITY_OF_RETURN ->
                        report.risks().flatMap(ReportData.Risks::ofReturn).isPresent();
                    case DSCR -> report.showsReturns() && report.hasLoan();
                    case TARIFF_AGAINST_GRANT ->
                        report.countsWholeProject()
                                && Double.isFinite(report.accounts().connections()
                                        + report.accounts().projectLcoe());
                    case SENSITIVITY_SWEEP -> !report.rows(Study.Kind.SWEEP).isEmpty();
                    case UNMET_BY_YEAR, RENEWABLE_BY_YEAR, FUEL_BY_YEAR ->
                        !result.years().isEmpty();
                    case YIELD_BY_WEATHER ->
                        report.weather()
                                .filter(study -> !study.yields().isEmpty())
                                .isPresent();
                    case UNMET_BY_WEATHER -> report.weather().isPresent();
                    case BATTERY_BY_YEAR -> health.stream().anyMatch(Double::isFinite);
                    default -> true;
                };
    }

    /** Those that the report has, side by side. One in which nothing varies becomes a sentence. */
    static List<Block> row(ReportData report, double heightPt, Picture... pictures) {
        List<Figure> figures = Arrays.stream(pictures)
                .filter(picture -> picture.isIn(report))
                .map(picture -> picture.figure(report))
                .toList();
        List<Figure> drawn =
                figures.stream().filter(figure -> figure.constant().isEmpty()).toList();
        List<Block> blocks = new ArrayList<>();
        if (!drawn.isEmpty()) {
            blocks.add(new Block.Charts(heightPt, drawn));
        }
        figures.forEach(figure -> figure.constant()
                .ifPresent(sentence -> blocks.add(
                        Block.body(Message.of("text.sentence", figure.title()).followedBy(sentence)))));
        return blocks;
    }

    /** A new chart each time, made by the same calls as the window's. */
    Figure figure(ReportData report) {
        Analysis analysis = report.analysis();
        Result result = report.result();
        return switch (this) {
            case SUNSHINE -> {
                Series sun = analysis.year().weather(Quantity.GHI).orElseThrow();
                yield SiteCharts.monthly(Quantity.GHI, sun).titled(Message.of("report.sunshine"));
            }
            case LOAD ->
                SiteCharts.averageDay(Quantity.LOAD, analysis.year().loadKw()).titled(Message.of("report.load"));
            case DISPATCH -> week(Message.of("report.firstWeek"), analysis, 1, year -> 0);
            case DISPATCH_WORST_WEEK -> {
                ToIntFunction<Analysis> worstDay = year -> Explanation.worstStartDay(year, TimeWindow.WEEK_DAYS);
                yield week(Message.of("report.worstWeek"), analysis, result.worstYear(), worstDay);
            }
            case DIAGRAM -> PlantDiagram.asBuilt(analysis).figure();
            case SOC -> DesignCharts.chargeMap(analysis);
            case MONTHLY_ENERGY -> DesignCharts.monthlyEnergy(analysis);
            case TECHNOLOGY_COMPARISON ->
                StudyCharts.costs(report.rows(Study.Kind.TECHNOLOGY)).titled(Message.of("report.technologyCosts"));
            case TECHNOLOGY_RADAR -> StudyCharts.radar(report.rows(Study.Kind.TECHNOLOGY));
            case PARETO -> front(report);
            case COSTS -> DesignCharts.costsByPart(result);
            case CASH_FLOW -> DesignCharts.cashFlow(result);
            case BALANCE -> BusinessCharts.balance(report.business());
            case AGAINST_GENERATOR -> BusinessCharts.runningTotals(report.business());
            case AGAINST_GRID -> DesignCharts.breakEven(result);
            case MONEY_PER_KWH -> BusinessCharts.moneyPerKwh(report.business());
            case CASH_TO_OWNERS -> BusinessCharts.cashToOwners(report.business());
            case DSCR -> BusinessCharts.dscr(report.business());
            case TARIFF_AGAINST_GRANT -> BusinessCharts.tariffAgainstGrant(report.business());
            case UNMET_BY_YEAR -> FutureCharts.byYear(YearFigure.DPSP, result);
            case RENEWABLE_BY_YEAR -> FutureCharts.byYear(YearFigure.RENEWABLE_SHARE, result);
            case FUEL_BY_YEAR -> FutureCharts.byYear(YearFigure.FUEL, result);
            case BATTERY_BY_YEAR -> FutureCharts.byYear(YearFigure.BATTERY_HEALTH, result);
            case YIELD_BY_WEATHER ->
                FutureCharts.yieldByWeather(report.weather().orElseThrow());
            case UNMET_BY_WEATHER ->
                FutureCharts.unmetByWeather(report.weather().orElseThrow());
            case UNCERTAIN_COST -> FutureCharts.costChances(report.futures().orElseThrow());
            case UNCERTAIN_UNMET -> FutureCharts.unmetChances(report.futures().orElseThrow());
            case SENSITIVITY -> SweepCharts.tornado(report.risks().orElseThrow().tornado());
            case SENSITIVITY_OF_RETURN ->
                SweepCharts.tornado(
                        report.risks().flatMap(ReportData.Risks::ofReturn).orElseThrow());
            case SENSITIVITY_SWEEP -> sweep(report);
        };
    }

    private static Figure week(Text title, Analysis analysis, int number, ToIntFunction<Analysis> firstDay) {
        Analysis year = Evaluator.inYear(analysis, number);
        TimeWindow week = TimeWindow.days(firstDay.applyAsInt(year), TimeWindow.WEEK_DAYS);
        boolean oneYear = analysis.result().years().isEmpty();
        Text dated = Message.of(oneYear ? "report.week" : "report.weekOfYear", title, week.describe(), number);
        return DispatchChart.of(year, week, Png.WIDTH).titled(dated);
    }

    private static Figure front(ReportData report) {
        List<Outcome> rows = report.rows(Study.Kind.PARETO);
        Study study = report.request().study(Study.Kind.PARETO).orElseThrow();
        Map<Pareto.Mark, Outcome> marks = Pareto.of(study).marks(rows, report.settings());
        BiFunction<Metric, Text, Figure> against = (metric, title) -> new Scatter(
                        rows, rows, metric, Metric.LCOE, Optional.of(Metric.CAPITAL), marks, Optional.empty(), false)
                .figure(true)
                .titled(title);
        Figure usual = against.apply(Metric.RENEWABLE_SHARE, Message.of("report.againstRenewable"));
        // Without a generator every design is wholly renewable, and the choice is one of reliability.
        return usual.constant().isEmpty()
                ? usual
                : against.apply(Metric.DPSP.suitedTo(report.settings()), Message.of("report.againstUnmet"));
    }

    private static Figure sweep(ReportData report) {
        List<Outcome> rows = report.rows(Study.Kind.SWEEP);
        List<Vary> axes =
                Sweep.of(report.request().study(Study.Kind.SWEEP).orElseThrow()).axes();
        return axes.size() == 1
                ? new SweepCharts(axes.get(0), rows).cost()
                : new SystemMap(axes.get(0), axes.get(1), rows, Optional.empty()).figure();
    }
}
