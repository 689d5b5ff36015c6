package org.kisiwa.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.PairFront;

class FrontAndRadarTest {
    private static final List<Outcome> DESIGNS = designs();

    private static List<Outcome> designs() {
        Scenario basis = Fixtures.site(Sample.TIMBILA).current();
        List<Scenario> sized = new ArrayList<>();
        for (double kwh : new double[] {50, 150, 250, 2000}) {
            for (double modules : new double[] {100, 300, 400}) {
                sized.add(basis.with(Equipment.PV.count, modules).with(Equipment.BATTERY.capacityKwh, kwh));
            }
        }
        return Outcome.of(Comparison.scenarios(sized));
    }

    private static boolean beats(Outcome one, Outcome other) {
        return one.result().lcoe() < other.result().lcoe()
                && Metric.RENEWABLE_SHARE.of(one.result()) >= Metric.RENEWABLE_SHARE.of(other.result());
    }

    @Test
    void theFrontHoldsJustTheDesignsThatNoOtherBeatsFromTheCheapestUp() {
        List<Outcome> front =
                PairFront.of(DESIGNS, Metric.RENEWABLE_SHARE, Metric.LCOE).designs();

        assertThat(front.stream().map(each -> each.result().lcoe()).toList())
                .hasSizeBetween(2, DESIGNS.size() - 1)
                .isEqualTo(DESIGNS.stream()
                        .filter(each -> DESIGNS.stream().noneMatch(other -> beats(other, each)))
                        .map(each -> each.result().lcoe())
                        .sorted()
                        .toList());
    }

    @Test
    void aSizeHasNoFront() {
        assertThat(PairFront.of(DESIGNS, Metric.BATTERY_KWH, Metric.LCOE).describe())
                .isEmpty();
    }

    @Test
    void zoomingKeepsTheWholeFront() {
        Scatter all = new Scatter(
                DESIGNS,
                DESIGNS,
                Metric.RENEWABLE_SHARE,
                Metric.LCOE,
                Optional.empty(),
                Map.of(),
                Optional.empty(),
                false);

        assertThat(all.nearFront().front().describe()).isEqualTo(all.front().describe());
        assertThat(all.nearFront().all().size()).isLessThan(DESIGNS.size());
    }

    @Test
    void oneDesignIsDrawnBesideTheGeneratorAndAnyCheaperDesign() {
        Result shown = DESIGNS.get(0).result();

        List<List<Object>> rows = DesignCharts.radar(
                        shown, Optional.of(DESIGNS.get(4).result()))
                .data()
                .get()
                .rows();

        assertThat(rows).hasSize(3);
        assertThat(rows.get(2).subList(1, 6)).containsExactly(100.0, 100.0, 0.0, 0.0, 100.0);
        assertThat(DesignCharts.radar(shown, Optional.of(shown)).data().get().rows())
                .hasSize(2);
    }
}
