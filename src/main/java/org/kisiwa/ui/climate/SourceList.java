package org.kisiwa.ui.climate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** Where each part of the weather came from, with the ways to let go of it. */
public final class SourceList extends VBox {
    private final Editor editor;

    public SourceList(Editor editor) {
        this.editor = editor;
        Live.watch(
                this,
                () -> {
                    Map<String, List<Quantity>> byOrigin = new LinkedHashMap<>();
                    editor.scenario().getValue().data().sources().forEach((quantity, source) -> {
                        if (quantity != Quantity.LOAD) {
                            byOrigin.computeIfAbsent(source.origin(), origin -> new ArrayList<>())
                                    .add(quantity);
                        }
                    });
                    getChildren()
                            .setAll(byOrigin.entrySet().stream()
                                    .map(entry -> line(entry.getKey(), entry.getValue()))
                                    .toList());
                },
                editor.scenario());
    }

    private Node line(String origin, List<Quantity> quantities) {
        SiteData data = editor.scenario().getValue().data();
        MenuButton change = Widgets.styled(new MenuButton("Change"), "flat", "compact");
        change.setMinWidth(USE_PREF_SIZE);
        for (Quantity quantity : quantities) {
            if (!data.isSynthetic(quantity) && Quantity.MONTHLY.contains(quantity)) {
                Source means = new Source.Monthly(
                        Source.Monthly.meansOf(quantity, data.get(quantity).orElseThrow()),
                        "Synthetic, from monthly means of " + origin);
                change.getItems()
                        .add(edit(
                                quantity.label() + ": keep the monthly means only", now -> now.with(quantity, means)));
            }
            change.getItems().add(edit(quantity.label() + ": remove", now -> now.without(quantity)));
        }
        String names = quantities.stream().map(Quantity::label).collect(Collectors.joining(", "));
        return Widgets.row(Widgets.grow(Widgets.paragraph(names + ": " + origin, "small", "muted")), change);
    }

    private MenuItem edit(String name, UnaryOperator<SiteData> change) {
        return Widgets.item(
                name, () -> editor.edit(name, scenario -> scenario.withData(change.apply(scenario.data()))));
    }
}
