package org.kisiwa.cli;

import java.util.stream.Stream;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.plant.Components;
import org.kisiwa.project.JsonWriter;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.DemandCases;
import org.kisiwa.study.DemandFigure;
import picocli.CommandLine.Command;

@Command(
        name = "demand",
        description = "Show the tariff and the return if demand is half or double, for one stage and for two.",
        footer = "  kisiwa demand site.kisiwa --set uncertainty.secondStageYear=4")
final class DemandCommand extends SeededCommand {
    @Override
    public Integer call() {
        Scenario scenario = open().scenario();
        DemandCases study = run(context -> DemandCases.run(scenario, context));
        if (asJson) {
            terminal.json(json -> {
                json.text("currency", scenario.settings().get(GeneralInputs.CURRENCY));
                json.number("tariff", study.tariff());
                json.objects("results", study.cases(), each -> one(json, each));
                json.messages("warnings", study.warnings());
            });
            return 0;
        }
        TextTable.readable(study.table(true)).print(terminal);
        terminal.notes(Stream.concat(Stream.of(study.describe(true)), study.notes(true).stream())
                .toList());
        terminal.warnings(study.warnings());
        return 0;
    }

    private static void one(JsonWriter json, DemandCases.Case each) {
        json.integer("stages", each.stages());
        json.flag("ownDesign", each.own());
        json.number("demandFactor", each.level().factor());
        for (DemandFigure figure : DemandFigure.values()) {
            json.number(figure.key(), figure.of(each));
        }
        json.object(
                "sizes",
                () -> Components.SIZES.stream()
                        .map(Metric::ofSize)
                        .forEach(size -> json.number(size.key(), size.of(each.result()))));
    }
}
