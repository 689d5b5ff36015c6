package org.kisiwa.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kisiwa.Fixtures;
import org.kisiwa.RandomScenarios;
import org.kisiwa.cost.CostKind;
import org.kisiwa.cost.Costs;
import org.kisiwa.data.Quantity;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.flow.Step;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.plant.Design;
import org.kisiwa.resource.SiteYears;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Message;
import org.kisiwa.time.Series;

class TwoBusesTest {
    private static final String AC =
            "pv.acFraction=1 pv.inverterEfficiency=1 pv.inverterRatio=1 generator.ratedKw=0 battery.selfDischargePerMonth=0 battery.fadePerCycle=0 battery.socStart=0.1 ";

    private static Step at(int hour, String assignments) {
        return Fixtures.analyse(Fixtures.squareSite(assignments)).steps().get(hour);
    }

    @Test
    void acSurplusIsRectifiedUpToTheRatingAndTheRestIsDumped() {
        Step morning = at(6, AC + "pv.count=30 battery.capacityKwh=1000 converter.ratedKw=12");
        assertThat(morning.buses().acToLoadKw()).isEqualTo(10);
        assertThat(morning.chargeKw()).isCloseTo(0.9 * 12, within(1e-12));
        assertThat(morning.dumpedKw()).isCloseTo(8, within(1e-12));
    }

    @Test
    void invertersLoseAndThenClip() {
        assertThat(at(6, "pv.count=12 pv.acFraction=1").renewableKw()).isCloseTo(10, within(1e-12));
        assertThat(at(6, "pv.count=12 pv.acFraction=0.5 pv.inverterRatio=1").renewableKw())
                .isCloseTo(6 + 0.96 * 6, within(1e-12));
    }

    @Test
    void agedModulesBehindTheSameInverterClipLess() {
        Result result = Fixtures.simulate(
                Fixtures.squareSite(
                        "pv.count=12 pv.acFraction=1 finance.simulateEveryYear=true finance.years=6 pv.degradationPerYear=0.05"));
        assertThat(result.years().get(2).totals().renewableKwh()).isCloseTo(10 * 4380, within(1e-6));
        assertThat(result.years().get(5).totals().renewableKwh())
                .isCloseTo(12 * 0.96 * Math.pow(0.95, 5) * 4380, within(1e-6));
    }

    @Test
    void invertersHaveTheirOwnPriceAndLife() {
        Costs costs = Fixtures.simulate(Fixtures.squareSite(
                        "pv.count=12 pv.acFraction=1 pv.inverterCapitalPerKw=100 pv.inverterLifeYears=10"))
                .costs();
        assertThat(costs.total(Equipment.PV, CostKind.CAPITAL)).isCloseTo(12 * 1210 + 1000, within(1e-9));
        assertThat(costs.paidIn(
                        10, entry -> entry.component().equals(Equipment.PV) && entry.kind() == CostKind.REPLACEMENT))
                .isCloseTo(1000, within(1e-9));
    }

    @Test
    void aGeneratorThatMayNotChargeLeavesTheRenewableSurplusToDoSo() {
        Step step = at(
                6,
                AC
                        + "pv.count=12 battery.capacityKwh=100 generator.ratedKw=10 generator.chargesBattery=false operation.reserveOfPv=1");
        assertThat(step.generatorKw()).isCloseTo(3, within(1e-12));
        assertThat(step.chargeKw()).isCloseTo(0.9 * 2, within(1e-12));
    }

    @Test
    void standbyIsDrawnWhileTheDcBusHasAnythingToGive() {
        String idle = "pv.count=20 converter.ratedKw=50 converter.standbyFraction=0.01";
        assertThat(at(6, idle).buses().standbyKw()).isCloseTo(0.5, within(1e-12));
        assertThat(at(6, idle).dumpedKw()).isCloseTo(20 - 0.5 - 10 / 0.9, within(1e-12));
        assertThat(at(2, idle).buses().standbyKw()).isZero();
    }

    @Test
    void pvInvertersBeyondTheConverterAreWarnedOfUnlessItFollowsThem() {
        String plant = "pv.count=36 pv.acFraction=1 battery.capacityKwh=100 ";
        assertThat(Fixtures.analyse(Fixtures.squareSite(plant)).warnings())
                .extracting(Message::id)
                .contains("converter.oneToOne");
        Analysis kept = Fixtures.analyse(
                Fixtures.squareSite(plant + "converter.coversPvInverters=true search.converterUnitKw=8"));
        assertThat(kept.warnings()).extracting(Message::id).doesNotContain("converter.oneToOne");
        assertThat(Metric.CONVERTER_KW.of(kept.result())).isEqualTo(32);
    }

    @Test
    void theStoreEmptiesIn48HoursAndFillsIn16() {
        Scenario site = Fixtures.squareSite(
                "pv.count=20 deferrable.kwhPerDay=12 deferrable.storageKwh=24 deferrable.maxKw=2 generator.minLoadFraction=0 converter.ratedKw=20");
        Analysis analysis = Fixtures.analyse(site.withData(
                site.data().with(Quantity.PV_YIELD, Fixtures.hourly(hour -> hour < 60 ? 0 : 1))));
        Series stored = analysis.series(step -> step.waiting().storedKwh());
        assertThat(List.of(stored.get(46), stored.get(47), stored.get(74), stored.get(75)))
                .containsExactly(0.5, 0.0, 22.5, 24.0);
        assertThat(List.of(
                        analysis.steps().get(47).loadKw(),
                        analysis.steps().get(48).loadKw(),
                        analysis.steps().get(60).loadKw()))
                .containsExactly(10.0, 10.5, 12.0);
        assertThat(analysis.result().totals().demandKwh()).isCloseTo(87_600 + 12 * 365, within(1e-6));
        assertThat(analysis.result().accounts().soldKwh(1)).isCloseTo(87_600 + 12 * 365, within(1e-6));
    }

    @Test
    void hotAirIsThinnerThanTheStandardAtmosphere() {
        Scenario site = Fixtures.squareSite("site.elevationM=500");
        site = site.withData(site.data()
                .with(Quantity.WIND_SPEED, Fixtures.hourly(hour -> 15))
                .with(Quantity.TEMPERATURE, Fixtures.hourly(hour -> 30)));
        // At 500 m the standard pressure is 95,461 Pa, which at 30 °C gives 1.0970 kg/m³.
        assertThat(SiteYears.of(Fixtures.set(site, "wind.densityFromTemperature=true"))
                        .kwPerKw(Equipment.WIND)
                        .mean())
                .isCloseTo(1.0970 / 1.225, within(1e-4));
    }

    @Test
    void thePublishedEquationsRefuseWhatTheyDoNotKnow() {
        assertThatThrownBy(() -> at(0, "conventions=published wind.bus=ac generator2.ratedKw=5"))
                .hasMessageContainingAll("wind.bus", "generator2.ratedKw");
    }

    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothBusesBalanceInEveryStep(long seed) {
        Analysis analysis = Fixtures.analyse(RandomScenarios.withEveryPart(seed));
        Result result = analysis.result();
        double efficiency = result.plant().converter().efficiency();
        double ratedKw = result.plant().converter().ratedKw(result.design());
        Map<String, ToDoubleFunction<Step>> errors = Map.of(
                "AC bus",
                        s -> s.buses().acSourcesKw().sum()
                                + s.buses().generatorsKw().sum()
                                + s.invertedKw()
                                - (s.loadKw() - s.unmetKw())
                                - s.buses().rectifiedKw()
                                - s.buses().dumpedAcKw(),
                "DC bus",
                        s -> s.sourcesKw().sum()
                                + s.dischargeKw()
                                + efficiency * s.buses().rectifiedKw()
                                - s.chargeKw()
                                - s.invertedKw() / efficiency
                                - s.buses().standbyKw()
                                - s.buses().dumpedDcKw(),
                "load",
                        s -> s.loadKw()
                                - s.directKw()
                                - s.invertedKw()
                                - s.buses().acToLoadKw()
                                - s.unmetKw(),
                "converter's rating",
                        s -> Math.max(0, s.invertedKw() + s.buses().rectifiedKw() - ratedKw),
                "one way at a time", s -> Math.min(s.invertedKw(), s.buses().rectifiedKw()),
                "filling while short", s -> Math.min(s.unmetKw(), s.waiting().filledKw()));
        errors.forEach((name, error) ->
                assertThat(analysis.series(error).map(Math::abs).max()).as(name).isLessThan(1e-8));

        double stepH = analysis.year().stepH();
        YearTotals totals = result.totals();
        assertThat(analysis.series(Step::dumpedKw).sum() * stepH).isCloseTo(totals.dumpedKwh(), within(1e-4));
        assertThat(analysis.series(Step::unmetKw).sum() * stepH).isCloseTo(totals.unmetKwh(), within(1e-4));
        assertThat(analysis.series(Step::loadKw).sum() * stepH
                        + result.plant().deferrable().storageKwh()
                        - totals.endWaitingKwh())
                .isCloseTo(totals.demandKwh(), within(1e-4));
        for (int set = 0; set < 3; set++) {
            int index = set;
            assertThat(analysis.series(s -> s.buses().generatorsKw().get(index)).sum() * stepH)
                    .isCloseTo(totals.generators().get(set).kwh(), within(1e-4));
        }
    }

    /** Some designs of the batch lack parts that others have, so this also shows that a part of size zero changes nothing. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aDesignHasTheSameYearAloneAsInABatch(long seed) {
        Evaluator evaluator = new Evaluator(RandomScenarios.withEveryPart(seed));
        Random random = new Random(seed);
        List<Design> designs = Stream.generate(() ->
                        Design.of(size -> random.nextInt(3) * evaluator.design().get(size)))
                .limit(9)
                .toList();
        assertThat(evaluator.evaluate(designs))
                .extracting(Result::totals)
                .isEqualTo(designs.stream()
                        .map(design -> evaluator.evaluate(design).totals())
                        .toList());
    }

    @Test
    void theInputsOfAbsentPartsChangeNothing() {
        Result plain = Fixtures.simulate(Fixtures.timbila(""));
        Result other = Fixtures.simulate(
                Fixtures.timbila(
                        "wind.bus=ac generator2.type=biomass generator3.chargesBattery=false hydro.civilWorksCost=9000 hydro.monthlyFlowM3S=1;1;1;1;1;1;1;1;1;1;1;1 deferrable.storageKwh=50 pv.inverterCapitalPerKw=300"));
        assertThat(other.totals()).isEqualTo(plain.totals());
        assertThat(other.costs()).isEqualTo(plain.costs());
    }
}
