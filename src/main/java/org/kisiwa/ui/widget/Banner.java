package org.kisiwa.ui.widget;

import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A strip that says something that must not be missed, and takes no room while it has nothing to say. */
public final class Banner extends HBox {
    /** How grave the news is. */
    public enum Tone {
        INFO,
        WARNING,
        DANGER
    }

    private final Label text = Widgets.grow(Widgets.paragraph(""));

    public Banner(Tone tone, Node... actions) {
        super(8);
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().addAll("banner", "banner-" + tone.name().toLowerCase(Locale.ROOT));
        getChildren().addAll(new FontIcon(tone == Tone.INFO ? Feather.INFO : Feather.ALERT_TRIANGLE), text);
        getChildren().addAll(actions);
        say("");
    }

    public void say(String news) {
        text.setText(news);
        Widgets.show(this, !news.isEmpty());
    }
}
