package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.ReferenceData;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.project.Sample;
import org.kisiwa.resource.SiteYears;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.time.ModelYear;

/** The findings of the paper that the published sample bears out. */
class PaperTest {
    private static final Scenario SAMPLE = Sample.TIMBILA_PUBLISHED.open().current();

    @Test
    void theStrategiesRankAsInTableFive() {
        List<Outcome> rows = Outcome.of(Comparison.run(Study.Kind.STRATEGY, SAMPLE, Fixtures.CONTEXT));
        assertThat(Stream.of(3, 1, 4, 2)
                        .map(number -> rows.get(number - 1).result().objective()))
                .doesNotHaveDuplicates()
                .isSorted();
        assertThat(Comparison.metricsFor(rows)).contains(Metric.LCOE_RATIO, Metric.EMISSIONS_RATIO, Metric.REF);
    }

    /** The rule of the paper's program, which starts the generator only once the battery is empty. It shares no code with the simulator. */
    @ParameterizedTest
    @CsvSource({
        "15.12,4.31,106.53,li-ion,0.0399,0.11",
        "1.27,4.33,4.59,li-ion,0.1429,0.04",
        "14.54,3.92,12.16,lead-acid,0.0667,0.21",
        "3.22,4.28,9.5,lead-acid,0.0705,0.21"
    })
    void droppingLoadComesNearTableSix(
            double modules, double turbines, double kwh, String type, double papersFromFuel, double droppedInManual) {
        SiteYear year = SiteYears.of(ReferenceData.timbila(ReferenceData.TIMBILA_PUBLISHED));
        boolean lithium = type.equals("li-ion");
        double limitKw = lithium ? 3.68 : 0.42;
        double socPerKwh = (lithium ? 0.9 : 0.75) / kwh;
        double soc = 0.9;
        double made = 0;
        double fromFuel = 0;
        double dropped = 0;
        for (int hour = 0; hour < ModelYear.HOURS; hour++) {
            double renewable = modules * 0.255 * year.kwPerKw(Equipment.PV).get(hour)
                    + 0.9 * turbines * 3.5 * year.kwPerKw(Equipment.WIND).get(hour);
            double net = renewable - year.loadKw().get(hour) / 0.9;
            if (net < 0 && soc <= (lithium ? 0.1 : 0.5)) {
                double generated = Math.max(4.8, -0.9 * net);
                soc = lithium ? 0.1 : 0.5;
                fromFuel += 0.9 * generated;
                net = 0.9 * (generated + 0.9 * net);
            }
            double stored = Math.max(-limitKw, Math.min(limitKw, net));
            dropped += 0.9 * Math.max(0, stored - net);
            soc = Math.min(0.9, soc + stored * socPerKwh) * (1 - (lithium ? 0.075 : 0.05) / 730);
            made += renewable;
        }
        assertThat(fromFuel / (made + fromFuel)).isCloseTo(papersFromFuel, within(0.02));
        assertThat(dropped / year.demandKwh()).isCloseTo(droppedInManual, within(0.01));
    }

    @Test
    void theDaysRankAsInTablesTenToTwelve() {
        DayPlan.Request day = DayPlan.Request.of(0).between(OptionalDouble.of(0.9), OptionalDouble.of(0));
        Analysis smallYear = DayPlan.yearOf(Fixtures.set(SAMPLE, "generator.ratedKw=8"));
        StressCases cases = StressCases.run(smallYear, day, Stress::usualStrength, Fixtures.CONTEXT.watcher());
        Map<Stress, Double> small = new EnumMap<>(Stress.class);
        cases.plans()
                .forEach(plan -> small.put(plan.request().stress(), plan.best().objective()));
        Stream<Stress> rising = Stream.of(Stress.SHIFTED, Stress.NONE, Stress.PEAKY, Stress.LOW_WIND, Stress.LOW_BOTH);
        assertThat(rising.map(small::get)).doesNotHaveDuplicates().isSorted();
        assertThat(DayPlan.of(DayPlan.yearOf(SAMPLE), day).best().objective()).isGreaterThan(small.get(Stress.NONE));
    }
}
