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
        Live.watch(
                this,
                () -> {
                    List<Node> lines =
                            workbench.warnings().stream().map(WarningList::line).toList();
                    getChildren()
                            .setAll(
                                    lines.isEmpty()
                                                    && workbench
                                                            .analysis()
                                                            .getValue()
                                                            .isPresent()
                                            ? List.of(Widgets.label(Words.say("studyView.warnings.none"), "muted"))
                                            : lines);
                },
                workbench.analysis(),
                workbench.priceOfWeights(),
                workbench.lastSearch());
    }

    public static Node line(Message warning) {
        HBox line = new HBox(
                8,
                Widgets.styled(new FontIcon(Feather.ALERT_TRIANGLE), "warning-icon"),
                Widgets.paragraph(Words.of(warning), "small"));
        line.setMinHeight(USE_PREF_SIZE);
        return line;
    }
}
