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

    private final FontIcon icon = new FontIcon(Feather.INFO);
    private final Label text = Widgets.grow(Widgets.paragraph(""));

    public Banner(Tone tone, Node... actions) {
        super(8);
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("banner");
        setTone(tone);
        getChildren().addAll(icon, text);
        getChildren().addAll(actions);
        say("");
    }

    /** For a banner whose news may be a refusal or only a question. */
    public void setTone(Tone tone) {
        getStyleClass().removeIf(name -> name.startsWith("banner-"));
        getStyleClass().add("banner-" + tone.name().toLowerCase(Locale.ROOT));
        icon.setIconCode(tone == Tone.INFO ? Feather.INFO : Feather.ALERT_TRIANGLE);
    }

    public void say(String news) {
        text.setText(news);
        Widgets.show(this, !news.isEmpty());
    }
}
