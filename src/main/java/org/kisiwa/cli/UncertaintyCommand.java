package org.kisiwa.cli;

import java.util.List;
import java.util.Optional;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.result.Metric;
import org.kisiwa.study.Study;
import org.kisiwa.study.Uncertainty;
import picocli.CommandLine.Command;

@Command(
        name = "uncertainty",
        description = "Try the saved design, and the pinned ones, in many possible futures.",
        footer = "  kisiwa uncertainty site.kisiwa --set uncertainty.demandSpread=0.3")
final class UncertaintyCommand extends SeededCommand {
    @Override
    public Integer call() {
        Opened opened = open();
        Optional<Study> pins = opened.project().study(Study.Kind.PINNED);
        Uncertainty study = run(context -> Uncertainty.run(opened.scenario(), pins, context));

        if (asJson) {
            terminal.json(json -> {
                json.integer("draws", study.designs().get(0).lcoe().size());
                json.objects("results", study.designs(), design -> {
                    json.text("label", design.label());
                    for (int percent : Uncertainty.PERCENTILES) {
                        json.number("lcoeP" + percent, Uncertainty.Spread.percentile(design.lcoe(), percent));
                        json.number("dpspP" + percent, Uncertainty.Spread.percentile(design.dpsp(), percent));
                        Shortfalls shortfalls = design.shortfallsAt(percent);
                        json.number("unmetHoursP" + percent, shortfalls.hours());
                        json.number("unmetDaysP" + percent, shortfalls.days());
                        json.number("longestOutageHoursP" + percent, shortfalls.longestHours());
                        json.number("equityIrrP" + percent, design.funding().percentile(Metric.EQUITY_IRR, percent));
                        json.number("minDscrP" + percent, design.funding().percentile(Metric.MIN_DSCR, percent));
                    }
                    json.number("chanceOfMissingLimit", design.chanceOfMissingLimit());
                    json.number("chanceBelowTargetIrr", design.funding().chanceBelowTarget());
                    json.number("chanceOfDscrBelowOne", design.funding().chanceOfShortCash());
                    json.messages("warnings", design.warnings());
                });
                json.messages("warnings", study.warnings());
            });
            return 0;
        }
        TextTable.readable(study.table()).print(terminal);
        study.fundingTable().ifPresent(table -> {
            terminal.out().println();
            TextTable.readable(table).print(terminal);
        });
        terminal.notes(List.of(study.describe().followedBy(study.describeFunding())));
        terminal.warnings(study.warnings());
        return 0;
    }
}
