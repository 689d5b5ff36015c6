package org.kisiwa.ui.shell;

import javafx.scene.control.ButtonType;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.project.Version;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Theme;
import org.kisiwa.ui.widget.Widgets;

/** The About box. */
final class About {
    private About() {}

    static void show(Dialogs dialogs) {
        VBox text = new VBox(
                8,
                Widgets.label(Words.say("window.about.version", Version.number()), "dialog-heading"),
                Widgets.paragraph(Words.say("window.about.summary")),
                Widgets.paragraph(Words.say("window.about.model"), "muted"),
                Widgets.paragraph(Words.say("window.about.licence"), "muted"));
        text.setPrefWidth(400);
        dialogs.dialog(Words.say("window.about.title"), new HBox(16, Theme.logo(64), text), ButtonType.CLOSE)
                .show();
    }
}
