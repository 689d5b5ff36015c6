package org.kisiwa.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.DispatchInputs;
import org.kisiwa.time.Series;

/**
 * Four hours of a plant with no losses and whole numbers throughout. Its optimum has whole powers, so trying them all
 * finds it exactly, with no part of the scheduler or its scoring.
 */
class EnumerationTest {
    private static final int HOURS = 4;
    private static final int CAPACITY = 4;
    private static final String PLANT =
            "pv.count=1 pv.capitalPerKw=0 battery.capacityKwh=4 battery.capitalPerKwh=0 battery.socMin=0 battery.socMax=1 battery.roundTripEfficiency=1"
                    + " battery.selfDischargePerMonth=0 battery.cRate=0.75 converter.efficiency=1 converter.ratedKw=99 generator.ratedKw=5 generator.baselineKw=5 generator.minLoadFraction=0.4"
                    + " generator.omFraction=0 generator.omPerKwHour=0 generator.fuelPrice=1 ";

    private record Case(Series load, Series sun, int endKwh) {
        /** The least objective from an hour on, given the totals so far. */
        double best(
                int hour, int stored, int mayShed, boolean on, int kwh, double fuel, double switching, double dumped) {
            if (hour == HOURS) {
                return stored < endKwh ? Double.POSITIVE_INFINITY : objective(kwh, fuel, switching, dumped);
            }
            double best = Double.POSITIVE_INFINITY;
            for (int generator : new int[] {0, 2, 3, 4, 5}) {
                boolean runs = generator > 0;
                for (int battery = Math.max(-3, stored - CAPACITY); battery <= Math.min(3, stored); battery++) {
                    int spare = (int) (sun.get(hour) - load.get(hour)) + generator + battery;
                    if (-spare <= Math.min(mayShed, load.get(hour))) {
                        double rest = best(
                                hour + 1,
                                stored - battery,
                                mayShed + Math.min(0, spare),
                                runs,
                                kwh + generator,
                                fuel + (runs ? 0.246 * generator + 0.08145 * 5 : 0),
                                switching + (runs == on ? 0 : runs ? 0.45 : 0.23),
                                dumped + Math.max(0, spare));
                        best = Math.min(best, rest);
                    }
                }
            }
            return best;
        }

        private double objective(int kwh, double fuel, double switching, double dumped) {
            double baselineFuel = 0.246 * load.sum() + 0.08145 * 5 * HOURS;
            return ((fuel + switching) / (baselineFuel + 0.45 + 0.23)
                            + fuel / baselineFuel
                            + (dumped + kwh) / (sun.sum() + kwh))
                    / 4;
        }
    }

    @Test
    void theSchedulerFindsWhatTryingEverythingFinds() {
        Random random = new Random(6);
        int feasible = 0;
        for (int round = 0; round < 60; round++) {
            Case day = new Case(
                    Series.generate(HOURS, hour -> 1 + random.nextInt(7)),
                    Series.generate(HOURS, hour -> hour == 1 ? 1 + random.nextInt(8) : random.nextInt(3)),
                    random.nextInt(3));
            int stored = random.nextInt(CAPACITY + 1);
            int mayShed = random.nextInt(3);
            boolean on = random.nextBoolean();
            Result plan = Fixtures.simulate(Fixtures.squareSite(PLANT)
                    .with(DispatchInputs.MAX_DPSP, mayShed / day.load().sum()));
            SiteYear hours = Fixtures.year(1, day.load(), day.sun(), Series.constant(HOURS, 0));
            Problem problem = new Problem(plan, hours, stored, on, day.endKwh());
            Schedule found = Scheduler.best(problem);
            double enumerated = day.best(0, stored, mayShed, on, 0, 0, 0, 0);
            assertThat(problem.keepsCap(found) && problem.keepsEnd(found))
                    .as("round " + round)
                    .isEqualTo(Double.isFinite(enumerated));
            if (Double.isFinite(enumerated)) {
                assertThat(found.objective()).as("round " + round).isCloseTo(enumerated, within(1e-6));
                feasible++;
            }
        }
        assertThat(feasible).isGreaterThan(40);
    }
}
