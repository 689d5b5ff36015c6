package org.kisiwa.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.study.Study;
import org.kisiwa.text.Text;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.BackgroundResult;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** A study with its rows simulated, kept up to date in the background while its page is on screen. */
public final class StudyView {

    /** A study and the figures of its rows. */
    public record Shown(Study study, List<Outcome> outcomes, RowWarnings warnings) {}

    private final Background background;
    private final Workbench workbench;
    private final BackgroundResult<Shown> result;
    private final ObservableValue<Optional<Shown>> shown;
    private final SimpleObjectProperty<Optional<Study>> wanted = new SimpleObjectProperty<>(Optional.empty());
    private final Banner notice = new Banner(Banner.Tone.WARNING);
    private final Banner progress = new Banner(Banner.Tone.INFO);
    private final VBox banners = new VBox(notice, progress);

    public StudyView(Workbench workbench, Background background) {
        this.workbench = workbench;
        this.background = background;
        result = workbench.newResult(background.slowLatest());
        shown = result.value().map(found -> found.filter(any -> !any.outcomes().isEmpty()));
        workbench.onOpening(() -> wanted.set(Optional.empty()));
        notice.setId("study-notice");
        banners.managedProperty().bind(notice.visibleProperty().or(progress.visibleProperty()));
        Live.on(
                        notice,
                        shown,
                        wanted,
                        result.problem(),
                        result.late(),
                        workbench.project(),
                        background.busy(),
                        background.automatic().status())
                .watch(this::displayNotices);
    }

    private void displayNotices() {
        notice.say(wanted.get().map(this::caveat).orElse(""));
        // Nobody pressed a button, so the first rows could pass for the answer.
        boolean provisional = shown.getValue()
                .map(Shown::study)
                .filter(study -> !study.complete()
                        && background.automatic().isRunning(study.kind().key()))
                .isPresent();
        String soFar = provisional ? Words.say("studyView.automatic.soFar") : "";
        progress.say(result.late().get() && shown.getValue().isEmpty() ? Words.say("studyView.simulating") : soFar);
    }

    /** Empty while there is no study, or it has no rows yet. */
    public ObservableValue<Optional<Shown>> shown() {
        return shown;
    }

    /** Says when the study is out of date or unfinished. */
    public Node notice() {
        return banners;
    }

    /** Shows a row in every view. */
    public void preview(Outcome row) {
        shown.getValue().ifPresent(now -> workbench.show(now.study(), row.row()));
    }

    /** Follows the project's study of one kind. */
    public void follow(Node page, Study.Kind kind, Node empty, Node results) {
        follow(page, () -> workbench.study(kind), empty, results);
    }

    /** Follows a study that also depends on {@code more}, and shows {@code results} in place of {@code empty} once it has rows. */
    public void follow(
            Node page, Supplier<Optional<Study>> study, Node empty, Node results, ObservableValue<?>... more) {
        Live.on(page, workbench.project(), workbench.runningStudy(), workbench.openings())
                .and(List.of(more))
                .watch(() -> follow(study.get().map(found -> found.underTermsOf(workbench.selectedScenario()))));
        Widgets.paleWhile(result.late(), results);
        Live.on(page, shown, result.pending(), result.problem()).watch(() -> {
            Widgets.show(results, shown.getValue().isPresent());
            boolean settled = !result.pending().get() && result.problem().get().isEmpty();
            Widgets.show(empty, settled && shown.getValue().isEmpty());
        });
    }

    private void follow(Optional<Study> study) {
        Optional<Study> before = wanted.get();
        if (study.equals(before)) {
            return;
        }
        if (study.isEmpty() || before.isEmpty() || !isSameRun(before.get(), study.get())) {
            result.clear();
        }
        wanted.set(study);
        List<Outcome> known = shown.getValue().map(Shown::outcomes).orElse(List.of());
        study.ifPresent(next -> result.requestWatched(watcher -> {
            List<Outcome> outcomes = Outcome.of(next, known, watcher);
            return new Shown(next, outcomes, new RowWarnings(outcomes));
        }));
    }

    /** Whether the rows of one may stay on screen until those of the other are ready. Scenarios and pins follow every edit. */
    private static boolean isSameRun(Study one, Study other) {
        return one.kind() == other.kind()
                && (one.kind() == Study.Kind.SCENARIO
                        || one.kind() == Study.Kind.PINNED
                        || (one.basis().equals(other.basis()) && one.options().equals(other.options())));
    }

    private String caveat(Study study) {
        Scenario current = workbench.selectedScenario();
        if (!result.problem().get().isEmpty()) {
            return result.problem().get();
        }

        if (background.automatic().isRunning(study.kind().key())) {
            return study.isCurrentFor(current) ? "" : Words.say("studyView.automatic.updating");
        }
        if (!study.isCurrentFor(current)) {
            return study.basis().name().equals(current.name())
                    ? Words.say("studyView.outOfDate")
                    : Words.say(
                            "studyView.otherScenario", Text.name(study.basis().name()));
        }
        return study.complete() || background.busy().getValue() ? "" : Words.say("studyView.cancelled");
    }
}
