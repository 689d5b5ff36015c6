package org.kisiwa.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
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

    /** Half of a 2 kW array is behind inverters that clip at 1 kW. The turbine is rated 2 kW, and runs from 1.5 to 3 kW. */
    private static final String TWO_BUSES = "pv.count=2 pv.acFraction=0.5 pv.inverterEfficiency=1 pv.inverterRatio=1 "
            + " hydro.headM=100 hydro.efficiency=1 hydro.pipeLossFraction=0 hydro.minFlowFraction=0.75 hydro.maxFlowFraction=1.5 hydro.capitalPerKw=0"
            + " hydro.monthlyFlowM3S=1;1;1;1;1;1;1;1;1;1;1;1 hydro.designFlowM3S=" + 2 / 981.0;

    /** What the sources give each bus, and the converter's rating and standby. */
    private record Supply(Series dc, Series ac, int converterKw, int standbyKw) {}

    private record Case(Series load, Supply supply, int endKwh) {
        /** The least objective from an hour on, given the totals so far. */
        double best(
                int hour, int stored, int mayShed, boolean on, int kwh, double fuel, double switching, double dumped) {
            if (hour == HOURS) {
                return stored < endKwh ? Double.POSITIVE_INFINITY : objective(kwh, fuel, switching, dumped);
            }
            double best = Double.POSITIVE_INFINITY;
            int dc = (int) supply.dc().get(hour);
            int standby = Math.min(supply.standbyKw(), dc + Math.min(3, stored));
            for (int generator : new int[] {0, 2, 3, 4, 5}) {
                boolean runs = generator > 0;
                for (int battery = Math.max(-3, stored - CAPACITY); battery <= Math.min(3, stored); battery++) {
                    int onDcBus = dc - standby + battery;
                    int passed = Math.min(onDcBus, supply.converterKw());
                    int spare = (int) (supply.ac().get(hour) - load.get(hour)) + generator + passed;
                    if (-passed <= supply.converterKw() && -spare <= Math.min(mayShed, load.get(hour))) {
                        double rest = best(
                                hour + 1,
                                stored - battery,
                                mayShed + Math.min(0, spare),
                                runs,
                                kwh + generator,
                                fuel + (runs ? 0.246 * generator + 0.08145 * 5 : 0),
                                switching + (runs == on ? 0 : runs ? 0.45 : 0.23),
                                dumped + Math.max(0, spare) + onDcBus - passed);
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
                            + (dumped + kwh) / (supply.dc().sum() + supply.ac().sum() + kwh))
                    / 4;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSchedulerFindsWhatTryingEverythingFinds(boolean twoBuses) {
        Random random = new Random(6);
        int feasible = 0;
        for (int round = 0; round < 60; round++) {
            Series load = Series.generate(HOURS, hour -> 1 + random.nextInt(7));
            Series sun = Series.generate(HOURS, hour -> hour == 1 ? 1 + random.nextInt(8) : random.nextInt(3));
            Series river = Series.generate(HOURS, hour -> twoBuses ? random.nextInt(5) : 0);
            Series ac = Series.generate(
                    HOURS,
                    hour -> Math.min(1, sun.get(hour)) + (river.get(hour) < 1.5 ? 0 : Math.min(3, river.get(hour))));
            // A converter either is small enough to be a limit, or large enough to draw a whole kW.
            int converterKw = round % 2 == 0 ? 2 : 10;
            String converter =
                    " converter.ratedKw=" + converterKw + " converter.standbyFraction=" + (converterKw == 10 ? 0.1 : 0);
            Supply supply = twoBuses
                    ? new Supply(sun, ac, converterKw, converterKw / 10)
                    : new Supply(sun, Series.constant(HOURS, 0), 99, 0);
            Case day = new Case(load, supply, random.nextInt(3));
            int stored = random.nextInt(CAPACITY + 1);
            int mayShed = random.nextInt(3);
            boolean on = random.nextBoolean();
            Result plan = Fixtures.simulate(Fixtures.squareSite(PLANT + (twoBuses ? TWO_BUSES + converter : ""))
                    .with(DispatchInputs.MAX_DPSP, mayShed / load.sum()));
            SiteYear dry = Fixtures.year(1, load, sun, Series.constant(HOURS, 0));
            SiteYear hours = dry.withYields(source -> source.equals(Equipment.HYDRO) ? river : dry.kwPerKw(source));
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
