package org.kisiwa.dayahead;

import java.util.ArrayList;
import java.util.List;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.result.Analysis;
import org.kisiwa.simulation.Simulator;
import org.kisiwa.simulation.YearCase;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/**
 * How long the village keeps all its power if every generator fails, for a failure in each hour of the year.
 *
 * @param hours until the first load is lost, counted up to {@link #MAX_HOURS}
 * @param generators how many fail together
 */
public record Outage(Series hours, int generators) {
    public static final int MAX_HOURS = 168;

    /** Most failures lose load within this time, which saves simulating the whole week. */
    private static final int FIRST_TRY_HOURS = 12;

    /** It needs no schedule, only the year's own step, so it answers for every plant. The year must be in hours. */
    public static Outage of(Analysis analysis) {
        Design design = analysis.result().design();
        Design left = Design.of(size -> size.component() instanceof Component.GeneratorSet ? 0 : design.get(size));
        Battery battery = analysis.result().plant().battery();
        Plant plant = analysis.result().plant().with(battery.fresh(battery.socStart()));
        SiteYear year = analysis.year();
        Series hours = Series.generate(year.steps(), start -> {
            YearCase failed = start == 0
                    ? YearCase.first(left, battery)
                    : after(analysis.steps().get(start - 1), left);
            int lasted = hoursServed(year.slice(start, FIRST_TRY_HOURS), plant, failed);
            return lasted < FIRST_TRY_HOURS ? lasted : hoursServed(year.slice(start, MAX_HOURS), plant, failed);
        });
        return new Outage(hours, plant.generators(design).size());
    }

    private static YearCase after(Step step, Design design) {
        return new YearCase(
                design, design, 1, 0, step.storedKwh(), step.waiting().storedKwh());
    }

    private static int hoursServed(SiteYear hours, Plant plant, YearCase failed) {
        List<Step> steps = new ArrayList<>();
        new Simulator(hours, plant).run(failed, steps::add);
        return (int) steps.stream()
                .takeWhile(step -> step.unmetKw() <= Shortfalls.THRESHOLD_KW)
                .count();
    }

    /** The share of failures that are ridden out for at least so long. */
    public double shareLasting(int atLeastHours) {
        return (double) hours.stream().filter(lasted -> lasted >= atLeastHours).count() / hours.size();
    }

    public Message describe() {
        Text lastingADay = Amount.percent(shareLasting(24));
        return Message.of(
                generators > 1 ? "dayAhead.outageOfAll" : "dayAhead.outage",
                Amount.plain(hours.min()),
                Amount.plain(medianHours()),
                lastingADay);
    }

    public double medianHours() {
        return hours.stream().sorted().skip(hours.size() / 2).findFirst().orElse(0);
    }
}
