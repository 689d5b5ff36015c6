package org.kisiwa.equipment.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.cost.CostKind;
import org.kisiwa.data.Quantity;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.flow.Step;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;

class HydroTest {
    private static final String RIVER =
            "hydro.designFlowM3S=0.1 hydro.headM=25 hydro.pipeLossFraction=0.15 hydro.efficiency=0.75 hydro.minFlowFraction=0.5 hydro.maxFlowFraction=1.05"
                    + " hydro.residualFlowM3S=0.02 hydro.monthlyFlowM3S=0.14;0.12;0.065;0.07;0.1;0.1;0.1;0.1;0.1;0.1;0.1;0.1 search.sizePv=false search.sizeBattery=false ";

    @ParameterizedTest
    @CsvSource({"0, 16.42", "743, 16.42", "744, 15.63", "1416, 0", "2160, 7.82"})
    void eachMonthsFlowGivesItsPower(int hour, double kw) {
        assertThat(Fixtures.analyse(Fixtures.squareSite(RIVER))
                        .steps()
                        .get(hour)
                        .renewableKw())
                .isCloseTo(kw, within(0.005));
    }

    @Test
    void itNeedsNoConverterAndItsWorksAreNeverReplaced() {
        Result result = Fixtures.simulate(Fixtures.squareSite(RIVER + "hydro.civilWorksCost=20000 hydro.lifeYears=15"));
        assertThat(Metric.CONVERTER_KW.of(result)).isZero();
        assertThat(result.costs().total(Equipment.HYDRO, CostKind.CAPITAL))
                .isCloseTo(20_000 + 3000 * 15.6347, within(1.0));
        assertThat(result.costs()
                        .paidIn(
                                15,
                                entry -> entry.component().equals(Equipment.HYDRO)
                                        && entry.kind() == CostKind.REPLACEMENT))
                .isCloseTo(3000 * 15.6347, within(1.0));
    }

    /** 10 kW need 0.064 m³/s, which a turbine of 0.061 takes at its largest flow. */
    @Test
    void theSearchFindsTheSmallestTurbineThatCarriesTheLoad() {
        Scenario steady = Fixtures.squareSite(
                RIVER
                        + "hydro.monthlyFlowM3S=1;1;1;1;1;1;1;1;1;1;1;1 search.sizeHydro=true generator.ratedKw=0 search.maxDpsp=0");
        assertThat(Fixtures.optimize(steady, 1).analysis().result().design().first(Equipment.HYDRO))
                .isEqualTo(0.061);
    }

    @Test
    void anImportedFlowReplacesTheMonths() {
        Scenario site = Fixtures.squareSite(RIVER + "weather.shiftHours=3");
        Analysis analysis = Fixtures.analyse(site.withData(
                site.data().with(Quantity.RIVER_FLOW, Fixtures.hourly(hour -> hour < 24 ? 0.12 : 0))));
        assertThat(analysis.series(Step::renewableKw).sum()).isCloseTo(24 * 15.6347, within(0.01));
        assertThat(analysis.steps().get(0).renewableKw()).isPositive();
    }

    @Test
    void elevenMonthsAreRefused() {
        assertThatThrownBy(() -> Fixtures.analyse(Fixtures.squareSite("hydro.monthlyFlowM3S=1;1;1;1;1;1;1;1;1;1;1")))
                .hasMessageContainingAll("hydro.monthlyFlowM3S", "twelve", "11");
    }
}
