package org.kisiwa.ui.controls;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kisiwa.model.Analysis;

/** A row of large figures that follow the shown design. */
public final class FigureRow extends HBox {
    private final ObservableValue<Optional<Analysis>> analysis;

    public FigureRow(ObservableValue<Optional<Analysis>> analysis) {
        super(28);
        this.analysis = analysis;
        setAlignment(Pos.CENTER_LEFT);
    }

    public FigureRow add(String id, String caption, Function<Analysis, String> value) {
        return add(id, found -> caption, value);
    }

    public FigureRow add(String id, Function<Analysis, String> caption, Function<Analysis, String> value) {
        Label valueLabel = Widgets.named(id, new Label());
        valueLabel.setMinWidth(USE_PREF_SIZE);
        Label captionLabel = new Label();
        Live.watch(
                valueLabel,
                () -> {
                    valueLabel.setText(analysis.getValue().map(value).orElse("–"));
                    analysis.getValue().map(caption).ifPresent(captionLabel::setText);
                },
                analysis);
        getChildren().add(Widgets.figure(valueLabel, captionLabel));
        return this;
    }
}
