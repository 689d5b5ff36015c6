package org.kisiwa.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.RandomScenarios;
import org.kisiwa.cost.CostKind;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.flow.Step;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.ProjectYear;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.DayPlan;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;
import org.kisiwa.study.Verdicts;
import org.kisiwa.time.Series;

class PlantLifeTest {
    @Test
    void theHoursOfALaterYearHaveItsLoad() {
        // 10 kW grows by a tenth twice, to 12.1 kW, of which an 11 kW generator leaves 1.1 kW unmet.
        Analysis first = Fixtures.analyse(Fixtures.squareSite(
                "finance.simulateEveryYear=true finance.years=3 load.growthPerYear=0.1 generator.ratedKw=11"));
        assertThat(first.result().worstYear()).isEqualTo(3);
        assertThat(first.series(Step::unmetKw).max()).isZero();
        assertThat(Evaluator.inYear(first, 3).series(Step::unmetKw).mean()).isCloseTo(1.1, within(1e-9));
    }

    private static final String YEARS = "finance.simulateEveryYear=true ";
    /** A generator alone, under a flat load. */
    private static final String DIESEL = "pv.count=0 battery.capacityKwh=0 wind.count=0 generator.minLoadFraction=0 ";

    private static Result flat(String assignments) {
        Scenario site = Fixtures.timbila(YEARS + assignments);
        return Fixtures.simulate(site.withData(site.data().with(Quantity.LOAD, Fixtures.hourly(hour -> 10))));
    }

    /** Years are alike only if the battery ends each with the charge that it began with. */
    private static Scenario startingAsItEnds(Scenario scenario) {
        List<Step> steps = Fixtures.analyse(scenario).steps();
        double soc = steps.get(steps.size() - 1).soc();
        return Double.isNaN(soc)
                ? scenario
                : scenario.with(
                        Equipment.BATTERY.socStart,
                        OptionalDouble.of(Math.min(soc, scenario.settings().get(Equipment.BATTERY.socMax))));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void withNothingChangingAllYearsCostWhatOneDoes(long seed) {
        Scenario one =
                startingAsItEnds(Fixtures.set(RandomScenarios.of(seed), "conventions=standard battery.fadePerCycle=0"));
        Result expected = Fixtures.simulate(one);
        Result all = Fixtures.simulate(Fixtures.set(one, YEARS.strip()));
        assertThat(all.costs().npc()).isCloseTo(expected.costs().npc(), withinPercentage(1e-6));
        assertThat(all.baseline().lcoe()).isCloseTo(expected.baseline().lcoe(), withinPercentage(1e-6));
        assertThat(IntStream.range(0, all.costs().yearCount())
                        .mapToDouble(all.costs()::discountedIn)
                        .sum())
                .isCloseTo(expected.costs().npc(), withinPercentage(1e-6));
    }

    @Test
    void aGrowingLoadOutgrowsAFixedGeneratorAndThenStopsGrowing() {
        Result result = flat(DIESEL + "generator.ratedKw=12 load.growthPerYear=0.1 load.growthStopsYear=4");
        assertThat(result.outgrownYear())
                .as("year 3 lacks 0.1 of 12.1 kW, which is within the limit")
                .isEqualTo(4);
        assertThat(result.worstDpsp()).isCloseTo(1 - 12 / 13.31, within(1e-9));
        assertThat(result.years().get(24).totals().demandKwh()).isCloseTo(13.31 * 8760, within(1e-3));
        assertThat(result.isFeasible()).isFalse();
    }

    @Test
    void theCostOfEnergyIsDiscountedCostOverDiscountedEnergyAndTheBaselineGrowsToo() {
        Result result = flat(
                DIESEL
                        + "generator.ratedKw=auto generator.baselineKw=auto converter.ratedKw=0 finance.years=2 finance.nominalRate=0.25 finance.inflationRate=0 load.growthPerYear=0.2"
                        + " generator.fuelEscalationPerYear=0.1 generator.fuelPrice=1 generator.fuelPerKwh=0.3 generator.fuelPerRatedKwHour=0");
        assertThat(result.design().generatorKw()).isCloseTo(15, within(1e-9));
        assertThat(result.costs().total(CostKind.FUEL))
                .isCloseTo(0.3 * 87_600 * (0.8 + 0.64 * 1.2 * 1.1), within(1e-4));
        assertThat(result.lcoe()).isCloseTo(result.costs().npc() / (87_600 * (0.8 + 0.64 * 1.2)), within(1e-12));
        assertThat(result.baseline().costs().total(CostKind.FUEL))
                .isCloseTo(result.costs().total(CostKind.FUEL), within(1e-4));
        assertThat(result.baseline().costs().total(CostKind.CAPITAL)).isCloseTo(12.5 * 781.25, within(1e-6));
        assertThat(result.baseline().costs().total(CostKind.EXPANSION)).isCloseTo(0.8 * 2.5 * 781.25, within(1e-6));
    }

    @Test
    void modulesAndBatteryAgeUntilTheyAreReplaced() {
        Result result =
                flat("pv.degradationPerYear=0.01 pv.lifeYears=20 battery.fadePerCycle=0.0001 battery.lifeYears=10");
        IntFunction<ProjectYear> year = number -> result.years().get(number - 1);
        double first = year.apply(1).totals().renewableKwh();
        assertThat(year.apply(11).totals().renewableKwh()).isCloseTo(first * Math.pow(0.99, 10), within(1e-6));
        assertThat(year.apply(21).totals().renewableKwh()).isCloseTo(first, within(1e-6));
        assertThat(year.apply(2).batteryHealth())
                .isCloseTo(1 - 0.0001 * year.apply(1).totals().batteryCycles(), within(1e-12));
        assertThat(year.apply(10).batteryHealth()).isLessThan(0.9);
        assertThat(year.apply(11).batteryHealth()).isOne();
    }

    @Test
    void aSecondStageIsPaidForLaterAndServesFromItsYear() {
        Result result = flat("pv.count=100 stage.enabled=true stage.year=6 stage.pvCount=100");
        double price = 100 * 0.255 * 1210;
        assertThat(result.costs().total(CostKind.EXPANSION)).isCloseTo(price * Math.pow(1.057 / 1.09, 5), within(1e-6));
        assertThat(Metric.CAPITAL.of(result)).isEqualTo(Metric.CAPITAL.of(flat("pv.count=100")));
        assertThat(result.years().get(5).totals().renewableKwh())
                .isCloseTo(2 * result.years().get(4).totals().renewableKwh(), within(1e-6));
    }

    @Test
    void underGrowthStagingSavesUpfrontAndTheLimitHoldsInTheWorstYear() {
        Scenario growing = Fixtures.timbila(
                "finance.years=6 stage.year=4 load.growthPerYear=0.2 search.sizeWind=false search.sizeGenerator=false generator.ratedKw=0");
        Study study = Comparison.run(Study.Kind.STAGES, growing, Fixtures.CONTEXT);
        List<Outcome> rows = Outcome.of(study);
        assertThat(rows)
                .allSatisfy(row -> assertThat(row.result().years())
                        .hasSize(6)
                        .allMatch(year -> year.totals().dpsp() <= 0.01 + 1e-9));
        assertThat(Metric.CAPITAL.of(rows.get(1).result()))
                .isLessThan(0.8 * Metric.CAPITAL.of(rows.get(0).result()));
        assertThat(Verdicts.notes(study, rows).get(0).toString()).contains("less upfront");
    }

    @Test
    void repeatedHoursAtAQuarterHourGiveNearlyTheHourlyResult() {
        Result hourly = Fixtures.simulate(Fixtures.timbila(""));
        Analysis quarters = Fixtures.analyse(Fixtures.timbila("operation.stepMinutes=15"));
        assertThat(quarters.steps()).hasSize(4 * 8760);
        assertThat(quarters.result().lcoe()).isCloseTo(hourly.lcoe(), withinPercentage(1));
        assertThat(quarters.warnings()).anyMatch(warning -> warning.toString().contains("finer than an hour"));
    }

    @Test
    void shortStepsMeetTheTruePeak() {
        Scenario site = Fixtures.timbila(DIESEL + "generator.ratedKw=12");
        Scenario spiky = site.withData(site.data()
                .with(Quantity.LOAD, new Source.Hourly(Series.generate(4 * 8760, step -> step % 4 == 0 ? 16 : 8), "")));
        assertThat(Fixtures.simulate(spiky).totals().dpsp()).isZero();
        Result quarters = Fixtures.simulate(Fixtures.set(spiky, "operation.stepMinutes=15"));
        assertThat(quarters.totals().dpsp()).isCloseTo(4.0 / 40, within(1e-9));
        assertThat(quarters.plant().converter().ratedKw(quarters.design())).isEqualTo(16);
        assertThat(DayPlan.of(DayPlan.yearOf(Fixtures.set(spiky, "operation.stepMinutes=15")), DayPlan.Request.of(100))
                        .warnings())
                .anyMatch(text -> text.toString().contains("hour by hour"));
    }

    @Test
    void growthWithOneYearIsNotIgnoredInSilence() {
        assertThat(Fixtures.analyse(Fixtures.timbila("load.growthPerYear=0.05")).warnings())
                .anyMatch(text -> text.toString().contains("load.growthPerYear")
                        && text.toString().contains("simulateEveryYear"));
    }
}
