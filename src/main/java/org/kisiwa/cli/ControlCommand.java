package org.kisiwa.cli;

import java.util.List;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Analysis;
import org.kisiwa.study.ControlStudy;
import org.kisiwa.study.DayPlan;
import org.kisiwa.text.Message;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "control",
        description = "Run predictive control, and say what it saves and what forecast error costs.",
        footer = "  kisiwa control site.kisiwa --day worst --days 7")
final class ControlCommand extends SeededCommand {
    @Option(names = "--day", paramLabel = "1..365", description = "The first day. Default: 1.")
    private String day = "1";

    @Option(names = "--days", paramLabel = "N", description = "Default: 365.")
    private int days = ModelYear.DAYS;

    @Option(
            names = "--error",
            paramLabel = "F",
            description = "The forecast's standard deviation from six hours ahead. Default: 0.2.")
    private double error = ControlStudy.USUAL_ERROR;

    @Override
    public Integer call() {
        Analysis year = DayPlan.yearOf(open().scenario());
        Settings settings = year.scenario().settings();
        ControlStudy study =
                run(context -> ControlStudy.run(year, DispatchCommand.dayOf(day, year), days, error, context));
        List<Message> warnings = withSeedWarning(DayPlan.notices(settings), error > 0);
        if (asJson) {
            terminal.json(json -> {
                json.text("summary", Wording.KEYS.of(study.describe(settings)));
                json.number("saving", study.saving(study.forecast()));
                json.number("costOfError", study.costOfError());
                json.object("loadFollowing", () -> ResultJson.schedule(json, study.following()));
                json.object("perfectForecast", () -> ResultJson.schedule(json, study.perfect()));
                json.object("faultyForecast", () -> ResultJson.schedule(json, study.forecast()));
                json.messages("warnings", warnings);
            });
        } else {
            ResultText.printSchedules(terminal, study.schedules(), settings);
            terminal.print(study.describe(settings));
            terminal.warnings(warnings);
        }
        return 0;
    }
}
