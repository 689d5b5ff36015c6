package org.kisiwa.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.kisiwa.dayahead.Outage;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.DispatchInputs;
import org.kisiwa.study.DayPlan;
import org.kisiwa.study.DemandResponse;
import org.kisiwa.study.Lull;
import org.kisiwa.study.StressCases;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "stress",
        description =
                "Try every stress case on one day, a lull from that day, and a generator outage from each hour of the year.",
        footer = "  kisiwa stress site.kisiwa --day typical --lull-days 5")
final class StressCommand implements Callable<Integer> {
    private static final double CAP_ROUNDING = 1e-6;

    @Mixin
    private Terminal terminal = new Terminal();

    @Mixin
    private ProjectOptions options = new ProjectOptions();

    @Option(
            names = "--day",
            paramLabel = "1..365",
            description = "The day of the year, or worst, or typical (the default).")
    private String day = "typical";

    @Option(names = "--lull-days", paramLabel = "N", description = "Default: 3.")
    private int lullDays = 3;

    @Override
    public Integer call() throws IOException {
        Analysis year = DayPlan.yearOf(options.open().scenario());
        DayPlan.Request request = DayPlan.Request.of(DispatchCommand.dayOf(day, year));
        Lull lull = Lull.of(year, request.day(), lullDays, Stress.LOW_BOTH.usualStrength());
        Map<String, Schedule> cases = new LinkedHashMap<>();
        StressCases stressed = options.run(
                terminal,
                request.seed(),
                context -> StressCases.run(year, request, Stress::usualStrength, context.watcher()));
        stressed.plans().forEach(plan -> cases.put(plan.request().stress().key(), plan.best()));
        cases.put("lull", lull.calm());
        Outage outage = Outage.of(year);
        DemandResponse response = stressed.overYear();
        Settings settings = year.scenario().settings();
        if (options.json()) {
            JsonOutput.print(terminal.out(), json -> {
                json.integer("day", request.day() + 1L);
                json.objects("results", List.copyOf(cases.entrySet()), each -> out -> {
                    out.text("label", each.getKey());
                    out.flag(
                            "feasible", each.getValue().dpsp() <= settings.get(DispatchInputs.MAX_DPSP) + CAP_ROUNDING);
                    ScheduleOutput.write(out, each.getValue());
                });
                json.number("outageLeastHours", outage.hours().min());
                json.number("outageMedianHours", outage.medianHours());
                json.number("outageShareLastingADay", outage.shareLasting(24));
                json.number("savedPerKwhShifted", stressed.onDay().savedPerKwh());
                json.number("savedPerKwhShiftedOverYear", response.savedPerKwh());
                json.messages("warnings", DayPlan.notices(settings));
            });
            return 0;
        }
        terminal.print(Message.of("cli.stress.title", ModelYear.dayName(request.day()), lullDays));
        ScheduleOutput.print(
                terminal.out(),
                cases.entrySet().stream()
                        .map(each -> Map.entry(Text.of(each.getKey()), each.getValue()))
                        .toList(),
                settings);
        ResultText.list(
                terminal.out(),
                Message.of("cli.stress.day"),
                List.of(stressed.onDay().describe(settings)));
        ResultText.list(
                terminal.out(), Message.of("cli.stress.year"), List.of(outage.describe(), response.describe(settings)));
        ResultText.warnings(terminal.out(), DayPlan.notices(settings));
        return 0;
    }
}
