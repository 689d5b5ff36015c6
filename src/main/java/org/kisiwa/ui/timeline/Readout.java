package org.kisiwa.ui.timeline;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kisiwa.advice.Explanation;
import org.kisiwa.chart.Flow;
import org.kisiwa.chart.Palette;
import org.kisiwa.flow.Step;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.Amount;
import org.kisiwa.time.ModelYear;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Widgets;

/** The figures of one step, and why the plant ran as it did. */
final class Readout extends VBox {
    private static final double WIDTH = 216;

    private final boolean explains;

    Readout(boolean explains) {
        super(1);
        this.explains = explains;
        getStyleClass().add("readout");
    }

    /** Of several steps, shows the one that an engineer would ask about. */
    void show(Analysis analysis, int firstStep, int count) {
        List<Step> steps = analysis.steps();
        Comparator<Step> byInterest = Comparator.comparingLong((Step step) -> Math.round(1e3 * step.unmetKw()))
                .thenComparingDouble(Step::generatorKw)
                .thenComparingDouble(Step::loadKw);
        int index = IntStream.range(firstStep, firstStep + count)
                .boxed()
                .max(Comparator.comparing(steps::get, byInterest))
                .orElse(firstStep);
        Step step = steps.get(index);
        String hour = Words.of(ModelYear.hour((int) (index * analysis.year().stepH())));
        getChildren()
                .setAll(Widgets.label(count > 2 ? Words.say("timeline.readout.hardestHour", hour) : hour, "strong"));
        add(
                Words.say("timeline.readout.load"),
                Palette.INK,
                Words.of(Amount.of(step.loadKw()).with("kW")));
        double waitingKw = step.waiting().forcedKw() + step.waiting().filledKw();
        if (waitingKw > Explanation.TRACE_KW) {
            add(
                    Words.say("timeline.readout.waiting"),
                    java.awt.Color.WHITE,
                    Words.of(Amount.of(waitingKw).with("kW")));
        }
        for (Flow flow : Flow.ALL) {
            if (flow.kw(step) > Explanation.TRACE_KW) {
                add(
                        Words.of(flow.label()),
                        flow.color(),
                        Words.of(Amount.of(flow.kw(step)).with("kW")));
            }
        }
        if (!Double.isNaN(step.soc())) {
            add(Words.say("timeline.readout.charge"), java.awt.Color.WHITE, Words.of(Amount.percent(step.soc())));
        }
        if (explains) {
            Label explanation = Widgets.paragraph(Words.of(Explanation.of(step, analysis.result())), "explanation");
            getChildren().add(Widgets.named("explanation", explanation));
        }
        applyCss();
        resize(WIDTH, prefHeight(WIDTH));
        layout();
    }

    private void add(String name, java.awt.Color color, String value) {
        getChildren().add(Widgets.row(Widgets.swatch(color), new Label(name), Widgets.spacer(), new Label(value)));
    }
}
