package org.kisiwa.cli;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.project.JsonWriter;
import org.kisiwa.study.YieldStudy;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Text;
import picocli.CommandLine.Command;

@Command(
        name = "yield",
        description = "Give P50 and P90 yields, and try the saved design in each year of the weather record.",
        footer = "  kisiwa yield site.kisiwa --set uncertainty.sunSpread=0.07")
final class YieldCommand extends ProjectCommand {

    @Override
    public Integer call() {
        YieldStudy study = YieldStudy.of(open().scenario());
        if (asJson) {
            terminal.json(json -> {
                json.objects(
                        "yields",
                        study.yields(),
                        each -> source(json, each, !study.years().isEmpty()));
                json.objects(
                        "years",
                        IntStream.range(0, study.years().size()).boxed().toList(),
                        index -> year(json, study, index));
                json.messages("warnings", study.warnings());
            });
            return 0;
        }
        for (DataTable table : List.of(study.yieldTable(), study.yearTable())) {
            if (!table.rows().isEmpty()) {
                TextTable.readable(table).print(terminal);
                terminal.out().println();
            }
        }
        terminal.print(study.describe());
        terminal.notes(Stream.of(study.definitions())
                .filter(text -> !text.equals(Text.NONE))
                .toList());
        terminal.warnings(study.warnings());
        return 0;
    }

    /** One year cannot tell the two parts of the spread apart. */
    private static void source(JsonWriter json, YieldStudy.Yield each, boolean hasRecord) {
        json.text("source", each.source().key());
        json.number("ratedKw", each.ratedKw());
        json.number("p50KwhPerKw", each.p50KwhPerKw());
        json.number("p90KwhPerKw", each.p90KwhPerKw(1));
        json.number("p90TenYearsKwhPerKw", hasRecord ? each.p90KwhPerKw(YieldStudy.LENDERS_YEARS) : Double.NaN);
        json.number("yearToYearSpread", hasRecord ? each.spread().yearToYear() : Double.NaN);
        json.number("spreadOfMean", hasRecord ? each.spread().ofMean() : Double.NaN);
    }

    private static void year(JsonWriter json, YieldStudy study, int index) {
        YieldStudy.Year year = study.years().get(index);
        json.integer("weatherYear", year.calendarYear());
        json.object(
                "kwhPerKw",
                () -> study.yields()
                        .forEach(each ->
                                json.number(each.source().key(), each.kwhPerKw().get(index))));
        YieldStudy.FIGURES.forEach(metric -> json.number(metric.key(), metric.of(year.result())));
        json.flag("missesLimit", year.missesLimit());
    }
}
