package org.kisiwa.ui.study;

import javafx.scene.layout.VBox;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** The warnings under a table of designs. A long table lists only those of the row on show. */
public final class RowWarningList extends VBox {
    private static final int MOST_LISTED = 8;

    public RowWarningList(Workbench workbench, StudyView view) {
        super(4);
        setId("row-warnings");
        Live.on(this, view.shown(), workbench.scenario()).watch(() -> {
            getChildren().clear();
            view.shown().getValue().ifPresent(shown -> list(shown, workbench));
        });
    }

    /** Whether every footnote is listed, so that the rows can refer to them by number. */
    public static boolean listsAll(RowWarnings warnings) {
        return warnings.footnotes().size() <= MOST_LISTED;
    }

    private void list(StudyView.Shown shown, Workbench workbench) {
        RowWarnings warnings = shown.warnings();
        warnings.common().forEach(warning -> add(Message.warning("studyView.warnings.everyRow", warning)));
        if (listsAll(warnings)) {
            warnings.footnotes().forEach(this::add);
            return;
        }
        shown.outcomes().stream()
                .filter(row -> workbench.shows(row.row()))
                .findFirst()
                .ifPresent(row ->
                        warnings.particularTo(row).forEach(warning -> add(warning.about(Text.name(row.label())))));
        getChildren().add(Widgets.hint(Words.say("studyView.warnings.hint")));
    }

    private void add(Message warning) {
        getChildren().add(WarningList.line(warning));
    }
}
