package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.dayahead.Outage;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.flow.Step;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

/** Each part that the paper's plant does not have, on a site with a steady 10 kW load and twelve hours of sun. */
class DayPlanPartsTest {
    /** 100 m · 9.81 · 0.01 m³/s: 9.81 kW all year. */
    private static final String RIVER =
            " hydro.headM=100 hydro.efficiency=1 hydro.pipeLossFraction=0 hydro.designFlowM3S=0.01"
                    + " hydro.monthlyFlowM3S=" + String.join(";", Collections.nCopies(12, "0.01")) + " ";

    private static final String IDEAL_BATTERY =
            " pv.count=30 battery.capacityKwh=50 battery.roundTripEfficiency=1 battery.selfDischargePerMonth=0 battery.fadePerCycle=0 converter.efficiency=1 ";

    private static Analysis year(String assignments) {
        return DayPlan.yearOf(Fixtures.squareSite("dispatch.maxDpsp=0 " + assignments));
    }

    private static DayPlan plan(String assignments) {
        return DayPlan.of(year(assignments), DayPlan.Request.of(3));
    }

    @Test
    void clippedAcSunReachesTheLoadPastASmallConverter() {
        // 12 kW of modules behind 6 kW of inverters leave the generator 4 kW by day, and 10 kW by night.
        DayPlan plan = plan("pv.count=12 pv.acFraction=1 pv.inverterRatio=2 converter.ratedKw=1 generator.ratedKw=10");
        assertThat(plan.best().generator().kwh()).isCloseTo(12 * 4 + 12 * 10, within(1e-6));
        assertThat(plan.best().ref())
                .isCloseTo(
                        72
                                / (72
                                        + 168
                                                * plan.year()
                                                        .result()
                                                        .plant()
                                                        .converter()
                                                        .efficiency()),
                        within(1e-9));
    }

    @Test
    void aSearchedConverterLimitsThePlanAlsoUnderOtherRules() {
        DayPlan plan = plan(
                "pv.count=30 search.sizeConverter=true converter.ratedKw=4 generator.ratedKw=10 operation.minRunHours=2");
        assertThat(plan.best().generator().kwh()).isCloseTo(12 * 6 + 12 * 10, within(1e-6));
    }

    @Test
    void theUpkeepOfPvInvertersIsInTheRunningCost() {
        String plant = "pv.count=12 pv.acFraction=1 pv.inverterRatio=2 pv.omFraction=0.01 pv.inverterCapitalPerKw=";
        assertThat(plan(plant + 365).following().cost()
                        - plan(plant + 0).following().cost())
                .isCloseTo(6 * 0.01, within(1e-9));
    }

    @Test
    void aBiomassPlantIsRenewableAndIsMeasuredAgainstDiesel() {
        DayPlan diesel = plan("generator.ratedKw=12.5");
        DayPlan biomass = plan(
                "generator.ratedKw=12.5 generator.type=biomass generator.capitalPerKw=1800 generator.fuelPrice=0.04");
        assertThat(biomass.best().fuel()).isCloseTo(2.0 * 240 + 0.1 * 12.5 * 24, within(1e-6));
        assertThat(biomass.best().ref()).isOne();
        assertThat(biomass.best().emissionsRatio()).isZero();
        assertThat(biomass.best().cost() / biomass.best().costRatio())
                .isCloseTo(diesel.best().cost() / diesel.best().costRatio(), within(1e-9));
    }

    @Test
    void aLullLeavesTheRiverAsItIs() {
        Lull lull = Lull.of(year("pv.count=10 pv.acFraction=1 pv.inverterEfficiency=1" + RIVER), 3, 1, 0.1);
        assertThat(lull.calm().sum(Step::renewableKw)).isCloseTo(24 * 9.81 + 12 * 1, within(1e-6));
    }

    @Test
    void loadIsShiftedToAcSunBeyondTheConvertersRating() {
        Analysis year = year("pv.count=30 pv.acFraction=1 converter.ratedKw=5");
        Series loadKw = Stress.SHIFTED.days(year, 3, 1, 0.2, 1).loadKw();
        assertThat(new double[] {loadKw.get(0), loadKw.get(12)}).containsExactly(new double[] {8, 12}, within(1e-9));
    }

    @Test
    void predictiveControlServesAllTheLoadOfARiverPlant() {
        // The river leaves 0.19 kW, which the generator makes in a few hours and the battery spreads over the rest.
        ControlStudy study = ControlStudy.run(
                year("battery.capacityKwh=20 generator.ratedKw=5" + RIVER), 30, 5, 0.2, Fixtures.CONTEXT);
        assertThat(study.forecast().dpsp()).isZero();
        assertThat(study.perfect().sum(Step::renewableKw)).isCloseTo(120 * 9.81, within(1e-6));
        assertThat(study.perfect().generator().hours()).isBetween(1.0, 20.0);
    }

    @ParameterizedTest
    @CsvSource({
        // 40 kWh are in store at dusk.
        "generator2.ratedKw=6, 4",
        "converter.ratedKw=40 converter.standbyFraction=0.1, 2",
        // The store holds 10 kWh at dusk, so the battery gives 10 kW for an hour, and then 20 kW.
        "deferrable.kwhPerDay=240 deferrable.storageKwh=10 deferrable.maxKw=20 converter.ratedKw=40 battery.cRate=1, 2",
        // This store lasts through the night.
        "deferrable.kwhPerDay=120 deferrable.storageKwh=100 deferrable.maxKw=20 converter.ratedKw=40, 4"
    })
    void anOutageAtDuskCountsEveryPart(String parts, int hours) {
        assertThat(Outage.of(year(IDEAL_BATTERY + parts)).hours().get(48 + 18)).isEqualTo(hours);
    }

    @Test
    void anOutageTakesAllGenerators() {
        Outage outage = Outage.of(year("generator.ratedKw=12 generator2.ratedKw=12"));
        assertThat(outage.hours().max()).isZero();
        assertThat(Wording.KEYS.of(outage.describe())).startsWith("If all generators fail together");
    }
}
