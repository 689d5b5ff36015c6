package org.kisiwa.ui.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Study;
import org.kisiwa.study.StudyContext;
import org.kisiwa.ui.state.AutomaticRuns;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** The studies that a page ran by itself. They stay out of the project, so that looking at a page leaves nothing to save. */
public final class UnsavedStudies {
    private final Workbench workbench;
    private final SimpleObjectProperty<Map<Study.Kind, Study>> studies = new SimpleObjectProperty<>(Map.of());

    public UnsavedStudies(Workbench workbench) {
        this.workbench = workbench;
        workbench.onOpening(() -> studies.set(Map.of()));
    }

    public ObservableValue<?> changes() {
        return studies;
    }

    /** The study to show: the user's own, unless there is none, or it is out of date and this one is not. */
    public Optional<Study> orOwn(Study.Kind kind) {
        Optional<Study> own = workbench.study(kind);
        Optional<Study> unsaved = Optional.ofNullable(studies.get().get(kind));
        return own.filter(this::isCurrent)
                .or(() -> unsaved.filter(this::isCurrent))
                .or(() -> own)
                .or(() -> unsaved);
    }

    /** The run that is needed, if any. A study of the user's own counts even if it was cancelled. */
    public Optional<AutomaticRuns.Task<?>> task(
            Study.Kind kind, String title, BiFunction<Scenario, StudyContext, Study> work) {
        if (workbench.study(kind).filter(this::isCurrent).isPresent()
                || finished(kind).isPresent()) {
            return Optional.empty();
        }
        Scenario basis = workbench.selectedScenario();
        Study begun = Study.begin(kind, basis, Map.of());
        return Optional.of(new AutomaticRuns.Task<>(
                kind.key(),
                title,
                () -> isCurrent(begun),
                context -> work.apply(basis, context),
                this::put,
                this::put));
    }

    /** A button that moves the study on show into the project. It is hidden while there is none to move. */
    public Node keepButton(Supplier<Study.Kind> kind, ObservableValue<?>... more) {
        Supplier<Optional<Study>> onShow = () -> finished(kind.get())
                .filter(study ->
                        workbench.study(study.kind()).filter(this::isCurrent).isEmpty());
        Button keep = Widgets.compactButton(
                Words.say("studyView.automatic.keep"), () -> onShow.get().ifPresent(workbench::store));
        keep.setTooltip(Widgets.tooltip(Words.say("studyView.automatic.keepHelp")));
        Live.on(keep, studies, workbench.project(), workbench.runningStudy())
                .and(List.of(more))
                .watch(() -> Widgets.show(keep, onShow.get().isPresent()));
        return Widgets.named("keep-study", keep);
    }

    private Optional<Study> finished(Study.Kind kind) {
        return Optional.ofNullable(studies.get().get(kind))
                .filter(Study::complete)
                .filter(this::isCurrent);
    }

    private boolean isCurrent(Study study) {
        return study.isCurrentFor(workbench.selectedScenario());
    }

    private void put(Study study) {
        Map<Study.Kind, Study> next = new HashMap<>(studies.get());
        next.put(study.kind(), study);
        studies.set(next);
    }
}
