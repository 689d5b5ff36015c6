package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Scenario;

class ComparisonTest {
    private static List<Outcome> run(Study.Kind kind, Scenario basis) {
        return Outcome.of(Comparison.run(kind, basis, Fixtures.CONTEXT));
    }

    @Test
    void technologiesKeepTheUsersPricesAndComeWithYardsticks() {
        Scenario basis = Fixtures.timbila("battery.capitalPerKwh=200");
        List<Outcome> rows = run(Study.Kind.TECHNOLOGY, basis);
        assertThat(rows)
                .extracting(Outcome::label)
                .containsExactly(
                        "Li-ion + diesel",
                        "Li-ion + microturbine",
                        "Lead-acid + diesel",
                        "Lead-acid + microturbine",
                        "Generator only",
                        "Renewables only");
        assertThat(rows.subList(0, 4))
                .extracting(row -> row.result().plant().battery().price().capitalPerUnit())
                .containsExactly(200.0, 200.0, 255.0, 255.0);
        assertThat(rows.get(0).result().design())
                .isEqualTo(Fixtures.optimize(basis, 1).analysis().result().design());
        assertThat(rows.get(4).result().lcoe())
                .isCloseTo(rows.get(0).result().baseline().lcoe(), withinPercentage(0.01));
        assertThat(rows.get(5).result().fuel()).isZero();
        assertThat(rows).noneMatch(row -> Verdicts.isBest(row, Metric.OBJECTIVE, rows));
        assertThat(rows)
                .filteredOn(row -> Verdicts.isBest(row, Metric.LCOE, rows))
                .singleElement()
                .matches(row -> row.label().startsWith("Li-ion"));
        assertThat(Verdicts.notes(Study.begin(Study.Kind.TECHNOLOGY, basis, Map.of()), rows)
                        .toString())
                .contains("different baselines", "wholesale");
    }

    @Test
    void underPublishedConventionsEachBatteryHasItsOwnFixedPower() {
        assertThat(run(Study.Kind.TECHNOLOGY, Sample.TIMBILA_PUBLISHED.open().current())
                        .subList(0, 4))
                .extracting(row -> row.result().plant().battery().powerKw(1))
                .containsExactly(3.68, 3.68, 0.42, 0.42);
    }

    @Test
    void strategiesFollowTableFour() {
        assertThat(run(Study.Kind.STRATEGY, Fixtures.timbila("")).subList(0, 4))
                .extracting(row -> row.result().plant().generator().chargesBattery() + " "
                        + row.result().settings().text(Equipment.BATTERY.replaceBy))
                .containsExactly("true calendar", "false calendar", "true cycles", "false cycles");
    }

    @Test
    void aStudyGoesOutOfDateWithItsInputsButNotWithTheSearchedSizes() {
        Study study = Study.begin(Study.Kind.TECHNOLOGY, Fixtures.timbila(""), Map.of());
        assertThat(study.isCurrentFor(Fixtures.timbila("pv.count=1").withName("Renamed")))
                .isTrue();
        assertThat(study.isCurrentFor(Fixtures.timbila("generator.ratedKw=9"))).isFalse();
    }
}
