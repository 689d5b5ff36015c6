package org.kisiwa.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.RandomScenarios;
import org.kisiwa.data.Quantity;
import org.kisiwa.flow.Step;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

class DispatchChartTest {
    private static final Analysis ANALYSIS = Fixtures.analyse(
            Fixtures.timbila(
                    "wind.count=2 battery.capacityKwh=60 generator.ratedKw=3 generator2.ratedKw=2 generator3.ratedKw=1 pv.acFraction=0.5 hydro.designFlowM3S=0.01 hydro.monthlyFlowM3S=1;1;1;0;0;0;0;0;0;1;1;1 deferrable.kwhPerDay=10"));

    @Test
    void theStackAddsUpToTheLoadInEveryHour() {
        ToDoubleFunction<Step> stackKw =
                step -> Flow.TO_LOAD.stream().mapToDouble(flow -> flow.kw(step)).sum();
        Analysis fullest = Fixtures.analyse(
                Fixtures.timbila(
                        "wind.count=2 wind.bus=ac pv.acFraction=0.5 battery.capacityKwh=60 generator.ratedKw=2"
                                + " generator2.ratedKw=3 generator3.ratedKw=4 deferrable.kwhPerDay=30 hydro.monthlyFlowM3S=2;2;2;2;2;2;0;0;0;2;2;2 hydro.designFlowM3S=0.02"));
        Series gapKw = fullest.series(step -> Math.abs(stackKw.applyAsDouble(step) - step.loadKw()));
        assertThat(gapKw.max()).isLessThan(1e-9);
        assertThat(Flow.ALL).allMatch(flow -> flow.occursIn(fullest.steps()));
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 500, 1800})
    void aYearHasNoMorePointsThanPixelsAndKeepsItsPeaks(int pixels) {
        Buckets buckets = Buckets.of(TimeWindow.YEAR, 1, pixels);
        assertThat(buckets.count()).isLessThanOrEqualTo(pixels);
        assertThat(buckets.max(ANALYSIS.steps(), Step::unmetKw).max())
                .isEqualTo(ANALYSIS.series(Step::unmetKw).max());
        assertThat(buckets.mean(ANALYSIS.steps(), Step::loadKw).mean())
                .isCloseTo(ANALYSIS.series(Step::loadKw).mean(), within(1e-9));
    }

    @Test
    void everyChartOfAnyPlantCanBeDrawnAndExported() {
        for (int seed = 0; seed < 12; seed++) {
            Scenario emptyPlant = Fixtures.squareSite("generator.ratedKw=0 converter.ratedKw=0");
            Analysis analysis = Fixtures.analyse(seed == 0 ? emptyPlant : RandomScenarios.of(seed));
            Result result = analysis.result();
            for (Figure figure : List.of(
                    DispatchChart.of(analysis, new TimeWindow(8000 + seed, 24 << seed), 600),
                    DesignCharts.costsByPart(result),
                    DesignCharts.cashFlow(result),
                    DesignCharts.monthlyEnergy(analysis),
                    DesignCharts.radar(result, Optional.empty()),
                    DesignCharts.breakEven(result),
                    SiteCharts.heatMap(Quantity.LOAD, analysis.year().loadKw()))) {
                int[] pixels = figure.chart(Wording.LABELS)
                        .createBufferedImage(600, 300)
                        .getRGB(0, 0, 600, 300, null, 0, 600);
                assertThat(Arrays.stream(pixels).distinct().count())
                        .as(Wording.LABELS.of(figure.title()))
                        .isGreaterThan(10);
                DataTable data = figure.data().get();
                assertThat(data.rows())
                        .allMatch(row -> row.size() == data.headings().size());
            }
        }
    }

    @Test
    void windowsStayInsideTheYear() {
        assertThat(Wording.LABELS.of(TimeWindow.days(364, 7).describe())).isEqualTo("25 Dec – 31 Dec");
        assertThat(Wording.LABELS.of(TimeWindow.month(0).paged(1).describe())).isEqualTo("1 Feb – 28 Feb");
        assertThat(new TimeWindow(100, 40).zoomed(0.5, 120)).isEqualTo(new TimeWindow(110, 20));
    }
}
