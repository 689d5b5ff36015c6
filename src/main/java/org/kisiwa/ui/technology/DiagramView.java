package org.kisiwa.ui.technology;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import org.kisiwa.chart.DiagramLayout;
import org.kisiwa.chart.PlantDiagram;
import org.kisiwa.chart.Symbol;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** The single-line diagram, with an unseen button over each thing that can be edited, for the pointer and the keyboard. */
final class DiagramView extends Region {
    private final ChartPane pane;
    private final ObjectProperty<Component> selected;
    private final Runnable openLoad;

    /** They are kept from one diagram to the next, so that the keyboard's focus stays where it is. */
    private final Map<String, Button> buttons = new HashMap<>();

    private Optional<PlantDiagram> diagram = Optional.empty();

    DiagramView(WindowServices services, ObjectProperty<Component> selected) {
        this.selected = selected;
        openLoad = () -> services.workbench().go(PageId.LOAD);
        pane = new ChartPane(services);
        setId("diagram");
        setMinHeight(USE_PREF_SIZE);
        getChildren().add(pane);
        Widgets.paleWhile(services.workbench().liveResult().late(), pane);
        Live.on(this, selected).watch(this::markSelected);
    }

    Node exportButton() {
        return pane.exportButton();
    }

    void display(PlantDiagram next) {
        diagram = Optional.of(next);
        pane.show(next::figure);
        setPrefHeight(DiagramLayout.heightFor(next));
        List<Button> wanted = editable().stream().map(this::describedButton).toList();
        getChildren().removeIf(child -> child instanceof Button && !wanted.contains(child));
        for (int i = 0; i < wanted.size(); i++) {
            // The order of the children is that of the Tab key.
            if (getChildren().indexOf(wanted.get(i)) != i + 1) {
                getChildren().remove(wanted.get(i));
                getChildren().add(i + 1, wanted.get(i));
            }
        }
        markSelected();
        requestLayout();
    }

    private List<PlantDiagram.Item> editable() {
        return diagram.stream()
                .flatMap(shown -> shown.items().stream())
                .filter(item -> item.face().isEditable())
                .sorted(Comparator.comparing(PlantDiagram.Item::column))
                .toList();
    }

    private Button describedButton(PlantDiagram.Item item) {
        PlantDiagram.Face face = item.face();
        Button button = buttonOf(item);
        button.setAccessibleText(Words.say("text.about", face.name(), face.detail()));
        double givenKwh = item.dc().toBusKwh() + item.ac().toBusKwh();
        double takenKwh = item.dc().fromBusKwh() + item.ac().fromBusKwh();
        button.setAccessibleHelp(
                givenKwh + takenKwh > 0 ? Words.say("technologyPage.diagram.flows", givenKwh, takenKwh) : "");
        return button;
    }

    private Button buttonOf(PlantDiagram.Item item) {
        Optional<Component> part = item.face().part();
        boolean acSource = item.column() == PlantDiagram.Column.AC_SOURCES
                && part.filter(VariableSource.class::isInstance).isPresent();
        String key = part.map(Component::key).orElse(item.face().symbol() == Symbol.LOAD ? "load" : "deferrable");
        return buttons.computeIfAbsent("diagram-" + key + (acSource ? "-ac" : ""), id -> {
            Button button =
                    Widgets.named(id, Widgets.button("", null, () -> part.ifPresentOrElse(selected::set, openLoad)));
            button.getStyleClass().setAll("diagram-part");
            if (part.isEmpty()) {
                button.setTooltip(Widgets.tooltip(Words.say("technologyPage.diagram.toLoad")));
            }
            return button;
        });
    }

    private void markSelected() {
        editable()
                .forEach(item ->
                        Widgets.markCurrent(buttonOf(item), item.face().part().equals(Optional.of(selected.get()))));
    }

    @Override
    protected void layoutChildren() {
        pane.resizeRelocate(0, 0, getWidth(), getHeight());
        diagram.map(shown -> new DiagramLayout(shown, new Rectangle2D.Double(0, 0, getWidth(), getHeight())))
                .ifPresent(layout -> editable().forEach(item -> {
                    Rectangle2D box = layout.box(item);
                    buttonOf(item)
                            .resizeRelocate(box.getX() - 1, box.getY() - 1, box.getWidth() + 2, box.getHeight() + 2);
                }));
    }
}
