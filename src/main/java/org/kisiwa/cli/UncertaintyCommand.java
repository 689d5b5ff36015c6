package org.kisiwa.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.study.Study;
import org.kisiwa.study.Uncertainty;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "uncertainty",
        description = "Try the saved design, and the pinned ones, in many possible futures.",
        footer = "  kisiwa uncertainty site.kisiwa --set uncertainty.demandSpread=0.3")
final class UncertaintyCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Mixin
    private ProjectOptions options = new ProjectOptions();

    @Mixin
    private SeedOption seed = new SeedOption();

    @Override
    public Integer call() throws IOException {
        ProjectOptions.Opened opened = options.open();
        Uncertainty study = options.run(
                terminal,
                seed.value(),
                context -> Uncertainty.run(opened.scenario(), opened.project().study(Study.Kind.PINNED), context));

        if (options.json()) {
            JsonOutput.print(terminal.out(), json -> {
                json.integer("draws", study.designs().get(0).lcoe().size());
                json.objects("results", study.designs(), design -> out -> {
                    out.text("label", design.label());
                    for (int percent : Uncertainty.PERCENTILES) {
                        out.number("lcoeP" + percent, Uncertainty.Spread.percentile(design.lcoe(), percent));
                        out.number("dpspP" + percent, Uncertainty.Spread.percentile(design.dpsp(), percent));
                        Shortfalls shortfalls = design.shortfallsAt(percent);
                        out.number("unmetHoursP" + percent, shortfalls.hours());
                        out.number("unmetDaysP" + percent, shortfalls.days());
                        out.number("longestOutageHoursP" + percent, shortfalls.longestHours());
                    }
                    out.number("chanceOfMissingLimit", design.chanceOfMissingLimit());
                    out.messages("warnings", design.warnings());
                });
                json.messages("warnings", study.warnings());
            });
            return 0;
        }
        TextTable table = new TextTable(column -> column == 0);
        Stream.concat(Stream.of(study.table().headings()), study.table().readableRows().stream())
                .forEach(table::add);
        table.print(terminal.out());
        ResultText.notes(terminal.out(), List.of(study.describe()));
        ResultText.warnings(terminal.out(), study.warnings());
        return 0;
    }
}
