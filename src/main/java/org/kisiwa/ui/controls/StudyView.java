package org.kisiwa.ui.controls;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.kisiwa.model.Scenario;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;
import org.kisiwa.ui.state.Latest;

/** A saved study with its rows simulated, kept up to date in the background while its page is on screen. */
public final class StudyView {
    /** A study and the figures of its rows. */
    public record Shown(Study study, List<Outcome> outcomes) {}

    private final Desk desk;
    private final Latest latest;
    private final SimpleObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
    private final Banner notice = new Banner(Banner.Tone.WARNING);
    private Optional<Study> wanted = Optional.empty();

    public StudyView(Desk desk) {
        this.desk = desk;
        latest = desk.background().latest();
        notice.setId("study-notice");
    }

    /** Empty while there is no study, or it has no rows yet. */
    public ReadOnlyObjectProperty<Optional<Shown>> shown() {
        return shown;
    }

    /** Says when the study is out of date or unfinished. */
    public Node notice() {
        return notice;
    }

    /** Follows the project's study of one kind, and shows {@code results} in place of {@code empty} once it has rows. */
    public void follow(Node page, Study.Kind kind, Node empty, Node results) {
        Live.watch(
                page,
                () -> follow(desk.workbench().project().get().study(kind)),
                desk.workbench().project(),
                desk.background().busy());
        Live.watch(
                page,
                () -> {
                    Widgets.show(results, shown.get().isPresent());
                    Widgets.show(empty, shown.get().isEmpty());
                },
                shown);
    }

    public void follow(Optional<Study> study) {
        notice.say(study.map(this::caveat).orElse(""));
        if (study.equals(wanted)) {
            return;
        }
        if (!study.map(Study::kind).equals(wanted.map(Study::kind))) {
            latest.discard();
            shown.set(Optional.empty());
        }
        wanted = study;
        List<Outcome> known = shown.get().map(Shown::outcomes).orElse(List.of());
        study.ifPresent(next -> latest.submit(
                () -> new Shown(next, Outcome.of(next, known, (done, text) -> {})),
                found -> shown.set(
                        Optional.of(found).filter(any -> !any.outcomes().isEmpty())),
                reason -> {
                    shown.set(Optional.empty());
                    notice.say(reason);
                }));
    }

    private String caveat(Study study) {
        Scenario current = desk.workbench().project().get().current();
        if (!study.isCurrentFor(current)) {
            return study.basis().name().equals(current.name())
                    ? OnDemand.OUT_OF_DATE
                    : "Out of date: this was run on “" + study.basis().name() + "”. Run it again for this scenario.";
        }
        return study.complete() || desk.background().busy().getValue()
                ? ""
                : "This was cancelled before the end. What was finished is shown.";
    }
}
