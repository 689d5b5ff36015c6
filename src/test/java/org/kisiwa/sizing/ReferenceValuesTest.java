package org.kisiwa.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.ReferenceData;
import org.kisiwa.cost.Baseline;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.plant.Design;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.solver.Method;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;

/** Measured years, against figures from the paper, from Microgrids.py and from a separate implementation. */
class ReferenceValuesTest {
    private static final String COST_ALONE =
            "weights.emissions=0 weights.dpsp=0 weights.repg=0 weights.nonRenewable=0 search.wholeUnits=false search.sizeGenerator=true ";

    @ParameterizedTest
    @CsvSource({
        "false,284,0,210,0.12611,0.19723,251017,3291.3,596,108,11595.5,224.22",
        "false,15,4,106,0.50684,0.46512,591956,56406.6,7815,461,0,37.90",
        "true,11,4,61,0.24429,0.31473,400554,19346.0,2864,800,14106.5,125.48"
    })
    void timbilaToTheLastPrintedDigit(ArgumentsAccessor row) {
        Result result = Fixtures.simulate(ReferenceData.timbila(
                (row.getBoolean(0) ? ReferenceData.TIMBILA_PUBLISHED : ReferenceData.TIMBILA_STANDARD)
                        + "pv.count=%s wind.count=%s battery.capacityKwh=%s"
                                .formatted(row.get(1), row.get(2), row.get(3))));
        List<Metric> metrics = List.of(
                Metric.OBJECTIVE,
                Metric.LCOE,
                Metric.NPC,
                Metric.GENERATOR_KWH,
                Metric.GENERATOR_HOURS,
                Metric.GENERATOR_STARTS,
                Metric.DUMPED_KWH,
                Metric.BATTERY_CYCLES);
        double[] halfDigit = {5e-6, 5e-6, 0.5, 0.05, 0, 0, 0.05, 0.005};
        for (int i = 0; i < metrics.size(); i++) {
            assertThat(metrics.get(i).of(result))
                    .as(metrics.get(i).key())
                    .isCloseTo(row.getDouble(4 + i), within(halfDigit[i]));
        }
    }

    @Test
    void theBaselinesOfThePapersTableSeven() {
        Baseline diesel = Fixtures.simulate(ReferenceData.timbila(ReferenceData.TIMBILA_PUBLISHED))
                .baseline();
        assertThat(diesel.lcoe()).isCloseTo(0.4968, withinPercentage(0.02));
        assertThat(diesel.emissionsKg()).isCloseTo(50_189, withinPercentage(0.02));
        Baseline gas = Fixtures.simulate(
                        ReferenceData.timbila(ReferenceData.TIMBILA_PUBLISHED + "generator.type=microturbine"))
                .baseline();
        assertThat(gas.emissionsKg()).isCloseTo(48_562, withinPercentage(0.02));
        assertThat(gas.lcoe()).isCloseTo(0.341, within(5e-4));
        // The paper's Table 21 prints 3,320 $/kW, and its author's program has 3,220.
        Baseline asProgrammed = Fixtures.simulate(ReferenceData.timbila(
                        ReferenceData.TIMBILA_PUBLISHED + "generator.type=microturbine generator.capitalPerKw=3220"))
                .baseline();
        assertThat(asProgrammed.lcoe()).isCloseTo(0.3321, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "'',21890027.73,401492,0",
        "generator.ratedKw=900,19548407.39,385878,65059",
        "generator.ratedKw=0,11988308.88,0,1672884",
        "pv.count=6000 battery.capacityKwh=9000 wind.count=0,28353000.76,670881,0",
        "pv.count=6000 battery.capacityKwh=9000 wind.count=0 finance.nominalRate=0,41697168.05,670881,0"
    })
    void ouessantAgreesWithMicrogridsPy(String change, double npc, double fuel, double unmetKwh) throws IOException {
        Result result = Fixtures.simulate(ReferenceData.ouessant(change));
        assertThat(result.costs().npc()).isCloseTo(npc, withinPercentage(0.05));
        // Microgrids.py splits the battery's loss differently, which moves the energy a little.
        assertThat(result.fuel()).isCloseTo(fuel, withinPercentage(0.1));
        assertThat(result.totals().unmetKwh()).isCloseTo(unmetKwh, withinPercentage(0.1));
    }

    @Test
    void theSwarmFindsTimbilasOptimumOnTwentySeeds() {
        Scenario timbila = ReferenceData.timbila(ReferenceData.TIMBILA_STANDARD);
        for (long seed = 1; seed <= 20; seed++) {
            assertThat(Fixtures.optimize(timbila, seed).analysis().result().objective())
                    .isCloseTo(0.12611, withinPercentage(0.2));
        }
    }

    @Test
    void everySolverComesWithinTwoPercentOfTheProvenOptimum() {
        Scenario near = ReferenceData.timbila(
                ReferenceData.TIMBILA_STANDARD
                        + "search.pvMin=250 search.pvMax=320 search.windMax=1 search.batteryMinKwh=170 search.batteryMaxKwh=260");
        double proven = Fixtures.CONTEXT
                .optimize(near, Method.EXHAUSTIVE)
                .analysis()
                .result()
                .objective();
        assertThat(proven).isBetween(0.126, 0.12611);
        assertThat(Outcome.of(Comparison.run(
                        Study.Kind.SOLVER, ReferenceData.timbila(ReferenceData.TIMBILA_STANDARD), Fixtures.CONTEXT)))
                .hasSize(7)
                .allSatisfy(solver -> assertThat(solver.result().objective())
                        .as(solver.label())
                        .isCloseTo(proven, withinPercentage(2)));
    }

    @Test
    void theSwarmFindsThePublishedOptimum() {
        assertThat(Fixtures.optimize(ReferenceData.timbila(ReferenceData.TIMBILA_PUBLISHED), 1)
                        .analysis()
                        .result()
                        .design())
                .isEqualTo(Fixtures.design(11, 4, 61, 16));
    }

    @ParameterizedTest
    @CsvSource({"0.01,0.190661", "0,0.207427"})
    void theSwarmSizesAllFourPartsOnOuessant(double maxDpsp, double lcoe) throws IOException {
        Result result = Fixtures.optimize(ReferenceData.ouessant(COST_ALONE + "search.maxDpsp=" + maxDpsp), 1)
                .analysis()
                .result();
        assertThat(result.lcoe()).isCloseTo(lcoe, withinPercentage(0.2));
        assertThat(result.totals().dpsp()).isLessThanOrEqualTo(maxDpsp + 1e-9);
    }

    @Test
    void aDesignFromSyntheticTimbilaHoldsOnTheMeasuredYear() {
        Evaluator measured = new Evaluator(ReferenceData.timbila(ReferenceData.TIMBILA_STANDARD));
        for (int seed = 1; seed <= 5; seed++) {
            Design design = Fixtures.optimize(Fixtures.timbila("weather.seed=" + seed), 1)
                    .analysis()
                    .result()
                    .design();
            assertThat(measured.evaluate(design).lcoe()).isCloseTo(0.19723, withinPercentage(7));
        }
    }
}
