package org.kisiwa.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "stress",
        description =
                "Try every stress case on one day, a lull from that day, and a generator outage from each hour of the year.",
        footer = "  kisiwa stress site.kisiwa --day typical --lull-days 5")
final class StressCommand extends ProjectCommand {
    private static final double CAP_ROUNDING = 1e-6;

    @Option(
            names = "--day",
            paramLabel = "1..365",
            description = "The day of the year, or worst, or typical (the default).")
    private String day = "typical";

    @Option(names = "--lull-days", paramLabel = "N", description = "Default: 3.")
    private int lullDays = 3;

    @Override
    public Integer call() {
        Analysis year = DayPlan.yearOf(open().scenario());
        DayPlan.Request request = DayPlan.Request.of(DispatchCommand.dayOf(day, year));
        Lull lull = Lull.of(year, request.day(), lullDays, Stress.LOW_BOTH.usualStrength());
        Map<Text, Schedule> cases = new LinkedHashMap<>();
        StressCases stressed = run(
                request.seed(), context -> StressCases.run(year, request, Stress::usualStrength, context.watcher()));
        stressed.plans()
                .forEach(plan -> cases.put(Text.of(plan.request().stress().key()), plan.best()));
        cases.put(Text.of("lull"), lull.calm());
        Outage outage = Outage.of(year);
        DemandResponse onDay = stressed.onDay();
        DemandResponse overYear = stressed.overYear();
        Settings settings = year.scenario().settings();
        if (asJson) {
            terminal.json(json -> {
                json.integer("day", request.day() + 1L);
                json.objects("results", cases.entrySet(), each -> {
                    Schedule schedule = each.getValue();
                    json.text("label", Wording.KEYS.of(each.getKey()));
                    json.flag("feasible", schedule.dpsp() <= settings.get(DispatchInputs.MAX_DPSP) + CAP_ROUNDING);
                    ResultJson.schedule(json, schedule);
                });
                json.number("outageLeastHours", outage.hours().min());
                json.number("outageMedianHours", outage.medianHours());
                json.number("outageShareLastingADay", outage.shareLasting(24));
                json.number("savedPerKwhShifted", onDay.savedPerKwh());
                json.number("savedPerKwhShiftedOverYear", overYear.savedPerKwh());
                json.messages("warnings", DayPlan.notices(settings));
            });
            return 0;
        }
        terminal.print(Message.of("cli.stress.title", ModelYear.day(request.day()), lullDays));
        ResultText.printSchedules(terminal, cases, settings);
        terminal.list(Message.of("cli.stress.day"), List.of(onDay.describe(settings)));
        terminal.list(Message.of("cli.stress.year"), List.of(outage.describe(), overYear.describe(settings)));
        terminal.warnings(DayPlan.notices(settings));
        return 0;
    }
}
