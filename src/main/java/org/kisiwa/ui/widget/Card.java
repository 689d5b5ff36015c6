package org.kisiwa.ui.widget;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A titled panel. */
public class Card extends VBox {
    private final Label title = Widgets.label("", "card-title");
    private final HBox header = Widgets.row(title, Widgets.spacer());

    public Card(String text, Node... content) {
        getStyleClass().add("panel");
        title.setText(text);
        header.setMinHeight(24);
        getChildren().add(header);
        getChildren().addAll(content);
    }

    public final void setTitle(String text) {
        title.setText(text);
    }

    /** Puts controls at the right of the title. */
    public final Card withTools(Node... tools) {
        header.getChildren().addAll(tools);
        return this;
    }

    /** Marks the card with the icon of the part that it is about. */
    public final Card withIcon(Node icon) {
        title.setGraphic(icon);
        title.setGraphicTextGap(7);
        return this;
    }
}
