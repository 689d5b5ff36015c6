package org.kisiwa.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.kisiwa.dayahead.PredictiveControl;
import org.kisiwa.dayahead.Problem;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.DispatchRule;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;

/** Load following beside predictive control, with a perfect forecast and with a faulty one. */
public record ControlStudy(
        int firstDay,
        int days,
        double error,
        Schedule following,
        Schedule perfect,
        Schedule forecast,
        double storedKwhValue) {
    public static final double USUAL_ERROR = 0.2;

    public static ControlStudy run(Analysis year, int firstDay, int days, double error, StudyContext context) {
        if (days < 1 || days > ModelYear.DAYS || !Range.of(0, 1).contains(error)) {
            throw InputException.of("dayAhead.control.range");
        }
        Problem period = DayPlan.problem(year, DayPlan.Request.of(firstDay), days);
        SiteYear ahead = year.year().slice(24 * firstDay, 24 * (days + 1));
        IntFunction<Schedule> run =
                index -> new PredictiveControl(index * error, context.seed()).run(period, ahead, done -> {
                    int day = (firstDay + (int) (done * days)) % ModelYear.DAYS;
                    context.watcher().progress((index + done) / 2, () -> onDay(day, index == 0));
                });
        Schedule perfect = run.apply(0);
        Schedule forecast = run.apply(1);
        Plant plant = year.result().plant();
        double fuelPerStoredKwh = plant.generator().fuelPerKwh()
                * plant.battery().dischargeEfficiency()
                * plant.converter().efficiency();
        double storedKwhValue = fuelPerStoredKwh * plant.generator().fuelPrice();
        return new ControlStudy(firstDay, days, error, period.loadFollowing(), perfect, forecast, storedKwhValue);
    }

    private static Text onDay(int day, boolean perfect) {
        return Message.of(perfect ? "dayAhead.control.perfectDay" : "dayAhead.control.faultyDay", ModelYear.day(day));
    }

    /** What a schedule saves against load following. Any difference in the charge left is counted at the fuel that it replaces. */
    public double saving(Schedule schedule) {
        return following.cost() - schedule.cost() + storedKwhValue * (schedule.endKwh() - following.endKwh());
    }

    /** The year with a schedule in place of its own hours. */
    public Analysis inYear(Analysis year, Schedule schedule) {
        return DayPlan.splice(year, firstDay, DayPlan.problem(year, DayPlan.Request.of(firstDay), 1), schedule);
    }

    public double costOfError() {
        return saving(perfect) - saving(forecast);
    }

    /** The three schedules, by name. */
    public Map<Text, Schedule> schedules() {
        Map<Text, Schedule> schedules = new LinkedHashMap<>();
        schedules.put(DispatchRule.LOAD_FOLLOWING, following);
        schedules.put(Message.of("dayAhead.control.perfect"), perfect);
        schedules.put(Message.of("dayAhead.control.faulty", Amount.percent(error)), forecast);
        return schedules;
    }

    public Text describe(Settings settings) {
        DoubleFunction<Text> money = sum -> Unit.MONEY.format(Math.abs(sum), settings);
        DoubleFunction<Text> outcome = saving ->
                Message.of(saving > -1e-7 ? "dayAhead.control.saves" : "dayAhead.control.costs", money.apply(saving));
        return Text.sentences(
                Message.of("dayAhead.control.unmet", Amount.percent(following.dpsp()), Amount.percent(forecast.dpsp()))
                        .onlyIf(forecast.servesOtherwiseThan(following)),
                Message.of("dayAhead.control.outcome", outcome.apply(saving(forecast)), Message.of("text.days", days)),
                Message.of(
                        costOfError() > 0 ? "dayAhead.control.errorCosts" : "dayAhead.control.errorFree",
                        outcome.apply(saving(perfect)),
                        money.apply(costOfError())));
    }
}
