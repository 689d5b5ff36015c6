package org.kisiwa.ui.start;

import atlantafx.base.theme.Styles;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kisiwa.ui.actions.Autosave;
import org.kisiwa.ui.actions.ProjectActions;
import org.kisiwa.ui.platform.WindowServices;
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
                    Words.say("start.recovery.timePattern"), Locale.ENGLISH)
            .withZone(ZoneId.systemDefault());

    private final WindowServices services;
    private final ProjectActions projects;
    private final Autosave autosave;
    private List<RecoveryFolder.Orphan> shown = List.of();

    public RecoveryOffers(WindowServices services, ProjectActions projects, Autosave autosave) {
        super(1);
        this.services = services;
        this.projects = projects;
        this.autosave = autosave;
        Live.watch(
                this,
                this::display,
                autosave.orphans(),
                services.workbench().page(),
                services.workbench().project());
    }

    private void display() {
        Workbench workbench = services.workbench();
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
        Runnable discard = () -> services.dialogs()
                .ask(
                        Words.say("start.recovery.discardQuestion", orphan.name()),
                        Words.say("start.recovery.discardDetail"),
                        Words.say("start.recovery.discardConfirm"))
                .ifPresent(answer -> autosave.discard(orphan));
        Banner banner = new Banner(
                Banner.Tone.WARNING,
                Widgets.button(
                        Words.say("start.recovery.restore"),
                        null,
                        () -> projects.restore(orphan),
                        "compact",
                        Styles.ACCENT),
                Widgets.button(Words.say("start.recovery.discard"), null, discard, "compact"));
        banner.say(Words.say("start.recovery.offer", orphan.name(), WHEN.format(orphan.savedAt())));
        return banner;
    }
}
