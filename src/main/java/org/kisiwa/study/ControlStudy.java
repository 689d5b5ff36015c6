package org.kisiwa.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.kisiwa.dayahead.PredictiveControl;
import org.kisiwa.dayahead.Problem;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Plant;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteYear;
import org.kisiwa.model.Unit;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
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
            throw new InputException("Predictive control takes 1 to 365 days, and a forecast error from 0 to 1.");
        }
        Problem period = DayPlan.problem(year, DayPlan.Request.of(firstDay), days);
        SiteYear ahead = year.year().slice(24 * firstDay, 24 * (days + 1));
        List<Schedule> runs = IntStream.range(0, 2)
                .mapToObj(run -> new PredictiveControl(run * error, context.seed())
                        .run(
                                period,
                                ahead,
                                done -> context.watcher()
                                        .progress(
                                                (run + done) / 2,
                                                () -> (run == 0 ? "perfect forecast, " : "faulty forecast, ")
                                                        + ModelYear.dayName(
                                                                (firstDay + (int) (done * days)) % ModelYear.DAYS))))
                .toList();
        Plant plant = year.result().plant();
        double fuelPerStoredKwh = plant.generator().fuelPerKwh()
                * plant.battery().dischargeEfficiency()
                * plant.converter().efficiency();
        return new ControlStudy(
                firstDay,
                days,
                error,
                period.loadFollowing(),
                runs.get(0),
                runs.get(1),
                fuelPerStoredKwh * plant.generator().fuelPrice());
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
    public Map<String, Schedule> schedules() {
        Map<String, Schedule> schedules = new LinkedHashMap<>();
        schedules.put("Load following", following);
        schedules.put("Predictive, perfect forecast", perfect);
        schedules.put("Predictive, " + Numbers.percent(error) + "% error", forecast);
        return schedules;
    }

    public String describe(Settings settings) {
        DoubleFunction<String> money = sum -> Unit.MONEY.format(Math.abs(sum), settings);
        DoubleFunction<String> outcome =
                saving -> saving >= 0 ? "saves " + money.apply(saving) : "costs " + money.apply(saving) + " more";
        String service = forecast.servesOtherwiseThan(following)
                ? "Load following leaves %s%% of the load unmet, and predictive control %s%%. The costs do not count that. "
                        .formatted(Numbers.percent(following.dpsp()), Numbers.percent(forecast.dpsp()))
                : "";
        return service
                + "Predictive control %s in %d days. With a perfect forecast it %s%s."
                        .formatted(
                                outcome.apply(saving(forecast)),
                                days,
                                outcome.apply(saving(perfect)),
                                costOfError() > 0
                                        ? ", so forecast error costs " + money.apply(costOfError())
                                        : ", so forecast error cost nothing in these days");
    }
}
