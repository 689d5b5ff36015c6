package org.kisiwa.ui.shell;

import static org.kisiwa.ui.text.Words.say;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.widget.Widgets;

/** The short guide under Help. */
final class Guide {
    private static final List<String> STEPS = List.of(
            say("window.guide.site"),
            say("window.guide.prices"),
            say("window.guide.optimize"),
            say("window.guide.test"),
            say("window.guide.report"));

    private static final List<List<String>> KEYS = List.of(
            List.of(say("window.guide.optimizeKeys"), say("window.guide.optimizeKeysUse")),
            List.of(say("window.guide.undoKeys"), say("window.guide.undoKeysUse")),
            List.of(say("window.guide.pageKeys"), say("window.guide.pageKeysUse")),
            List.of("← →, + −", say("window.guide.chartKeysUse")));

    private Guide() {}

    static void show(Dialogs dialogs) {
        VBox content = new VBox(
                10,
                Widgets.label(say("window.guide.stepsHeading"), "dialog-heading"),
                grid(Widgets.numbered(STEPS.size(), i -> List.of(Integer.toString(i + 1), STEPS.get(i)))),
                Widgets.label(say("window.guide.keysHeading"), "dialog-heading"),
                grid(KEYS),
                Widgets.paragraph(say("window.guide.manual"), "muted"));
        content.setPrefWidth(520);
        dialogs.dialog(say("window.guide.title"), content, ButtonType.CLOSE).show();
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
