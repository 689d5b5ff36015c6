package org.kisiwa.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.project.Version;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.study.DemandCases;
import org.kisiwa.study.DemandFigure;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.study.Uncertainty.Spread;
import org.kisiwa.study.YieldStudy;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** The CSV files of a report. */
final class Tables {
    static final List<String> NAMES = List.of(
            "summary.csv",
            "hourly.csv",
            "cash-flow.csv",
            "statement.csv",
            "comparison.csv",
            "pareto.csv",
            "sweep.csv",
            "years.csv",
            "uncertainty.csv",
            "demand.csv",
            "weather-years.csv",
            "assumptions.csv");

    private Tables() {}

    static Map<String, DataTable> of(ReportData report) {
        Map<String, DataTable> tables = new LinkedHashMap<>();
        tables.put("summary.csv", summary(report));
        tables.put("hourly.csv", HourlyTable.of(report.analysis()));
        tables.put("cash-flow.csv", CashFlowTable.forFile(report.business()));
        tables.put("statement.csv", StatementTable.forFile(report.business()));
        if (report.has(Section.ALTERNATIVES)) {
            List<Outcome> rows = new ArrayList<>(report.rows(Study.Kind.TECHNOLOGY));
            rows.addAll(report.rows(Study.Kind.SCENARIO));
            tables.put("comparison.csv", designs(rows));
        }
        if (report.has(Section.TRADE_OFFS)) {
            tables.put("pareto.csv", designs(report.rows(Study.Kind.PARETO)));
        }
        if (!report.rows(Study.Kind.SWEEP).isEmpty()) {
            tables.put("sweep.csv", designs(report.rows(Study.Kind.SWEEP)));
        }
        if (!report.result().years().isEmpty()) {
            tables.put("years.csv", years(report.result()));
        }
        report.futures().ifPresent(futures -> tables.put("uncertainty.csv", futures(futures)));
        report.demand().ifPresent(cases -> tables.put("demand.csv", demand(cases)));
        report.weather().ifPresent(study -> tables.put("weather-years.csv", weatherYears(study)));
        tables.put("assumptions.csv", assumptions(report));
        return tables;
    }

    private static DataTable summary(ReportData report) {
        Request request = report.request();
        BusinessCase business = report.business();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(
                "project", Message.of("report.row.project"), request.project().name(), "", ""));
        rows.add(List.of(
                "scenario", Message.of("report.row.scenario"), report.scenario().name(), "", ""));
        for (Metric metric : Metric.ALL) {
            if (!Metric.OF_PROJECT.contains(metric)) {
                Text unit = metric.unit().symbol(report.settings());
                rows.add(List.of(metric.key(), metric, metric.shown(report.result()), unit, basis(metric)));
            }
        }
        for (BusinessFigure figure : BusinessFigure.values()) {
            double value = figure.unit().scale() * figure.of(business);
            Text unit = figure.unit().symbol(report.settings());
            rows.add(List.of(figure.key(), figure, value, unit, figure.remark(business)));
        }
        report.warnings()
                .forEach(warning -> rows.add(List.of("warning", Message.of("report.row.warning"), "", "", warning)));
        rows.add(List.of("version", Message.of("report.row.version"), Version.number(), "", ""));
        rows.add(List.of("seed", Message.of("report.row.seed"), Long.toString(request.seed()), "", ""));
        return new DataTable(headings("key", "figure", "value", "unit", "note"), rows);
    }

    private static List<Text> headings(String... keys) {
        return Stream.of(keys).map(Text::of).toList();
    }

    private static BusinessFigure.Basis basis(Metric metric) {
        return metric == Metric.NPC
                ? BusinessFigure.Basis.DISCOUNTED
                : metric.unit().isMoney() ? BusinessFigure.Basis.TODAY : BusinessFigure.Basis.NONE;
    }

    /** Headings are the same for every project, so they name currency and fuel in general, and each row names its own. */
    private static String heading(String key, Unit unit) {
        String symbol = unit.pattern().replace("$", "currency").replace("{fuel}", "fuel unit");
        return symbol.isEmpty() ? key : key + " (" + symbol + ")";
    }

    private static String heading(Metric metric, int percentile) {
        return heading(metric.key() + "P" + percentile, metric.unit());
    }

    /** Figures come after these, so that a new one moves no column. */
    private static DataTable.Builder firstColumns(
            int rowCount, String name, IntFunction<Object> label, IntFunction<Settings> settings) {
        return new DataTable.Builder(rowCount)
                .column(name, label)
                .column("currency", row -> settings.apply(row).get(GeneralInputs.CURRENCY))
                .column("fuelUnit", row -> YearFigure.FUEL.unit().symbol(settings.apply(row)))
                .column("conventions", row -> settings.apply(row).text(GeneralInputs.CONVENTIONS));
    }

    private static DataTable designs(List<Outcome> rows) {
        IntFunction<Settings> settings = row -> rows.get(row).settings();
        DataTable.Builder table =
                firstColumns(rows.size(), "label", row -> rows.get(row).label(), settings);
        table.column("feasible", row -> Boolean.toString(rows.get(row).isFeasible()));
        for (Metric metric : Metric.ALL) {
            Series values = Outcome.series(rows, metric::shown);
            table.column(metric.newness(), heading(metric.key(), metric.unit()), values::get);
            if (metric == Metric.LONGEST_OUTAGE) {
                // Scripts know it in this place, so newer figures come after it.
                table.column("warnings", row -> Text.join(" ", rows.get(row).warnings()));
            }
        }
        return table.build();
    }

    private static DataTable years(Result result) {
        DataTable.Builder table = firstColumns(result.years().size(), "year", row -> row + 1, row -> result.settings());
        for (YearFigure figure : YearFigure.values()) {
            table.column(heading(figure.key(), figure.unit()), figure.shown(result)::get);
        }
        return table.build();
    }

    private static DataTable futures(Uncertainty futures) {
        List<Spread> rows = futures.designs();
        Settings settings = futures.basis().settings();
        DataTable.Builder table =
                firstColumns(rows.size(), "label", row -> rows.get(row).label(), row -> settings);
        Uncertainty.PERCENTILES.forEach(p -> table.column(
                heading(Metric.LCOE, p), row -> Spread.percentile(rows.get(row).lcoe(), p)));
        Uncertainty.PERCENTILES.forEach(p -> table.column(
                heading(Metric.DPSP, p),
                row -> 100 * Spread.percentile(rows.get(row).dpsp(), p)));
        String misses = heading("chanceOfMissingLimit", Unit.PERCENT);
        table.column(misses, row -> 100 * rows.get(row).chanceOfMissingLimit());
        for (int p : Uncertainty.PERCENTILES) {
            IntFunction<Shortfalls> at = row -> rows.get(row).shortfallsAt(p);

            table.column(heading(Metric.UNMET_HOURS, p), row -> at.apply(row).hours());
            table.column(heading(Metric.UNMET_DAYS, p), row -> at.apply(row).days());
            table.column(heading(Metric.LONGEST_OUTAGE, p), row -> at.apply(row).longestHours());
        }
        for (Metric metric : List.of(Metric.EQUITY_IRR, Metric.MIN_DSCR)) {
            Uncertainty.PERCENTILES.forEach(p -> table.column(
                    heading(metric, p),
                    row -> metric.unit().scale() * rows.get(row).funding().percentile(metric, p)));
        }
        return table.build();
    }

    private static DataTable demand(DemandCases study) {
        List<DemandCases.Case> rows = study.cases();
        DataTable.Builder table = firstColumns(
                        rows.size(),
                        "stages",
                        row -> rows.get(row).stages(),
                        row -> study.basis().settings())
                .column("demandFactor", row -> rows.get(row).level().factor())
                .column(heading("tariff", Unit.PER_KWH), row -> study.tariff());
        for (DemandFigure figure : DemandFigure.values()) {
            table.column(
                    heading(figure.key(), figure.unit()), row -> figure.unit().scale() * figure.of(rows.get(row)));
        }
        return table.build();
    }

    /** The yields come last, since a design has only some of the sources. */
    private static DataTable weatherYears(YieldStudy study) {
        List<YieldStudy.Year> rows = study.years();
        DataTable.Builder table = firstColumns(
                rows.size(),
                "weatherYear",
                row -> rows.get(row).calendarYear(),
                row -> study.basis().settings());
        for (Metric metric : YieldStudy.FIGURES) {
            table.column(
                    heading(metric.key(), metric.unit()),
                    row -> metric.shown(rows.get(row).result()));
        }
        study.yields()
                .forEach(each ->
                        table.column(heading(each.source().key() + "Yield", Unit.of("kWh/kW")), each.kwhPerKw()::get));
        return table.build();
    }

    private static DataTable assumptions(ReportData report) {
        List<List<Object>> rows = new ArrayList<>();
        Settings settings = report.settings();
        for (Input<?> input : Inputs.ALL) {
            String text = settings.text(input);
            Unit unit = input instanceof Numeric<?> numeric ? numeric.unit() : Unit.NONE;
            boolean isNumber = input instanceof Numeric<?> && !Character.isLetter(text.charAt(0));
            Object value = isNumber ? (Object) (unit.scale() * Numbers.parse(text)) : text;
            String note = settings.isDefault(input) ? "default" : "";
            rows.add(List.of(input.key(), input.subject(), input.label(), value, unit.symbol(settings), note));
        }
        report.scenario().data().sources().forEach((quantity, source) -> {
            Text kind = report.kindOfData(quantity);
            rows.add(
                    List.of("data." + quantity.key(), Message.of("compare.data"), quantity, kind, "", source.origin()));
        });
        return new DataTable(headings("key", "subject", "input", "value", "unit", "note"), rows);
    }
}
