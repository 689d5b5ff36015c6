package org.kisiwa.ui.study;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.text.Message;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The warnings on the shown design. */
public final class WarningList extends VBox {
    public WarningList(Workbench workbench) {
        super(8);
        Widgets.paleWhile(workbench.liveResult().late(), this);
        Live.on(this, workbench.analysis(), workbench.priceOfWeights(), workbench.lastSearch())
                .watch(() -> display(workbench));
    }

    private void display(Workbench workbench) {
        getChildren().setAll(lines(workbench.warnings()));
        if (getChildren().isEmpty() && workbench.latestAnalysis().isPresent()) {
            getChildren().add(Widgets.label(Words.say("studyView.warnings.none"), "muted"));
        }
    }

    public static List<Node> lines(List<Message> warnings) {
        return warnings.stream().map(WarningList::line).toList();
    }

    public static Node line(Message warning) {
        HBox line = new HBox(8, icon(), Widgets.paragraph(Words.of(warning), "small"));
        line.setMinHeight(USE_PREF_SIZE);
        return line;
    }

    static Node icon() {
        return Widgets.styled(new FontIcon(Feather.ALERT_TRIANGLE), "warning-icon");
    }
}
