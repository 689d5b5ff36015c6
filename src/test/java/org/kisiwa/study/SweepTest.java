package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.Settings;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.solver.Method;

class SweepTest {
    private static List<Outcome> run(Scenario basis, boolean hold, String... axes) {
        return Outcome.of(
                new Sweep(Arrays.stream(axes).map(Vary::parse).toList(), hold, false).run(basis, Fixtures.CONTEXT));
    }

    private static double[] weightsIn(Study study, int row) {
        Settings settings = study.rows().get(row).scenario().settings();
        return Stream.of(Goal.values())
                .map(Goal::weight)
                .mapToDouble(settings::get)
                .toArray();
    }

    @Test
    void eachPointIsItsOwnOptimum() {
        Scenario basis = Fixtures.timbila(
                "pv.unitKw=4 search.pvMax=30 search.windMax=2 search.batteryMinKwh=150 search.batteryMaxKwh=290");
        for (Outcome point : run(basis, false, "battery.capitalPerKwh=150:450:3")) {
            Optimum best = Fixtures.CONTEXT.optimize(point.row().scenario(), Method.EXHAUSTIVE);
            Result expected = best.analysis().result();
            assertThat(point.result().objective()).isCloseTo(expected.objective(), withinPercentage(0.5));
        }
    }

    @Test
    void dearerFuelRaisesTheCostAndLowersItsRatio() {
        List<Outcome> points = run(Fixtures.timbila(""), true, "generator.fuelPrice=0.5:3:4");
        assertThat(points)
                .extracting(point -> point.result().design())
                .containsOnly(points.get(0).result().design());
        assertThat(points.stream().map(point -> point.result().lcoe())).isSorted();
        assertThat(points.stream().map(point -> -Goal.LCOE.of(point.result()))).isSorted();
    }

    @Test
    void aGridVariesItsLastInputFastestAndASweptSizeIsNotSearched() {
        Scenario basis = Fixtures.squareSite("generator.ratedKw=0");
        List<Outcome> points = run(basis, false, "battery.capacityKwh=0:300:2", "pv.capitalPerKw=500:1000:2");
        assertThat(points)
                .extracting(Outcome::label)
                .containsExactly("0 kWh, $500/kW", "0 kWh, $1000/kW", "300 kWh, $500/kW", "300 kWh, $1000/kW");
        assertThat(points).extracting(Outcome::isCandidate).containsExactly(false, false, true, true);
    }

    @Test
    void thePapersPresetsHaveItsRanges() {
        Sweep generator = SweepPreset.GENERATOR.sweep(Settings.DEFAULTS, 15.02, false);
        assertThat(generator.axes().get(0).to()).isEqualTo(20);
        Sweep fuel = SweepPreset.FUEL.sweep(Settings.DEFAULTS, 15, false);
        assertThat(fuel.axes().get(0).to() * 3.7854).isCloseTo(12, within(0.01));
        Study study =
                SweepPreset.WEIGHT_REPG.sweep(Settings.DEFAULTS, 15, true).run(Fixtures.timbila(""), Fixtures.CONTEXT);
        assertThat(weightsIn(study, 6)).containsExactly(new double[] {0.1, 0.1, 0.1, 0.6, 0.1}, within(1e-12));
    }

    @Test
    void inAGridOfTwoWeightsEachKeepsItsOwnValue() {
        List<Vary> axes = List.of(Vary.parse("weights.lcoe=0.5:0.5:1"), Vary.parse("weights.repg=0.9:0.9:1"));
        Study study = new Sweep(axes, true, true).run(Fixtures.squareSite(""), Fixtures.CONTEXT);
        assertThat(weightsIn(study, 0)).containsExactly(0.5, 0.2, 0.2, 0.9, 0.2);
    }

    @Test
    void aGeneratorAloneHangsOnItsFuel() {
        Tornado tornado = Tornado.of(Fixtures.squareSite(""));
        Tornado.Swing first = tornado.swings().get(0);
        assertThat(first.input()).isEqualTo(Equipment.GENERATOR.fuelPrice);
        // A fifth of $0.84535/L × (0.246 + 0.08145 × 1.25) L/kWh.
        assertThat(first.higher().lcoe() - tornado.base().lcoe()).isCloseTo(0.058805, within(1e-6));
    }

    @Test
    void theTornadoShowsTheUnmetLoadBehindAnApparentSaving() {
        // The generator carries 10 kW, so a fifth more load leaves 2 of 12 kW unmet.
        Tornado tornado = Tornado.of(Fixtures.squareSite("generator.ratedKw=10"));
        Tornado.Swing load = tornado.leading(0).get(0);

        assertThat(load.input()).isEqualTo(LoadInputs.SCALE);
        assertThat(load.higher().worstDpsp()).isCloseTo(2.0 / 12, within(1e-9));
        Scenario noGenerator = Fixtures.sample(Sample.TAMALE, "generator.ratedKw=0");
        assertThat(Tornado.of(noGenerator).notes())
                .anyMatch(note -> note.toString().contains("load.scale is 20% higher")
                        && note.toString().contains("not a real saving"));
    }

    @Test
    void theTornadoCoversEveryPriceAndLife() {
        Tornado tornado = Tornado.of(
                Fixtures.timbila(
                        "wind.count=1 pv.count=100 battery.capacityKwh=50 generator.omPerKwh=0.01 pv.lifeYears=20 battery.lifeCycles=1000"));

        assertThat(tornado.swings())
                .extracting(swing -> swing.input().key())
                .contains(
                        "pv.capitalPerKw", "wind.capitalPerKw", "battery.capitalPerKwh", "battery.replacementFraction")
                .contains("generator.capitalPerKw", "converter.capitalPerKw", "generator.fuelPrice")
                .contains("generator.omPerKwHour", "generator.omPerKwh", "generator.omFraction")
                .contains("generator.startCost", "generator.stopCost")
                .contains("pv.lifeYears", "wind.lifeYears", "battery.lifeCycles", "generator.lifeHours")
                .contains("converter.lifeYears", "finance.years");
    }
}
