package org.kisiwa.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.flow.Step;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Plant;
import org.kisiwa.time.Series;

/** A few hours at a time, worked out on paper. */
class SimulatorTest {
    /** 8 kWh usable at 5 kW, 90% each way through the battery and 80% through a 20 kW converter. */
    private static final String PLANT =
            "pv.unitKw=1 wind.unitKw=1 battery.roundTripEfficiency=0.81 battery.selfDischargePerMonth=0"
                    + " battery.fadePerCycle=0 converter.efficiency=0.8 converter.ratedKw=20 ";

    private static final Design DESIGN = Fixtures.design(1, 0, 10, 10);

    private final List<Step> steps = new ArrayList<>();

    private YearTotals run(String assignments, Design design, Series loadKw, Series yield) {
        Plant plant = Plant.of(Fixtures.settings(PLANT + assignments), loadKw.max());
        return new Simulator(Fixtures.year(1, loadKw, yield, yield), plant).run(design, steps::add);
    }

    private void assertFlow(ToDoubleFunction<Step> flow, double... expected) {
        assertThat(steps.stream().mapToDouble(flow).toArray()).containsExactly(expected, within(1e-4));
    }

    @Test
    void renewablesThenBatteryThenGeneratorThenLostLoad() {
        // 0: 3.6 kW takes 4.5 from the bus and 5 from store. 1: the 3 left give 2.16, so the generator starts at its
        // minimum of 3 and the battery adds 1. 2: 12 of PV less 5 for the load charges at the limit of 5.
        // 3: the battery gives 4 and the generator 10 of 20.
        YearTotals year = run("", DESIGN, Series.of(3.6, 4, 4, 20), Series.of(0, 0, 12, 0));
        assertFlow(Step::generatorKw, 0, 3, 0, 10);
        assertFlow(Step::storedKwh, 3, 1.6111, 6.1111, 0.5556);
        assertFlow(Step::dumpedKw, 0, 0, 2, 0);
        assertFlow(Step::unmetKw, 0, 0, 0, 6);
        assertFlow(Step::soc, 0.4, 0.26111, 0.71111, 0.15556);
        assertThat(steps)
                .extracting(Step::shortfall)
                .containsExactly(
                        Step.Shortfall.NONE,
                        Step.Shortfall.BATTERY_EMPTY,
                        Step.Shortfall.NONE,
                        Step.Shortfall.BATTERY_POWER);
        assertThat(year.generator()).isEqualTo(new GeneratorUsage(13, 2, 2, 1, 4));
        assertThat(year.batteryCycles()).isCloseTo((5 + 1.38889 + 5.55556) / 8, within(1e-5));
        assertThat(year.ref()).isCloseTo(12 / (12 + 0.8 * 13), within(1e-12));
        assertThat(year.repg()).isCloseTo(2 / (12 + 0.8 * 13), within(1e-12));
        // The 10 kWh of PV that were not dumped give at most 8, beside the generator's 13. The rest is the starting
        // charge.
        assertThat(year.renewableShare()).isCloseTo(8.0 / (8 + 13), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"true,1.44,0,0", "false,0,1.6,0"})
    void spareGeneratorOutputChargesOrIsDumped(boolean charges, double storedKwh, double dumpedKw, double renewable) {
        YearTotals year =
                run("battery.socStart=0.1 generator.chargesBattery=" + charges, DESIGN, Series.of(1), Series.of(0));
        assertFlow(Step::storedKwh, storedKwh);
        assertFlow(Step::dumpedKw, dumpedKw);
        assertThat(year.renewableShare()).isEqualTo(renewable);
    }

    @Test
    void windPassesTheRectifierAndTheConverterLimitsIt() {
        run("converter.ratedKw=5", Fixtures.design(0, 1, 0, 0), Series.of(8), Series.of(20));
        assertFlow(step -> step.sourcesKw().get(1), 16);
        assertFlow(Step::unmetKw, 3);
        assertFlow(Step::dumpedKw, 16 - 5 / 0.8);
        assertThat(steps.get(0).shortfall()).isEqualTo(Step.Shortfall.CONVERTER);
    }

    @Test
    void publishedConventionsLoseNothingInTheBatteryAndMoreInTheGenerator() {
        run(
                "conventions=published converter.ratedKw=1 battery.socStart=0.1",
                DESIGN,
                Series.of(0, 3.2, 6.4),
                Series.of(4, 0, 0));
        assertFlow(Step::storedKwh, 3.24, 0, 0);
        assertFlow(Step::generatorKw, 0, 0, 10);
        assertFlow(Step::unmetKw, 0, 0, 0);
    }

    @Test
    void fadeLowersTheTopAndSelfDischargeTheStore() {
        run(
                "battery.fadePerCycle=0.1 battery.selfDischargePerMonth=0.73 battery.cRate=9",
                DESIGN,
                Series.of(3.6, 0),
                Series.of(0, 50));
        assertFlow(Step::storedKwh, 8 * 0.999 - 5, 7.5);
        assertFlow(Step::soc, 0.1 + 0.8 * 2.992 / 8, 0.9);
    }

    @Test
    void quarterHourStepsGiveTheHourlyEnergy() {
        Plant plant = Plant.of(Fixtures.settings(PLANT), 20);
        Series load = Series.generate(8, step -> step < 4 ? 3.6 : 4);
        Series sun = Series.generate(8, step -> step < 4 ? 0 : 12);
        YearTotals year = new Simulator(Fixtures.year(0.25, load, sun, sun), plant).run(DESIGN, steps::add);
        assertThat(steps.get(7).storedKwh()).isCloseTo(3 + 4.5, within(1e-9));
        assertThat(year.dumpedKwh()).isCloseTo(2, within(1e-9));
        assertThat(year.demandKwh()).isCloseTo(7.6, within(1e-9));
    }
}
