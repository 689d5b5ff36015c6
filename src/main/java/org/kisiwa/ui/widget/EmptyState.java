package org.kisiwa.ui.widget;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** What a page shows before it has results: what it is for, and the next step. */
public final class EmptyState extends VBox {
    private final Label text = Widgets.paragraph("", "muted");

    public EmptyState(Ikon icon, String purpose, Node... actions) {
        super(14);
        say(purpose);
        getStyleClass().addAll("panel", "empty-state");
        setAlignment(Pos.CENTER);
        text.setMaxWidth(520);
        text.setTextAlignment(TextAlignment.CENTER);
        getChildren().addAll(new FontIcon(icon), text);
        getChildren().addAll(actions);
    }

    public void say(String purpose) {
        text.setText(purpose);
    }
}
