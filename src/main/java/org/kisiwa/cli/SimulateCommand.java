package org.kisiwa.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.report.Csv;
import org.kisiwa.report.HourlyTable;
import org.kisiwa.result.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Run the project's design through the year, and print what it does and costs.",
        footer = "  kisiwa simulate site.kisiwa --set pv.count=200 --hourly hours.csv")
final class SimulateCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Mixin
    private ProjectOptions options = new ProjectOptions();

    @Option(names = "--hourly", paramLabel = "FILE.csv", description = "Also write every hour's power flows.")
    private @Nullable Path hourly;

    @Override
    public Integer call() throws IOException {
        Analysis analysis = new Evaluator(options.open().scenario()).analyse();
        if (hourly != null) {
            Csv.COMMA.write(HourlyTable.of(analysis), options.requireNotProject("--hourly", hourly));
        }
        if (options.json()) {
            JsonOutput.print(terminal.out(), json -> json.analysis(analysis));
        } else {
            ResultText.print(terminal.out(), analysis);
        }
        return 0;
    }
}
