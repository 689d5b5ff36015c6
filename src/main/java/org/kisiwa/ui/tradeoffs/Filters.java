package org.kisiwa.ui.tradeoffs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;

/** A least and a greatest value for the figures that people have limits on. An empty field is no limit. */
final class Filters extends VBox {
    private record Bound(Metric metric, boolean upper) {}

    private final SimpleObjectProperty<Map<Bound, Double>> bounds = new SimpleObjectProperty<>(Map.of());

    Filters(Workbench workbench) {
        super(4);
        workbench.onOpening(() -> bounds.set(Map.of()));
        for (Metric metric : List.of(Metric.CAPITAL, Metric.LCOE, Metric.RENEWABLE_SHARE, Metric.DPSP, Metric.CO2_KG)) {
            Label name = Widgets.grow(Widgets.paragraph("", "small"));
            Live.on(name, workbench.scenario())
                    .watch(() -> name.setText(
                            Words.of(metric.suitedTo(workbench.settings()).heading(workbench.settings()))));
            ValueField least = field(new Bound(metric, false));
            ValueField most = field(new Bound(metric, true));
            HBox row = Widgets.row(4, name, least, most);
            getChildren().addAll(row, least.errorLabel(), most.errorLabel());
        }
    }

    ObservableValue<?> changes() {
        return bounds;
    }

    boolean pass(Result result) {
        return bounds.get().entrySet().stream().allMatch(limit -> {
            double value = limit.getKey().metric().suitedTo(result.settings()).shown(result);
            return limit.getKey().upper() ? value <= limit.getValue() + 1e-9 : value >= limit.getValue() - 1e-9;
        });
    }

    private ValueField field(Bound bound) {
        ValueField field = new ValueField(text -> {
            Map<Bound, Double> next = new HashMap<>(bounds.get());
            next.remove(bound);
            if (!text.isBlank()) {
                next.put(bound, Notation.number(text.strip().replaceFirst("(?i)k$", "e3")));
            }
            return () -> bounds.set(next);
        });
        field.setId((bound.upper() ? "most-" : "least-") + bound.metric().key());
        field.setPromptText(Words.say(bound.upper() ? "tradeOffsPage.filter.atMost" : "tradeOffsPage.filter.atLeast"));
        field.setAccessibleText(Words.say(
                bound.upper() ? "tradeOffsPage.filter.upperLimit" : "tradeOffsPage.filter.lowerLimit", bound.metric()));
        Widgets.fixWidth(field, 72);
        Live.on(field, bounds)
                .watch(() -> field.display(Optional.ofNullable(bounds.get().get(bound))
                        .map(Words::plain)
                        .orElse("")));
        return field;
    }
}
