package org.kisiwa.ui.importer;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Widgets;

/** A list of names to tick, which may be long. */
final class TickList extends VBox {
    private static final int ROW_HEIGHT = 26;
    private static final int MOST_ROWS = 6;

    private final ListView<String> list = new ListView<>();
    private final Set<String> ticked = new HashSet<>();
    private final Consumer<List<String>> onChange;
    private final Button all = Widgets.compactButton(Words.say("importDialog.ticks.all"), this::tickAll);

    TickList(String id, String title, Consumer<List<String>> onChange) {
        super(4);
        this.onChange = onChange;
        setId(id);
        list.setFixedCellSize(ROW_HEIGHT);
        list.setFocusTraversable(false);
        list.setCellFactory(view -> new Cell());
        getChildren().addAll(Widgets.row(new Label(title), Widgets.spacer(), all), list);
    }

    void display(List<String> names, Collection<String> chosen, boolean asked) {
        ticked.clear();
        ticked.addAll(chosen);
        if (!list.getItems().equals(names)) {
            list.getItems().setAll(names);
        }
        list.refresh();
        list.setMinHeight(ROW_HEIGHT * Math.min(MOST_ROWS, names.size()) + 4);
        list.setPrefHeight(list.getMinHeight());
        all.setVisible(names.size() > MOST_ROWS && !ticked.containsAll(names));
        Widgets.markWrong(list, asked);
        Widgets.show(this, names.size() > 1 || (asked && !names.isEmpty()));
    }

    List<String> names() {
        return list.getItems();
    }

    private void tickAll() {
        ticked.addAll(list.getItems());
        list.refresh();
        report();
    }

    private void report() {
        onChange.accept(list.getItems().stream().filter(ticked::contains).toList());
    }

    private final class Cell extends ListCell<String> {
        private final CheckBox box = new CheckBox();

        Cell() {
            // A column's name may hold an underscore, which is no shortcut.
            box.setMnemonicParsing(false);
            box.setOnAction(event -> {
                if (box.isSelected()) {
                    ticked.add(getItem());
                } else {
                    ticked.remove(getItem());
                }
                report();
            });
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable String name, boolean empty) {
            super.updateItem(name, empty);
            setGraphic(empty ? null : box);
            box.setText(name);
            box.setSelected(ticked.contains(name));
        }
    }
}
