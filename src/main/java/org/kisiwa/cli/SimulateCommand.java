package org.kisiwa.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.report.HourlyTable;
import org.kisiwa.result.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Run the project's design through the year, and print what it does and costs.",
        footer = "  kisiwa simulate site.kisiwa --set pv.count=200 --hourly hours.csv")
final class SimulateCommand extends ProjectCommand {
    @Option(names = "--hourly", paramLabel = "FILE.csv", description = "Also write every hour's power flows.")
    private @Nullable Path hourly;

    @Override
    public Integer call() throws IOException {
        Analysis analysis = new Evaluator(open().scenario()).analyse();
        if (hourly != null) {
            writeTable("--hourly", hourly, HourlyTable.of(analysis));
        }
        if (asJson) {
            terminal.json(json -> ResultJson.analysis(json, analysis));
        } else {
            ResultText.print(terminal, analysis);
        }
        return 0;
    }
}
