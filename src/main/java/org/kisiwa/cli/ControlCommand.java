package org.kisiwa.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.kisiwa.result.Analysis;
import org.kisiwa.study.ControlStudy;
import org.kisiwa.study.DayPlan;
import org.kisiwa.text.Message;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "control",
        description = "Run predictive control, and say what it saves and what forecast error costs.",
        footer = "  kisiwa control site.kisiwa --day worst --days 7")
final class ControlCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Mixin
    private ProjectOptions options = new ProjectOptions();

    @Option(names = "--day", paramLabel = "1..365", description = "The first day. Default: 1.")
    private String day = "1";

    @Option(names = "--days", paramLabel = "N", description = "Default: 365.")
    private int days = ModelYear.DAYS;

    @Option(
            names = "--error",
            paramLabel = "F",
            description = "The forecast's standard deviation from six hours ahead. Default: 0.2.")
    private double error = ControlStudy.USUAL_ERROR;

    @Mixin
    private SeedOption seed = new SeedOption();

    @Override
    public Integer call() throws IOException {
        Analysis year = DayPlan.yearOf(options.open().scenario());
        ControlStudy study = options.run(
                terminal,
                seed.value(),
                context -> ControlStudy.run(year, DispatchCommand.dayOf(day, year), days, error, context));
        List<Message> warnings = seed.after(DayPlan.notices(year.scenario().settings()), error > 0);
        if (options.json()) {
            JsonOutput.print(terminal.out(), json -> {
                json.text(
                        "summary",
                        Wording.KEYS.of(study.describe(year.scenario().settings())));
                json.number("saving", study.saving(study.forecast()));
                json.number("costOfError", study.costOfError());
                json.object("loadFollowing", out -> ScheduleOutput.write(out, study.following()));
                json.object("perfectForecast", out -> ScheduleOutput.write(out, study.perfect()));
                json.object("faultyForecast", out -> ScheduleOutput.write(out, study.forecast()));
                json.messages("warnings", warnings);
            });
        } else {
            ScheduleOutput.print(
                    terminal.out(),
                    study.schedules().entrySet(),
                    year.scenario().settings());
            terminal.print(study.describe(year.scenario().settings()));
            ResultText.warnings(terminal.out(), warnings);
        }
        return 0;
    }
}
