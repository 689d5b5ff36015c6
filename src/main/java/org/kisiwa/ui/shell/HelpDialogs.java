package org.kisiwa.ui.shell;

import java.util.List;
import javafx.application.Platform;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.project.Version;
import org.kisiwa.text.Language;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.LogFile;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Theme;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The dialogs under Help: a short guide, the log, and the About box. */
final class HelpDialogs {
    private static final List<String> STEPS = List.of(
            Words.say("window.guide.site"),
            Words.say("window.guide.prices"),
            Words.say("window.guide.optimize"),
            Words.say("window.guide.test"),
            Words.say("window.guide.report"));

    private static final List<List<String>> KEYS = List.of(
            List.of(Words.say("window.guide.optimizeKeys"), Words.say("window.guide.optimizeKeysUse")),
            List.of(Words.say("window.guide.undoKeys"), Words.say("window.guide.undoKeysUse")),
            List.of(Words.say("window.guide.pageKeys"), Words.say("window.guide.pageKeysUse")),
            List.of("← →, + −", Words.say("window.guide.chartKeysUse")));

    private HelpDialogs() {}

    static void showGuide(Dialogs dialogs) {
        VBox content = new VBox(
                10,
                Widgets.label(Words.say("window.guide.stepsHeading"), "dialog-heading"),
                grid(Widgets.numbered(STEPS.size(), i -> List.of(Integer.toString(i + 1), STEPS.get(i)))),
                Widgets.label(Words.say("window.guide.keysHeading"), "dialog-heading"),
                grid(KEYS),
                Widgets.paragraph(Words.say("window.guide.manual"), "muted"));
        content.setPrefWidth(520);
        dialogs.dialog(Words.say("window.guide.title"), content, ButtonType.CLOSE)
                .show();
    }

    private static Node grid(List<List<String>> rows) {
        GridPane grid = new GridPane(12, 6);
        for (List<String> row : rows) {
            Label lead = Widgets.label(row.get(0), "strong");
            lead.setMinWidth(Region.USE_PREF_SIZE);
            GridPane.setValignment(lead, VPos.TOP);
            grid.addRow(grid.getRowCount(), lead, Widgets.paragraph(row.get(1)));
        }
        return grid;
    }

    static void showLog(Dialogs dialogs, Background background, LogFile log) {
        background.file(log::text, text -> {
            TextArea entries = Widgets.grow(
                    Widgets.named("log", new TextArea(text.isEmpty() ? Words.say("window.log.empty") : text)));
            entries.setEditable(false);
            VBox content = new VBox(
                    8,
                    Widgets.paragraph(Words.say("window.log.intro", log.file()), "muted"),
                    entries,
                    Widgets.button(Words.say("window.log.copy"), Feather.COPY, () -> Widgets.copy(text)));
            content.setPrefSize(820, 440);
            Dialog<ButtonType> dialog = dialogs.dialog(Words.say("window.log.title"), content, ButtonType.CLOSE);
            dialog.setResizable(true);
            dialog.setOnShown(event -> Platform.runLater(entries::end));
            dialog.show();
        });
    }

    static void showAbout(Dialogs dialogs) {
        VBox text = new VBox(
                8,
                Widgets.label(Words.say("window.about.version", Version.number()), "dialog-heading"),
                Widgets.paragraph(Words.say("window.about.summary")),
                Widgets.paragraph(Words.say("window.about.model"), "muted"),
                Widgets.paragraph(Words.say("window.about.licence"), "muted"));
        if (Words.WORDING.language() != Language.ENGLISH) {
            text.getChildren().add(Widgets.paragraph(Words.say("language.modelMade"), "muted"));
        }
        text.setPrefWidth(400);
        dialogs.dialog(Words.say("window.about.title"), new HBox(16, Theme.logo(64), text), ButtonType.CLOSE)
                .show();
    }
}
