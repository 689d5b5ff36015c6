package org.kisiwa.ui.study;

import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.text.Message;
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
        Live.watch(
                this,
                () -> getChildren()
                        .setAll(view.shown().getValue().stream()
                                .flatMap(shown -> lines(shown, workbench))
                                .toList()),
                view.shown(),
                workbench.scenario());
    }

    /** Whether every footnote is listed, so that the rows can refer to them by number. */
    public static boolean listsAll(RowWarnings warnings) {
        return warnings.footnotes().size() <= MOST_LISTED;
    }

    private static Stream<Node> lines(StudyView.Shown shown, Workbench workbench) {
        RowWarnings warnings = shown.warnings();
        boolean many = !listsAll(warnings);
        Stream<Message> footnotes = many
                ? shown.outcomes().stream()
                        .filter(row -> workbench.shows(row.row()))
                        .limit(1)
                        .flatMap(row -> warnings.particularTo(row).stream().map(warning -> warning.about(row.label())))
                : warnings.footnotes().stream();
        Stream<Node> hint = many
                ? Stream.of(Widgets.label(Words.say("studyView.warnings.hint"), "small", "muted"))
                : Stream.empty();
        return Stream.concat(
                Stream.concat(
                                warnings.common().stream()
                                        .map(warning -> Message.warning("studyView.warnings.everyRow", warning)),
                                footnotes)
                        .map(WarningList::line),
                hint);
    }
}
