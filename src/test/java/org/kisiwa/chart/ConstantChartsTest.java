package org.kisiwa.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.study.Vary;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

class ConstantChartsTest {
    private static Uncertainty futures(Scenario scenario) {
        return Uncertainty.run(Fixtures.set(scenario, "uncertainty.draws=20"), Optional.empty(), Fixtures.CONTEXT);
    }

    @Test
    void unmetLoadThatIsZeroInEveryFutureIsASentence() {
        Uncertainty futures = futures(Fixtures.sample(Sample.LODWAR, "generator.ratedKw=60"));

        assertThat(FutureCharts.unmetChances(futures).constant().map(Wording.LABELS::of))
                .contains("Li-ion + diesel: 0% in every future.");
        assertThat(FutureCharts.costChances(futures).constant()).isEmpty();
    }

    @Test
    void soIsEveryOtherKindOfChart() {
        Series flat = Series.generate(ModelYear.HOURS, hour -> 10 + 1e-13 * (hour % 7));
        Result years = Fixtures.simulate(Fixtures.squareSite("finance.simulateEveryYear=true finance.years=3"));

        assertThat(SiteCharts.averageDay(Quantity.LOAD, flat).constant().map(Wording.LABELS::of))
                .contains("Load: 10 kW throughout.");
        assertThat(SiteCharts.monthly(Quantity.LOAD, flat).constant().map(Wording.LABELS::of))
                .contains("Load is the same for every month: 10 kW.");
        assertThat(SiteCharts.heatMap(Quantity.LOAD, flat).constant()).isPresent();
        assertThat(SiteCharts.monthly(Quantity.WIND_SPEED, flat.times(0)).constant())
                .isPresent();
        assertThat(FutureCharts.byYear(YearFigure.DPSP, years).constant().map(Wording.LABELS::of))
                .contains("Unmet load: 0% throughout. Limit: 1% throughout.");
    }

    @Test
    void aScatterNeedsBothOfItsFiguresToVary() {
        List<Outcome> rows = Outcome.of(new Sweep(List.of(Vary.parse("pv.count=10:30:3")), true, false)
                .run(Fixtures.squareSite(""), Fixtures.CONTEXT));
        Function<Metric, Figure> against =
                x -> new Scatter(rows, rows, x, Metric.LCOE, Optional.empty(), Map.of(), Optional.empty(), false)
                        .figure(true);

        Figure wind = against.apply(Metric.ofSize(Equipment.WIND.size()));
        assertThat(wind.constant().map(Wording.LABELS::of)).contains("Wind turbines: 0 in every design.");
        assertThat(against.apply(Metric.ofSize(Equipment.PV.size())).constant()).isEmpty();
    }

    @Test
    void aFlatProfileCanStillBeDragged() {
        assertThat(SiteCharts.profile(Source.Profile.of(Series.constant(24, 5), ""), false, 7)
                        .constant())
                .isEmpty();
    }
}
