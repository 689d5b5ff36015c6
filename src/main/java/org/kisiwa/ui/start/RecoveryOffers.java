package org.kisiwa.ui.start;

import atlantafx.base.theme.Styles;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kisiwa.text.Text;
import org.kisiwa.ui.actions.Autosave;
import org.kisiwa.ui.actions.ProjectActions;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.RecoveryFolder;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** Offers the work that crashes left: all of it on the Start page, and elsewhere that of the open project's name. */
public final class RecoveryOffers extends VBox {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern(
                    Words.say("start.recovery.timePattern"),
                    Words.WORDING.language().locale())
            .withZone(ZoneId.systemDefault());

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final ProjectActions projects;
    private final Autosave autosave;
    private List<RecoveryFolder.Orphan> shown = List.of();

    public RecoveryOffers(Workbench workbench, Dialogs dialogs, ProjectActions projects, Autosave autosave) {
        super(1);
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.projects = projects;
        this.autosave = autosave;
        Live.on(this, autosave.orphans(), workbench.page(), workbench.project()).watch(this::display);
    }

    private void display() {

        List<RecoveryFolder.Orphan> wanted = autosave.orphans().get().stream()
                .filter(orphan -> workbench.page().get() == PageId.START
                        || orphan.name().equals(workbench.project().get().name()))
                .toList();
        if (!wanted.equals(shown)) {
            shown = wanted;
            getChildren().setAll(wanted.stream().map(this::offer).toList());
        }
    }

    private Node offer(RecoveryFolder.Orphan orphan) {
        Button restore = Widgets.compactButton(Words.say("start.recovery.restore"), () -> projects.restore(orphan));
        Button discard = Widgets.compactButton(Words.say("start.recovery.discard"), () -> discard(orphan));
        Banner banner = new Banner(Banner.Tone.WARNING, Widgets.styled(restore, Styles.ACCENT), discard);
        banner.say(Words.say("start.recovery.offer", Text.name(orphan.name()), WHEN.format(orphan.savedAt())));
        return banner;
    }

    private void discard(RecoveryFolder.Orphan orphan) {
        String question = Words.say("start.recovery.discardQuestion", Text.name(orphan.name()));
        if (dialogs.confirm(
                question, Words.say("start.recovery.discardDetail"), Words.say("start.recovery.discardConfirm"))) {
            autosave.discard(orphan);
        }
    }
}
