package org.kisiwa.ui.design;

import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.advice.ShortPeaks;
import org.kisiwa.chart.Palette;
import org.kisiwa.plant.Size;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.sizing.SearchBox;
import org.kisiwa.solver.Axis;
import org.kisiwa.text.Message;
import org.kisiwa.ui.form.InputControls;
import org.kisiwa.ui.form.InputSlider;
import org.kisiwa.ui.form.Presence;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.WarningList;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;

/** One size of the design, as a field and a slider. */
final class SizeControl extends VBox {
    private final Workbench workbench;
    private final Size size;
    private final InputSlider slider;
    private final VBox shortPeak = new VBox();
    private final Label rating = Widgets.hint("");

    SizeControl(Workbench workbench, Size size) {
        this.workbench = workbench;
        this.size = size;
        slider = new InputSlider(workbench, size.input());
        ValueField field = InputControls.number(
                workbench, size.input(), new SimpleObjectProperty<>(size.input().unit()));
        Widgets.fixWidth(field, 112);
        Label name = new Label(
                Words.of(size.isCount() ? Metric.ofSize(size) : size.component()),
                Widgets.swatch(Palette.of(size.component())));
        name.setMinWidth(USE_PREF_SIZE);
        HBox line = Widgets.row(4, name, rating, Widgets.spacer(), field);
        slider.setStyle("-color-slider-track-progress: #%06x;"
                .formatted(Palette.of(size.component()).getRGB() & 0xFFFFFF));
        getChildren().addAll(line, slider, shortPeak, field.errorLabel());
        setId(size.component().key() + "-size");
        Presence.follow(this, workbench, scenario -> Presence.shows(size, scenario));
        Live.on(this, workbench.analysis())
                .watch(() -> workbench.latestAnalysis().ifPresentOrElse(this::display, () -> rating.setText("")));
    }

    private void display(Analysis analysis) {
        Result result = analysis.result();
        shortPeak
                .getChildren()
                .setAll(ShortPeaks.about(size.component(), analysis)
                        .flatMap(warning -> ShortPeaks.peak(analysis))
                        .map(peak -> WarningList.line(Message.warning("designPage.shortPeak", peak.kw())))
                        .stream()
                        .toList());
        rating.setText(
                size.component() instanceof VariableSource
                        ? Words.of(Metric.rating(size.component()).format(result))
                        : result.settings().get(size.searched()) ? "" : Words.say("designPage.fixedSize"));
        // Results lag behind quick key presses, and an older one must not pull the thumb back.
        if (analysis.scenario().equals(workbench.shownScenario())) {
            Axis axis = SearchBox.of(result.settings(), analysis.year(), result.plant())
                    .axis(size);
            double max = axis.max() > 0 ? axis.max() : 1;
            double step = axis.step() > 0 ? axis.step() : Math.pow(10, Math.floor(Math.log10(max / 300)));
            slider.stopAt(size.component().soldSizes(result.settings()));
            slider.display(result.design().get(size), max, step);
        }
    }
}
