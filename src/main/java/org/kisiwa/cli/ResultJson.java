package org.kisiwa.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.kisiwa.cost.CostKind;
import org.kisiwa.cost.Costs;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Pollutant;
import org.kisiwa.project.JsonWriter;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.sizing.SearchStats;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.ScheduleFigure;
import org.kisiwa.text.Message;

/** The fields of results, with fractions as fractions. */
final class ResultJson {
    private ResultJson() {}

    static void stats(JsonWriter json, SearchStats stats) {
        json.integer("designs", stats.evaluations());
        json.integer("evaluations", stats.simulatedYears());
        json.number("seconds", stats.seconds());
    }

    /** A row of a study. */
    static void outcome(JsonWriter json, Outcome outcome) {
        json.text("label", outcome.label());
        json.flag("reference", outcome.row().reference());
        result(json, outcome.result(), outcome.isFeasible(), outcome.warnings());
        stats(json, outcome.row().stats());
    }

    /** The fields that every result has. */
    static void result(JsonWriter json, Result result, List<Message> warnings) {
        result(json, result, result.isFeasible(), warnings);
    }

    /** Only a search knows whether its design has the confidence that was asked for. */
    private static void result(JsonWriter json, Result result, boolean feasible, List<Message> warnings) {
        json.text("conventions", result.settings().text(GeneralInputs.CONVENTIONS));
        json.text("currency", result.settings().get(GeneralInputs.CURRENCY));
        json.text("fuelUnit", result.plant().generator().type().fuelUnit());
        json.flag("feasible", feasible);
        for (Metric metric : Metric.ALL) {
            json.number(metric.key(), metric.of(result));
        }
        json.messages("warnings", warnings);
    }

    /** A result with its pollutants, and its costs by part and by year. */
    static void analysis(JsonWriter json, Analysis analysis) {
        analysis(json, analysis, analysis.result().isFeasible());
    }

    static void analysis(JsonWriter json, Analysis analysis, boolean feasible) {
        Result result = analysis.result();
        Costs costs = result.costs();
        json.text("scenario", analysis.scenario().name());
        result(json, result, feasible, analysis.warnings());
        json.object("pollutantsKg", () -> {
            for (Pollutant pollutant : Pollutant.values()) {
                json.number(pollutant.key(), result.pollutantKg(pollutant));
            }
        });
        json.objects("costsByPart", Components.inFiles(result.design()), part -> {
            json.text("part", part.key());
            for (CostKind kind : CostKind.values()) {
                json.number(kind.key(), costs.total(part, kind));
            }
            json.number("npc", costs.total(part));
        });
        json.objects("years", result.years(), year -> {
            json.integer("year", year.year());
            for (YearFigure figure : YearFigure.values()) {
                json.number(figure.key(), figure.of(result, year));
            }
            analysis.year().calendarYearIn(year.year()).ifPresent(weather -> json.integer("weatherYear", weather));
        });
        List<Integer> years = IntStream.range(0, costs.yearCount()).boxed().toList();
        json.objects("costsByYear", years, year -> {
            json.integer("year", year);
            json.number("cost", costs.paidIn(year));
            json.number("discountedCost", costs.discountedIn(year));
        });
    }

    static void schedule(JsonWriter json, Schedule schedule) {
        for (ScheduleFigure figure : ScheduleFigure.values()) {
            json.number(figure.key(), figure.of(schedule));
        }
    }
}
