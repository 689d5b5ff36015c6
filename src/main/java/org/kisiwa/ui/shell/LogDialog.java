package org.kisiwa.ui.shell;

import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.LogFile;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Shows the log under Help. */
final class LogDialog {
    private LogDialog() {}

    static void show(WindowServices services, LogFile log) {
        services.background().file(log::text, text -> {
            TextArea entries = Widgets.grow(
                    Widgets.named("log", new TextArea(text.isEmpty() ? Words.say("window.log.empty") : text)));
            entries.setEditable(false);
            VBox content = new VBox(
                    8,
                    Widgets.paragraph(Words.say("window.log.intro", log.file()), "muted"),
                    entries,
                    Widgets.button(Words.say("window.log.copy"), Feather.COPY, () -> Widgets.copy(text)));
            content.setPrefSize(820, 440);
            Dialog<ButtonType> dialog =
                    services.dialogs().dialog(Words.say("window.log.title"), content, ButtonType.CLOSE);
            dialog.setResizable(true);
            dialog.setOnShown(event -> Platform.runLater(entries::end));
            dialog.show();
        });
    }
}
