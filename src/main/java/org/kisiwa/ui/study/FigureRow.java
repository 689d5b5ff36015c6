package org.kisiwa.ui.study;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** A row of large figures that follow the shown design. */
public final class FigureRow extends HBox {
    private final ObservableValue<Optional<Analysis>> analysis;

    public FigureRow(Workbench workbench) {
        super(28);
        analysis = workbench.analysis();
        Widgets.paleWhile(workbench.liveResult().late(), this);
        setAlignment(Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
    }

    public FigureRow add(String id, String caption, Function<Analysis, String> value) {
        return add(id, caption, found -> caption, value);
    }

    /** A figure whose caption follows the result too. {@code name} is the caption while there is no result. */
    public Node addOfResult(String id, String name, Function<Result, String> caption, Function<Result, String> value) {
        add(id, name, caption.compose(Analysis::result), value.compose(Analysis::result));
        return getChildren().get(getChildren().size() - 1);
    }

    /** The same for a figure of the whole analysis. */
    public FigureRow add(String id, String name, Function<Analysis, String> caption, Function<Analysis, String> value) {
        Label valueLabel = Widgets.named(id, new Label());
        valueLabel.setMinWidth(USE_PREF_SIZE);
        // With large sums the row is tight, and a caption takes a second line in place of losing its end.
        Label captionLabel = Widgets.paragraph("");
        Live.on(valueLabel, analysis).watch(() -> {
            valueLabel.setText(analysis.getValue().map(value).orElse("–"));
            captionLabel.setText(analysis.getValue().map(caption).orElse(name));
        });
        getChildren().add(Widgets.figure(valueLabel, captionLabel));
        return this;
    }
}
