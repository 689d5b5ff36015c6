package org.kisiwa.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.kisiwa.text.Choice;
import org.kisiwa.text.DataTable;
import org.kisiwa.time.Series;

/** The figures of each simulated year of a project, declared once for charts, tables and JSON. */
@SuppressWarnings("ImmutableEnumChecker") // units are records
public enum YearFigure implements Choice {
    DEMAND("demandKwh", "Demand", Unit.KWH),
    DPSP("dpsp", "Unmet load", Unit.PERCENT),
    RENEWABLE_SHARE("renewableShare", "Renewable share", Unit.PERCENT),
    FUEL("fuel", "Fuel", Unit.of("{fuel}")),
    BATTERY_HEALTH("batteryHealth", "Battery health", Unit.PERCENT),
    UNMET_HOURS("unmetHours", "Hours short", Unit.of("h")),
    UNMET_DAYS("unmetDays", "Days short", Unit.of("days")),
    LONGEST_OUTAGE("longestOutageHours", "Longest outage", Unit.of("h"));

    private final String key;
    private final String label;
    private final Unit unit;

    YearFigure(String key, String label, Unit unit) {
        this.key = key;
        this.label = label;
        this.unit = unit;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    public Unit unit() {
        return unit;
    }

    public String heading(Settings settings) {
        return unit.heading(label, settings);
    }

    public double of(Result result, ProjectYear year) {
        return switch (this) {
            case DEMAND -> year.totals().demandKwh();
            case DPSP -> year.totals().dpsp();
            case RENEWABLE_SHARE -> year.totals().renewableShare();
            case FUEL ->
                result.plant()
                        .generator()
                        .fuel(result.design().generatorKw(), year.totals().generator());
            case BATTERY_HEALTH -> year.batteryHealth();
            case UNMET_HOURS -> year.totals().shortfalls().hours();
            case UNMET_DAYS -> year.totals().shortfalls().days();
            case LONGEST_OUTAGE -> year.totals().shortfalls().longestHours();
        };
    }

    /** Year by year, in the unit that is shown. */
    public Series shown(Result result) {
        return Series.generate(
                result.years().size(),
                i -> unit.scale() * of(result, result.years().get(i)));
    }

    public static DataTable table(Result result) {
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        columns.put("Year", row -> row + 1);
        for (YearFigure figure : values()) {
            columns.put(figure.heading(result.settings()), figure.shown(result)::get);
        }
        return DataTable.ofColumns(result.years().size(), columns);
    }

    /** Whether the plant keeps its limit on unmet load through the years, in words. */
    public static String describeUnmet(Result result) {
        String limit = result.settings().display(SearchInputs.MAX_DPSP);
        return result.excessDpsp() == 0
                ? "Unmet load stays within its limit of %s in all %d years."
                        .formatted(limit, result.years().size())
                : "The plant is outgrown in year %s, when unmet load passes %s. It reaches %s."
                        .formatted(Metric.OUTGROWN_YEAR.format(result), limit, Metric.WORST_DPSP.format(result));
    }

    /** What the years come to, in words. */
    public static String describe(Result result) {
        Shortfalls shortfalls = result.totals().shortfalls();
        return describeUnmet(result)
                + (shortfalls.any() ? " At worst, power falls short in " + shortfalls.describe() + "." : "")
                + (result.design().hasSecondStage()
                        ? " From year %d it also has a second stage (%s), which costs %s."
                                .formatted(
                                        Horizon.of(result.settings()).stageYear(),
                                        result.design().describeLater(),
                                        Metric.LATER_CAPITAL.format(result))
                        : "");
    }
}
