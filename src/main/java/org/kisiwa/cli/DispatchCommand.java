package org.kisiwa.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.kisiwa.advice.Explanation;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.input.Settings;
import org.kisiwa.project.JsonWriter;
import org.kisiwa.result.Analysis;
import org.kisiwa.study.DayPlan;
import org.kisiwa.study.DemandResponse;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "dispatch",
        description = "Find the best schedule for one day, beside load following.",
        footer = "  kisiwa dispatch site.kisiwa --day worst --stress low-sun")
final class DispatchCommand extends SeededCommand {
    @Option(
            names = "--day",
            required = true,
            paramLabel = "1..365",
            description = "The day of the year, or worst, or typical.")
    private String day = "";

    @Option(
            names = "--soc-start",
            paramLabel = "F",
            description = "The charge at midnight, with the generator off. Default: as in the year's simulation.")
    private @Nullable String socStart;

    @Option(
            names = "--soc-end",
            paramLabel = "free|F",
            description = "The least charge at the end. Default: what load following leaves.")
    private @Nullable String socEnd;

    @Option(
            names = "--stress",
            paramLabel = "NAME",
            description = "low-sun, low-wind, low-both, peaky, shifted or shifted-curtailed.")
    private String stress = Stress.NONE.key();

    @Option(
            names = "--strength",
            paramLabel = "F",
            description = "The resource left (default 0.1), the hourly swing (0.3), or the share of load moved (0.2).")
    private @Nullable String strength;

    @Option(names = "--timetable", paramLabel = "FILE.csv", description = "Also write the operator's timetable.")
    private @Nullable Path timetable;

    /** Reads a day from 1, or a word for one, and counts it from 0. */
    static int dayOf(String text, Analysis year) {
        if (text.matches("\\d{1,3}") && Range.integers(1, ModelYear.DAYS).contains(Integer.parseInt(text))) {
            return Integer.parseInt(text) - 1;
        }
        return switch (text) {
            case "worst" -> Explanation.worstStartDay(year, 1);
            case "typical" -> DayPlan.typicalDay(year);
            default -> throw InputException.of("cli.dispatch.badDay", Names.excerpt(text, 20));
        };
    }

    private static OptionalDouble fraction(String option, @Nullable String text) {
        try {
            return text == null
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(text.equals("free") && option.equals("--soc-end") ? 0 : Numbers.parse(text));
        } catch (InputException e) {
            throw e.in(option);
        }
    }

    @Override
    public Integer call() throws IOException {
        Stress chosen = Choice.parse("--stress", List.of(Stress.values()), stress);
        if (strength != null && chosen == Stress.NONE) {
            throw InputException.of("cli.dispatch.strengthWithoutStress");
        }
        Analysis year = DayPlan.yearOf(open().scenario());
        DayPlan.Request request = new DayPlan.Request(
                dayOf(day, year),
                fraction("--soc-start", socStart),
                fraction("--soc-end", socEnd),
                chosen,
                fraction("--strength", strength).orElse(chosen.usualStrength()),
                seed());
        DayPlan plan = DayPlan.of(year, request);
        Optional<DemandResponse> response =
                chosen.shifts() ? Optional.of(DemandResponse.onDay(plan)) : Optional.empty();
        if (timetable != null) {
            writeTable("--timetable", timetable, plan.timetable());
        }
        if (asJson) {
            terminal.json(json -> write(json, plan, response));
        } else {
            print(plan, response, year.scenario().settings());
        }
        if (!plan.isFeasible()) {
            terminal.tell(Message.of("cli.dispatch.infeasible"));
        }
        return plan.isFeasible() ? 0 : KisiwaCommand.INFEASIBLE;
    }

    private List<Message> warnings(DayPlan plan) {
        return withSeedWarning(plan.warnings(), plan.request().stress() == Stress.PEAKY);
    }

    private void print(DayPlan plan, Optional<DemandResponse> response, Settings settings) {
        terminal.print(plan.describe());
        terminal.out().println();
        TextTable.of(plan.timetable()).print(terminal);
        terminal.out().println();
        Map<Text, Schedule> schedules = new LinkedHashMap<>();
        schedules.put(Message.of("cli.dispatch.best"), plan.best());
        schedules.put(Message.of("cli.dispatch.following"), plan.following());
        ResultText.printSchedules(terminal, schedules, settings);
        response.ifPresent(
                shift -> terminal.list(Message.of("cli.dispatch.demandResponse"), List.of(shift.describe(settings))));
        terminal.warnings(warnings(plan));
    }

    private void write(JsonWriter json, DayPlan plan, Optional<DemandResponse> response) {
        json.integer("day", plan.request().day() + 1L);
        json.text("summary", Wording.KEYS.of(plan.describe()));
        json.flag("feasible", plan.isFeasible());
        json.number("socStart", plan.problem().planning().soc(plan.problem().startKwh()));
        ResultJson.schedule(json, plan.best());
        json.objects("hours", plan.best().hours(), step -> {
            json.number("generatorKw", step.generatorKw());
            json.number("batteryKw", step.dischargeKw() - step.chargeKw());
            json.number("soc", step.soc());
            json.number("unmetKw", step.unmetKw());
            json.number("dumpedKw", step.dumpedKw());
            json.number("loadKw", step.loadKw());
            json.number("renewableKw", step.renewableKw());
        });
        json.object("loadFollowing", () -> ResultJson.schedule(json, plan.following()));
        json.number("shiftedKwh", response.map(DemandResponse::shiftedKwh).orElse(Double.NaN));
        json.number(
                "savedPerKwhShifted", response.map(DemandResponse::savedPerKwh).orElse(Double.NaN));
        json.messages("warnings", warnings(plan));
    }
}
