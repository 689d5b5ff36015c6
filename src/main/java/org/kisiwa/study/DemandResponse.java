package org.kisiwa.study;

import org.kisiwa.dayahead.Problem;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.dayahead.Scheduler;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.flow.Step;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** What shifting load saves in running cost. Per kWh, it is the most that the operator could pay customers for it. */
public record DemandResponse(double shiftedKwh, double saved, double unmetKwhSaved) {
    /** NaN where nothing could be moved. */
    public double savedPerKwh() {
        return shiftedKwh > 1e-6 ? saved / shiftedKwh : Double.NaN;
    }

    public Message describe(Settings settings) {
        if (Double.isNaN(savedPerKwh())) {
            return Message.of("dayAhead.shift.none");
        }
        Text service = Message.of(
                unmetKwhSaved > 0 ? "dayAhead.shift.lessUnmet" : "dayAhead.shift.moreUnmet", Math.abs(unmetKwhSaved));
        Text sum = Unit.MONEY.format(Math.abs(saved), settings);
        Text perKwh = Unit.PER_KWH.format(Math.abs(savedPerKwh()), settings);
        return Message.of(saved < 0 ? "dayAhead.shift.costs" : "dayAhead.shift.saves", shiftedKwh, sum, perKwh)
                .followedBy(service.onlyIf(Math.abs(unmetKwhSaved) > 0.01 * shiftedKwh));
    }

    /** On a planned day. Both schedules must end with the same charge, or the battery's energy would pass for a saving. */
    public static DemandResponse onDay(DayPlan shifted) {
        return onDay(DayPlan.of(shifted.year(), shifted.request().under(Stress.NONE, 0)), shifted);
    }

    /** The same, where the day has been planned without the shift already. */
    static DemandResponse onDay(DayPlan plain, DayPlan shifted) {
        SiteYear hours = shifted.problem().hours();
        Schedule after = Scheduler.best(plain.problem().withHours(hours));
        return between(plain.problem(), plain.best(), hours, after);
    }

    /** With the same shift on every day of the year, under load following. */
    public static DemandResponse overYear(Analysis year, double share) {
        Problem plain = DayPlan.problem(year, DayPlan.Request.of(0), ModelYear.DAYS);
        SiteYear shifted = Stress.SHIFTED.days(year, 0, ModelYear.DAYS, share, 0);
        return between(
                plain, plain.loadFollowing(), shifted, plain.withHours(shifted).loadFollowing());
    }

    private static DemandResponse between(Problem plain, Schedule before, SiteYear shifted, Schedule after) {
        Series loadKw = plain.hours().loadKw();
        Series shiftedKw = shifted.loadKw();
        Series movedKw = Series.generate(loadKw.size(), hour -> Math.max(0, loadKw.get(hour) - shiftedKw.get(hour)));
        return new DemandResponse(
                movedKw.sum(), before.cost() - after.cost(), before.sum(Step::unmetKw) - after.sum(Step::unmetKw));
    }
}
