package org.kisiwa.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.kisiwa.economics.BusinessFigure;
import org.kisiwa.model.FinanceInputs;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.Input;
import org.kisiwa.model.Inputs;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Numeric;
import org.kisiwa.model.Result;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Unit;
import org.kisiwa.model.YearFigure;
import org.kisiwa.project.Version;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Numbers;

/** The CSV files of a report. */
final class Tables {
    static final List<String> NAMES = List.of(
            "summary.csv",
            "hourly.csv",
            "cash-flow.csv",
            "comparison.csv",
            "pareto.csv",
            "sweep.csv",
            "years.csv",
            "uncertainty.csv",
            "assumptions.csv");

    private Tables() {}

    static Map<String, DataTable> of(ReportData report) {
        Map<String, DataTable> tables = new LinkedHashMap<>();
        tables.put("summary.csv", summary(report));
        tables.put("hourly.csv", HourlyTable.of(report.analysis()));
        tables.put("cash-flow.csv", CashFlowTable.forFile(report.business()));
        if (report.has(Section.ALTERNATIVES)) {
            tables.put(
                    "comparison.csv",
                    designs(Stream.of(Study.Kind.TECHNOLOGY, Study.Kind.SCENARIO)
                            .flatMap(kind -> report.rows(kind).stream())
                            .toList()));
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
        tables.put("assumptions.csv", assumptions(report));
        return tables;
    }

    private static DataTable summary(ReportData report) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("project", "Project", report.request().project().name(), "", ""));
        rows.add(List.of("scenario", "Scenario", report.scenario().name(), "", ""));
        for (Metric metric : Metric.values()) {
            rows.add(List.of(
                    metric.key(),
                    metric.label(),
                    metric.shown(report.result()),
                    metric.unit().symbol(report.settings()),
                    basis(metric).label()));
        }
        for (BusinessFigure figure : BusinessFigure.values()) {
            rows.add(List.of(
                    figure.key(),
                    figure.label(),
                    figure.unit().scale() * figure.of(report.business()),
                    figure.unit().symbol(report.settings()),
                    figure.remark(report.business())));
        }
        report.warnings().forEach(warning -> rows.add(List.of("warning", "Warning", "", "", warning)));
        rows.add(List.of("version", "Kisiwa version", Version.number(), "", ""));
        rows.add(List.of("seed", "Search seed", Long.toString(report.request().seed()), "", ""));
        return new DataTable(List.of("key", "figure", "value", "unit", "note"), rows);
    }

    private static BusinessFigure.Basis basis(Metric metric) {
        return switch (metric) {
            case NPC -> BusinessFigure.Basis.DISCOUNTED;
            case CAPITAL, LATER_CAPITAL, TAC, LCOE, BASELINE_LCOE -> BusinessFigure.Basis.TODAY;
            default -> BusinessFigure.Basis.NONE;
        };
    }

    /** Headings are the same for every project, so they name currency and fuel in general, and each row names its own. */
    private static String heading(String key, Unit unit) {
        String symbol = unit.pattern().replace("$", "currency").replace("{fuel}", "fuel unit");
        return symbol.isEmpty() ? key : key + " (" + symbol + ")";
    }

    /** Figures come after these, so that a new one moves no column. */
    private static Map<String, IntFunction<Object>> firstColumns(
            String name, IntFunction<Object> label, IntFunction<Settings> settings) {
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        columns.put(name, label);
        columns.put("currency", row -> settings.apply(row).get(FinanceInputs.CURRENCY));
        columns.put(
                "fuelUnit", row -> settings.apply(row).get(GeneratorInputs.TYPE).fuelUnit());
        columns.put("conventions", row -> settings.apply(row).text(Inputs.CONVENTIONS));
        return columns;
    }

    private static DataTable designs(List<Outcome> rows) {
        Map<String, IntFunction<Object>> columns = firstColumns(
                "label",
                row -> rows.get(row).label(),
                row -> rows.get(row).result().settings());
        columns.put("feasible", row -> Boolean.toString(rows.get(row).result().isFeasible()));
        for (Metric metric : Metric.values()) {
            columns.put(
                    heading(metric.key(), metric.unit()),
                    row -> metric.shown(rows.get(row).result()));
        }
        columns.put("warnings", row -> String.join(" ", rows.get(row).warnings()));
        return DataTable.ofColumns(rows.size(), columns);
    }

    private static DataTable years(Result result) {
        Map<String, IntFunction<Object>> columns = firstColumns("year", row -> row + 1, row -> result.settings());
        for (YearFigure figure : YearFigure.values()) {
            columns.put(heading(figure.key(), figure.unit()), figure.shown(result)::get);
        }
        return DataTable.ofColumns(result.years().size(), columns);
    }

    private static DataTable futures(Uncertainty futures) {
        List<Uncertainty.Spread> rows = futures.designs();
        Map<String, IntFunction<Object>> columns = firstColumns(
                "label", row -> rows.get(row).label(), row -> futures.basis().settings());
        Uncertainty.PERCENTILES.forEach(p -> columns.put(
                heading("lcoeP" + p, Unit.PER_KWH),
                row -> Uncertainty.Spread.percentile(rows.get(row).lcoe(), p)));
        Uncertainty.PERCENTILES.forEach(p -> columns.put(
                heading("dpspP" + p, Unit.PERCENT),
                row -> 100 * Uncertainty.Spread.percentile(rows.get(row).dpsp(), p)));
        columns.put(
                heading("chanceOfMissingLimit", Unit.PERCENT),
                row -> 100 * rows.get(row).chanceOfMissingLimit());
        for (int p : Uncertainty.PERCENTILES) {
            columns.put(
                    heading("unmetHoursP" + p, Metric.UNMET_HOURS.unit()),
                    row -> rows.get(row).shortfallsAt(p).hours());
            columns.put(
                    heading("unmetDaysP" + p, Metric.UNMET_DAYS.unit()),
                    row -> rows.get(row).shortfallsAt(p).days());
            columns.put(
                    heading("longestOutageHoursP" + p, Metric.LONGEST_OUTAGE.unit()),
                    row -> rows.get(row).shortfallsAt(p).longestHours());
        }
        return DataTable.ofColumns(rows.size(), columns);
    }

    private static DataTable assumptions(ReportData report) {
        List<List<Object>> rows = new ArrayList<>();
        Settings settings = report.settings();
        for (Input<?> input : Inputs.ALL) {
            String text = settings.text(input);
            Unit unit = input instanceof Numeric<?> numeric ? numeric.unit() : Unit.NONE;
            Object value = input instanceof Numeric<?> && !Character.isLetter(text.charAt(0))
                    ? (Object) (unit.scale() * Numbers.parse(text))
                    : text;
            rows.add(List.of(
                    input.key(),
                    Inputs.sectionOf(input),
                    input.label(),
                    value,
                    unit.symbol(settings),
                    settings.isDefault(input) ? "default" : ""));
        }
        report.scenario()
                .data()
                .sources()
                .forEach((quantity, source) -> rows.add(List.of(
                        "data." + quantity.key(),
                        "Data",
                        quantity.label(),
                        report.kindOfData(quantity),
                        "",
                        source.origin())));
        return new DataTable(List.of("key", "subject", "input", "value", "unit", "note"), rows);
    }
}
