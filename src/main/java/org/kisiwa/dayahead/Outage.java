package org.kisiwa.dayahead;

import org.kisiwa.flow.Shortfalls;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.result.Analysis;
import org.kisiwa.simulation.ScheduleReplay;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/**
 * How long the village keeps all its power if the generator fails, for a failure in each hour of the year.
 *
 * @param hours until the first load is lost, counted up to {@link #MAX_HOURS}
 */
public record Outage(Series hours) {
    public static final int MAX_HOURS = 168;

    public static Outage of(Analysis analysis) {
        Design design = analysis.result().design();
        PlanningModel planning =
                new PlanningModel(analysis.result().plant(), design.with(Components.GENERATOR.size(), 0));
        SiteYear year = analysis.year();
        return new Outage(Series.generate(year.steps(), start -> {
            double storedKwh = start == 0
                    ? planning.storedKwh(planning.plant.battery().socStart())
                    : analysis.steps().get(start - 1).storedKwh();
            ScheduleReplay plant = planning.replay(year, storedKwh);
            for (int hour = 0; hour < MAX_HOURS; hour++) {
                int ofYear = (start + hour) % year.steps();
                Step step = plant.next(ofYear, planning.balance(year, ofYear, plant.storedKwh(), 0));
                if (step.unmetKw() > Shortfalls.THRESHOLD_KW) {
                    return hour;
                }
            }
            return MAX_HOURS;
        }));
    }

    /** The share of failures that are ridden out for at least so long. */
    public double shareLasting(int atLeastHours) {
        return (double) hours.stream().filter(lasted -> lasted >= atLeastHours).count() / hours.size();
    }

    public Message describe() {
        Text lastingADay = Amount.percent(shareLasting(24));
        return Message.of("dayAhead.outage", Amount.plain(hours.min()), Amount.plain(medianHours()), lastingADay);
    }

    public double medianHours() {
        return hours.stream().sorted().skip(hours.size() / 2).findFirst().orElse(0);
    }
}
