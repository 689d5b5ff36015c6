package org.kisiwa.ui.shell;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Widgets;

/** The short guide under Help. */
final class Guide {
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

    private Guide() {}

    static void show(Dialogs dialogs) {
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
}
