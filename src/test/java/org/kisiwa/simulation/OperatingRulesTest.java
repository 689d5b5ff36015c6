package org.kisiwa.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.flow.Step;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Plant;
import org.kisiwa.time.Series;

/** Each rule over a few hours, worked out on paper. */
class OperatingRulesTest {
    /** Nothing is lost anywhere. The battery holds 10 kWh at up to 5 kW, and the 10 kW generator gives at least 3. */
    private static final String PLANT =
            "pv.unitKw=1 wind.unitKw=1 battery.roundTripEfficiency=1 battery.selfDischargePerMonth=0 battery.socMin=0 battery.socMax=1"
                    + " battery.fadePerCycle=0 converter.efficiency=1 converter.ratedKw=1000 ";

    private static final Design DESIGN = Fixtures.design(1, 0, 10, 10);

    private final List<Step> steps = new ArrayList<>();

    private YearTotals run(String assignments, Design design, Series loadKw, Series yield) {
        steps.clear();
        return new Simulator(
                        Fixtures.year(1, loadKw, yield, yield),
                        Plant.of(Fixtures.settings(PLANT + assignments), loadKw.max()))
                .run(design, steps::add);
    }

    private void assertFlow(ToDoubleFunction<Step> flow, double... expected) {
        assertThat(steps.stream().mapToDouble(flow).toArray()).containsExactly(expected, within(1e-9));
    }

    @Test
    void cycleChargingRunsHardUntilTheSetPointWhichNeverStartsIt() {
        // 0: below the set-point, but the battery copes. 1: it cannot, so the generator takes the load and 5 of charge.
        // 2: the sun gives 2 of the 5 that fit. 3: past the set-point, it stops.
        YearTotals year = run(
                "operation.rule=cycle-charging battery.socStart=0.2",
                DESIGN,
                Series.of(2, 2, 2, 2),
                Series.of(0, 0, 2, 0));
        assertFlow(Step::generatorKw, 0, 7, 5, 0);
        assertFlow(Step::storedKwh, 0, 5, 10, 8);
        assertFlow(Step::dumpedKw, 0, 0, 0, 0);
        assertThat(steps.get(2).shortfall()).isEqualTo(Step.Shortfall.SET_POINT);
        assertThat(year.generator().starts()).isOne();
    }

    @Test
    void aStartedGeneratorServesItsMinimumRunTime() {
        run("operation.minRunHours=3 battery.socStart=0", DESIGN, Series.of(4, 1, 1, 1), Series.of(0, 1, 1, 1));
        assertFlow(Step::generatorKw, 4, 3, 3, 0);
        assertFlow(Step::storedKwh, 0, 3, 6, 6);
        assertThat(steps.get(1).shortfall()).isEqualTo(Step.Shortfall.MIN_RUN_TIME);
    }

    @Test
    void quietHoursPassMidnightAndOutrankTheOtherRules() {
        run(
                "operation.quietFromHour=3 operation.quietToHour=1 operation.minRunHours=5 battery.socStart=0",
                DESIGN,
                Series.constant(4, 4),
                Series.constant(4, 0));
        assertFlow(Step::generatorKw, 0, 4, 4, 0);
        assertFlow(Step::unmetKw, 4, 0, 0, 4);
    }

    @Test
    void homersExampleNeeds384Kilowatts() {
        String reserve = "operation.reserveOfLoad=0.1 operation.reserveOfWind=0.5 operation.reserveOfPv=0.25";
        YearTotals enough = run(reserve, Fixtures.design(100, 80, 0, 204), Series.of(290), Series.of(1));
        YearTotals lacking = run(reserve, Fixtures.design(100, 80, 0, 150), Series.of(290), Series.of(1));
        assertThat(enough.shortageKwh()).isZero();
        assertThat(lacking.shortageKwh()).isCloseTo(384 - 180 - 150, within(1e-9));
        assertThat(lacking.unmetKwh()).isZero();
    }

    @Test
    void theReserveStartsAGeneratorThatTheLoadDoesNotNeed() {
        run("operation.reserveOfPv=0.5 battery.socStart=0", DESIGN, Series.of(4, 4), Series.of(4, 4));
        assertFlow(Step::generatorKw, 3, 0);
        assertThat(steps.get(0).shortfall()).isEqualTo(Step.Shortfall.RESERVE);
    }
}
