package org.kisiwa.result;

import java.util.List;
import org.kisiwa.finance.Horizon;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.text.Choice;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** The figures of each simulated year of a project, declared once for charts, tables and JSON. */
@SuppressWarnings("ImmutableEnumChecker") // units are records
public enum YearFigure implements Choice {
    DEMAND("demandKwh", Unit.KWH),
    DPSP("dpsp", Unit.PERCENT),
    RENEWABLE_SHARE("renewableShare", Unit.PERCENT),
    FUEL("fuel", Components.GENERATOR.fuelUnit("{fuel}")),
    BATTERY_HEALTH("batteryHealth", Unit.PERCENT),
    UNMET_HOURS("unmetHours", Unit.of("h")),
    UNMET_DAYS("unmetDays", Unit.of("days")),
    LONGEST_OUTAGE("longestOutageHours", Unit.of("h"));

    private final String key;

    private final Unit unit;

    YearFigure(String key, Unit unit) {
        this.key = key;

        this.unit = unit;
    }

    @Override
    public String key() {
        return key;
    }

    public Unit unit() {
        return unit;
    }

    public Heading heading(Settings settings) {
        return unit.heading(this, settings);
    }

    public double of(Result result, ProjectYear year) {
        YearTotals totals = year.totals();

        return switch (this) {
            case DEMAND -> totals.demandKwh();
            case DPSP -> totals.dpsp();
            case RENEWABLE_SHARE -> totals.renewableShare();
            case FUEL -> result.fuel(result.plant().generator().type(), totals);
            case BATTERY_HEALTH -> year.batteryHealth();
            case UNMET_HOURS -> totals.shortfalls().hours();
            case UNMET_DAYS -> totals.shortfalls().days();
            case LONGEST_OUTAGE -> totals.shortfalls().longestHours();
        };
    }

    /** Year by year, in the unit that is shown. */
    public Series shown(Result result) {
        List<ProjectYear> years = result.years();
        return Series.generate(years.size(), i -> unit.scale() * of(result, years.get(i)));
    }

    public static DataTable table(Analysis analysis) {
        Result result = analysis.result();
        DataTable.Builder table =
                new DataTable.Builder(result.years().size()).column(Message.of("figure.year"), row -> row + 1);
        if (!analysis.year().realYears().isEmpty()) {
            table.column(
                    Message.of("years.weather"),
                    row -> Integer.toString(
                            analysis.year().calendarYearIn(row + 1).orElseThrow()));
        }
        for (YearFigure figure : values()) {
            table.column(figure.heading(result.settings()), figure.shown(result)::get);
        }
        return table.build();
    }

    /** Whether the plant keeps its limit on unmet load through the years, in words. */
    public static Message describeUnmet(Result result) {
        Text limit = result.settings().display(SearchInputs.MAX_DPSP);
        if (result.exceedsHours()) {
            Message unmet = Message.of("years.unmetToo", Metric.WORST_DPSP.format(result), limit);
            return Message.warning("years.outgrownIn", Metric.OUTGROWN_YEAR.format(result))
                    .followedBy(ReliabilityLimits.hoursWarning(result), unmet.onlyIf(result.excessDpsp() > 0));
        }
        return result.excessDpsp() == 0
                ? Message.of("years.withinLimit", limit, result.years().size())
                : Message.warning(
                        "years.outgrown", Metric.OUTGROWN_YEAR.format(result), limit, Metric.WORST_DPSP.format(result));
    }

    /** What the years come to, in words. */
    public static Message describe(Result result) {
        Shortfalls shortfalls = result.shortfalls();
        Design design = result.design();
        int stageYear = Horizon.of(result.settings()).stageYear();
        Text cost = Metric.LATER_CAPITAL.format(result);
        Message outages = Message.of("years.shortfalls", shortfalls.describe());
        Message stage = Message.of("years.secondStage", stageYear, design.describeLater(), cost);
        return describeUnmet(result)
                .followedBy(outages.onlyIf(shortfalls.any()), stage.onlyIf(design.hasSecondStage()));
    }

    /** The same, and which weather the years have if they differ in it. */
    public static Message describe(Analysis analysis) {
        Result result = analysis.result();
        SiteYear site = analysis.year();
        if (site.realYears().isEmpty()) {
            return describe(result);
        }
        int worst = result.worstYear();
        return describe(result)
                .followedBy(Message.of(
                        "years.realYears",
                        Math.min(site.realYears().size(), result.years().size()),
                        worst,
                        site.calendarYearIn(worst).orElseThrow()));
    }
}
