package org.kisiwa.study;

import org.kisiwa.dayahead.Problem;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Range;
import org.kisiwa.time.ModelYear;

/** Some days of little sun and wind, beside the same days as they were, both under load following. */
public record Lull(int firstDay, int days, Schedule usual, Schedule calm, Analysis inYear) {
    public static final Range DAYS = Range.integers(1, 30);

    public static Lull of(Analysis year, int wantedDay, int days, double resourceLeft) {
        if (!DAYS.contains(days)) {
            throw InputException.of("dayAhead.lullDays", DAYS.text(1));
        }
        DayPlan.Request start = DayPlan.Request.of(Math.min(wantedDay, ModelYear.DAYS - days));
        Problem problem = DayPlan.problem(year, start.under(Stress.LOW_BOTH, resourceLeft), days);
        Schedule calm = problem.loadFollowing();
        Schedule usual = DayPlan.problem(year, start, days).loadFollowing();
        return new Lull(start.day(), days, usual, calm, DayPlan.splice(year, start.day(), problem, calm));
    }
}
