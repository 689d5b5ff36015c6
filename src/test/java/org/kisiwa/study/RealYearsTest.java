package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.Records;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.data.WeatherRecord;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.evaluation.Futures;
import org.kisiwa.flow.Step;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

class RealYearsTest {
    private static final String EVERY_YEAR = "finance.simulateEveryYear=true finance.years=5 ";
    private static final String ONLY_WEATHER = "uncertainty.demandSpread=0 uncertainty.growthSpread=0 ";
    private static final Offset<Double> EXACT = within(1e-9);

    private static double[] unmetByYear(Result result) {
        return result.years().stream().mapToDouble(year -> year.totals().dpsp()).toArray();
    }

    private static double[] unmetWith(int... darkDays) {
        return Arrays.stream(darkDays).mapToDouble(Records::unmetWithDarkDays).toArray();
    }

    private static Stream<Evaluator> futures(Scenario scenario, int count) {
        Evaluator planned = new Evaluator(scenario);
        return Futures.seeds(1, count).stream().map(seed -> Futures.draw(planned, seed));
    }

    @Test
    void theProjectBeginsWithTheTypicalYearAndGoesRoundTheRecord() {
        Analysis analysis = Fixtures.analyse(Records.threeYears(EVERY_YEAR));
        assertThat(unmetByYear(analysis.result())).containsExactly(unmetWith(10, 20, 0, 10, 20), EXACT);
        assertThat(YearFigure.describe(analysis).toString()).contains("year 2, with the weather of 2020");
        assertThat(Evaluator.inYear(analysis, 2).series(Step::unmetKw).sum())
                .isCloseTo(10 * (365 + 20) * 12, within(1e-6));
    }

    @Test
    void unlessAskedForTheOtherYearsChangeNoResultAndNoFuture() {
        Scenario kept = Records.threeYears(EVERY_YEAR + "weather.useRealYears=false uncertainty.draws=20");
        Scenario one = kept.withData(
                kept.data().with(Quantity.PV_YIELD, new Source.Hourly(Records.sunWithDarkDays(10), "test")));
        assertThat(unmetByYear(Fixtures.simulate(kept))).containsExactly(unmetWith(10, 10, 10, 10, 10), EXACT);
        assertThat(Uncertainty.run(kept, Optional.empty(), Fixtures.CONTEXT).designs())
                .isEqualTo(
                        Uncertainty.run(one, Optional.empty(), Fixtures.CONTEXT).designs());
    }

    @Test
    void theSearchSizesForTheDarkestYear() {
        Scenario site = Records.threeYears(
                EVERY_YEAR + "search.maxDpsp=0 search.sizePv=false search.sizeWind=false search.batteryMaxKwh=20000");
        Result found = Fixtures.optimize(site, 1).analysis().result();
        // Twenty dark days and the night before them take 4,920 kWh, and the typical year's ten take 2,520.
        assertThat(found.isFeasible()).isTrue();
        assertThat(found.plant().battery().usableKwh(found.design().batteryKwh()))
                .isBetween(4920.0, 1.3 * 4920);
    }

    @Test
    void aDesignForOneYearIsWarnedOfTheOthers() {
        assertThat(Wording.KEYS.ofAll(Fixtures.analyse(Records.threeYears("search.maxDpsp=0.52"))
                        .warnings()))
                .anyMatch(warning -> warning.contains("With real years of weather") && warning.contains("in year 2"));
    }

    @Test
    void eachYearOfAFutureIsAWholeYearOfTheRecord() {
        Map<Long, Long> darkDays = futures(Records.threeYears(EVERY_YEAR + ONLY_WEATHER), 60)
                .flatMap(future -> Arrays.stream(unmetByYear(future.evaluate(future.design())))
                        .boxed())
                .collect(Collectors.groupingBy(unmet -> Math.round(unmet * 730 - 365), Collectors.counting()));
        assertThat(darkDays)
                .containsOnlyKeys(0L, 10L, 20L)
                .allSatisfy((days, count) -> assertThat(count).isBetween(70L, 130L));
    }

    @Test
    void aFuturesYieldFactorHoldsInAllItsYears() {
        // So small an array never meets the load, and all that it gives is served.
        Scenario site = Records.threeYears(
                EVERY_YEAR + ONLY_WEATHER + "pv.count=2 uncertainty.sunSpread=0.2 uncertainty.shuffleWeather=false");
        List<Evaluator> drawn = futures(site, 20).toList();
        List<Result> results = Evaluator.evaluateEach(
                drawn, Collections.nCopies(20, drawn.get(0).design()));
        assertThat(results.stream().map(result -> result.servedKwhIn(1))).doesNotHaveDuplicates();
        assertThat(results)
                .allSatisfy(result -> assertThat(result.servedKwhIn(2) / result.servedKwhIn(1))
                        .isCloseTo(345.0 / 355, EXACT));
    }

    @Test
    void theWeathersSpreadIsNotCountedTwice() {
        Scenario site = Records.threeYears("uncertainty.sunSpread=0.04");
        DescriptiveStatistics yields = new DescriptiveStatistics(futures(site, 3000)
                .mapToDouble(future -> future.year().kwhPerKw(Equipment.PV))
                .toArray());
        // Draws from three years have two thirds of their sample variance. Counted twice, the spread would be 4.6%.
        double ofRecord = Math.pow(10.0 / 355, 2);
        assertThat(yields.getStandardDeviation() / yields.getMean())
                .isCloseTo(Math.sqrt(0.04 * 0.04 - ofRecord / 3), within(0.0015));
    }

    @Test
    void p90LiesBelowP50AndNearerOverTenYears() {
        YieldStudy.Yield pv = YieldStudy.of(Records.threeYears("uncertainty.sunSpread=0.05"))
                .yields()
                .get(0);
        assertThat(pv.kwhPerKw().toArray()).containsExactly(new double[] {4380, 4260, 4140}, EXACT);
        assertThat(pv.p50KwhPerKw()).isCloseTo(4260, EXACT);
        // The years' deviation is 120 and the whole is 213, which leaves 175.98 for the mean. Over ten years that makes
        // 180.02.
        assertThat(pv.p90KwhPerKw(1)).isCloseTo(4260 - 1.2816 * 213, within(0.1));
        assertThat(pv.p90KwhPerKw(10)).isCloseTo(4260 - 1.2816 * 180.02, within(0.1));
    }

    @Test
    void theMeanOfAFewYearsIsNeverTakenAsCertain() {
        YieldStudy.Yield pv = YieldStudy.of(Records.threeYears("uncertainty.sunSpread=0"))
                .yields()
                .get(0);
        assertThat(pv.p90KwhPerKw(1)).isCloseTo(4260 - 1.2816 * 120 * Math.sqrt(1 + 1.0 / 3), within(0.1));
    }

    @Test
    void eachYearOfWeatherHasItsUnmetLoad() {
        YieldStudy study = YieldStudy.of(Records.threeYears(EVERY_YEAR + "search.maxDpsp=0.52"));
        assertThat(study.unmetPercent().times(0.01).toArray()).containsExactly(unmetWith(0, 10, 20), EXACT);
        assertThat(study.describe().toString()).contains("1 of the 3 years", "The worst is 2020");
    }

    @Test
    void aTurbineThatIsAlwaysFullLosesNothingInADryYear() {
        Scenario site = Fixtures.squareSite("pv.count=0 hydro.designFlowM3S=0.01");
        Source river = Records.record(2019, Series.constant(8760, 1), Map.of(2018, Series.constant(8760, 0.7)));
        YieldStudy.Yield hydro = YieldStudy.of(site.withData(site.data().with(Quantity.RIVER_FLOW, river)))
                .yields()
                .get(0);
        assertThat(hydro.p90KwhPerKw(1)).isCloseTo(1.05 * 8760, within(1e-6));
    }

    @Test
    void aShorterRecordKeepsItsOwnYearsAndLendsThemToTheOthers() {
        Series wet = Series.constant(8760, 2);
        Series dry = Series.constant(8760, 1);
        WeatherRecord record = WeatherRecord.of(Records.threeYears("")
                        .data()
                        .with(Quantity.RIVER_FLOW, Records.record(2021, wet, Map.of(2020, dry))))
                .orElseThrow();
        assertThat(record.years()).containsExactly(2019, 2020, 2018);
        assertThat(record.years().stream()
                        .map(year -> ((Source.Hourly)
                                        record.in(year).get(Quantity.RIVER_FLOW).orElseThrow())
                                .values()))
                .containsExactly(wet, dry, wet);
        assertThat(record.incomplete()).containsExactly(Quantity.RIVER_FLOW);
    }
}
