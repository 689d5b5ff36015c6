package org.kisiwa.chart;

import java.util.List;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.study.ConfidenceCost;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** What each step of confidence costs. */
public final class ConfidenceChart {
    private ConfidenceChart() {}

    public static Figure of(ConfidenceCost study) {
        List<ConfidenceCost.Step> steps = study.reached();
        List<Text> labels = steps.stream()
                .<Text>map(step -> Amount.percent(step.confidence()))
                .toList();
        return new Bars(SearchInputs.CONFIDENCE.label(), labels, Message.of("chart.confidence.extra"))
                .add(Metric.LCOE.label(), Palette.ACCENT, i -> 100 * study.extra(steps.get(i), Metric.LCOE))
                .add(Metric.CAPITAL.label(), Palette.HEAT, i -> 100 * study.extra(steps.get(i), Metric.CAPITAL))
                .overlapping()
                .standing(Message.of("chart.confidence"));
    }
}
