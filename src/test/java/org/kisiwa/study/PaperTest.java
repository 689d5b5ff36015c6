package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.dispatch.Stress;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Scenario;
import org.kisiwa.project.Sample;

/** The findings of the paper that the published sample bears out. */
class PaperTest {
    private static final Scenario SAMPLE = Sample.TIMBILA_PUBLISHED.open().current();

    @Test
    void theStrategiesRankAsInTableFive() {
        List<Outcome> rows = Outcome.of(Comparison.run(Study.Kind.STRATEGY, SAMPLE, Fixtures.LAB));
        assertThat(Stream.of(3, 1, 4, 2)
                        .map(number -> rows.get(number - 1).result().objective()))
                .doesNotHaveDuplicates()
                .isSorted();
        assertThat(Comparison.metricsFor(rows)).contains(Metric.LCOE_RATIO, Metric.EMISSIONS_RATIO, Metric.REF);
    }

    @Test
    void theDaysRankAsInTablesTenToTwelve() {
        DayPlan.Request day = DayPlan.Request.of(0).between(OptionalDouble.of(0.9), OptionalDouble.of(0));
        Map<Stress, Double> small = StressCases.run(
                        DayPlan.yearOf(Fixtures.set(SAMPLE, "generator.ratedKw=8")),
                        day,
                        Stress::usualStrength,
                        Fixtures.LAB.watcher())
                .plans()
                .stream()
                .collect(Collectors.toMap(
                        plan -> plan.request().stress(), plan -> plan.best().objective()));
        assertThat(Stream.of(Stress.SHIFTED, Stress.NONE, Stress.PEAKY, Stress.LOW_WIND, Stress.LOW_BOTH)
                        .map(small::get))
                .doesNotHaveDuplicates()
                .isSorted();
        assertThat(DayPlan.of(DayPlan.yearOf(SAMPLE), day).best().objective()).isGreaterThan(small.get(Stress.NONE));
    }
}
