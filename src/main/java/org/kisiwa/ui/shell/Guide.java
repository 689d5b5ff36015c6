package org.kisiwa.ui.shell;

import java.util.List;
import java.util.stream.IntStream;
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
            "Describe the site: press New site, or open a sample. Climate and Load take downloads and meter records.",
            "Put in your own prices on Technology and Finance, and your limits on Goals. Point at a name for help.",
            "Press Optimize. On Design, read the warnings and look at the worst week.",
            "Test the choice on Compare, Trade-offs, Sensitivity, Years and Uncertainty.",
            "Enter the tariff on Business case, and export the PDF on Report.");

    private static final List<List<String>> KEYS = List.of(
            List.of("F5, Esc", "Optimize, cancel"),
            List.of("Ctrl+Z, Ctrl+Y", "Undo, redo"),
            List.of("Ctrl+1 and so on", "Go to a page"),
            List.of("← →, + −", "Move and zoom in the dispatch chart"));

    private Guide() {}

    static void show(Dialogs dialogs) {
        VBox content = new VBox(
                10,
                Widgets.label("From a site to a report", "dialog-heading"),
                grid(IntStream.range(0, STEPS.size())
                        .mapToObj(i -> List.of(Integer.toString(i + 1), STEPS.get(i)))
                        .toList()),
                Widgets.label("Keys", "dialog-heading"),
                grid(KEYS),
                Widgets.paragraph(
                        "The whole manual, with the model and its validation, is in the docs folder that comes with Kisiwa.",
                        "muted"));
        content.setPrefWidth(520);
        dialogs.dialog("Quick guide", content, ButtonType.CLOSE).show();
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
