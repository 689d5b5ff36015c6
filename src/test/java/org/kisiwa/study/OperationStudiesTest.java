package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.dayahead.Outage;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.result.Analysis;
import org.kisiwa.time.Series;

class OperationStudiesTest {
    private static final Analysis YEAR = Fixtures.analyse(
            Fixtures.timbila("pv.count=150 wind.count=3 battery.capacityKwh=60 generator.ratedKw=15.1"));

    private static SiteYear day(Stress stress) {
        return stress.days(YEAR, 100, 1, stress.usualStrength(), 1);
    }

    @Test
    void stressCasesChangeWhatTheyName() {
        SiteYear plain = day(Stress.NONE);
        assertThat(day(Stress.LOW_SUN).kwhPerKw(Equipment.PV) / plain.kwhPerKw(Equipment.PV))
                .isBetween(0.09, 0.12);
        assertThat(day(Stress.LOW_SUN).kwPerKw(Equipment.WIND)).isEqualTo(plain.kwPerKw(Equipment.WIND));
        assertThat(day(Stress.LOW_WIND).kwhPerKw(Equipment.WIND)).isZero();
        Series swing = Series.generate(
                24,
                hour -> day(Stress.PEAKY).loadKw().get(hour) / plain.loadKw().get(hour));
        assertThat(swing.min()).isBetween(0.7, 0.85);
        assertThat(swing.max()).isBetween(1.15, 1.3);
        assertThat(day(Stress.SHIFTED).demandKwh()).isCloseTo(plain.demandKwh(), within(1e-9));
        assertThat(day(Stress.SHIFTED).loadKw().get(2))
                .isLessThan(plain.loadKw().get(2));
        assertThat(day(Stress.SHIFTED).loadKw().max())
                .isLessThanOrEqualTo(
                        YEAR.result().plant().converter().ratedKw(YEAR.result().design()) + 1e-9);
        assertThat(day(Stress.SHIFTED_CURTAILED).demandKwh()).isCloseTo(0.9 * plain.demandKwh(), within(1e-9));
    }

    @Test
    void aKwhMovedFromTheGeneratorToSpareSunSavesItsFuel() {
        Analysis square = Fixtures.analyse(Fixtures.squareSite("pv.count=30 converter.ratedKw=20 dispatch.maxDpsp=0"));
        DemandResponse response =
                DemandResponse.onDay(DayPlan.of(square, DayPlan.Request.of(9).under(Stress.SHIFTED, 0.2)));
        assertThat(response.shiftedKwh()).isCloseTo(24, within(1e-9));
        assertThat(response.savedPerKwh()).isCloseTo(0.246 * 0.84535, within(1e-6));
        assertThat(DemandResponse.overYear(square, 0.2).savedPerKwh()).isCloseTo(0.246 * 0.84535, within(1e-6));
    }

    @Test
    void anOutageLastsUntilTheBatteryIsEmpty() {
        // 40 kWh in store at dusk carry 10 kW for four hours.
        Outage outage = Outage.of(
                Fixtures.analyse(
                        Fixtures.squareSite(
                                "pv.count=30 battery.capacityKwh=50 battery.roundTripEfficiency=1 battery.selfDischargePerMonth=0 battery.fadePerCycle=0 converter.efficiency=1")));
        DoubleStream lasted =
                IntStream.of(12, 18, 20, 23).mapToDouble(hour -> outage.hours().get(48 + hour));
        assertThat(lasted.toArray()).containsExactly(10, 4, 2, 0);
    }

    @Test
    void aLullBurnsMoreFuel() {
        Lull lull = Lull.of(YEAR, 364, 3, 0.1);
        assertThat(lull.firstDay()).isEqualTo(362);
        assertThat(lull.calm().fuel()).isGreaterThan(1.5 * lull.usual().fuel());
    }

    @Test
    void predictiveControlSavesAndErrorCostsSomeOfIt() {
        ControlStudy study = ControlStudy.run(YEAR, 150, 30, 0.3, Fixtures.CONTEXT);
        assertThat(study.saving(study.forecast())).isBetween(1.0, study.saving(study.perfect()));
        assertThat(study.forecast().dpsp()).isZero();
        assertThat(ControlStudy.run(YEAR, 150, 7, 0, Fixtures.CONTEXT).costOfError())
                .isZero();
    }
}
