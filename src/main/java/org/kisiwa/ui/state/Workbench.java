package org.kisiwa.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteData;
import org.kisiwa.project.Project;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.study.Study;

/** The one model of the window. Use it on the JavaFX thread only. */
public final class Workbench implements Editor {
    private static final TimeWindow FIRST_WEEK = TimeWindow.days(0, 7);
    private final SimpleObjectProperty<Project> project = new SimpleObjectProperty<>(
            Project.of("Untitled", new Scenario(Project.FIRST_SCENARIO, Settings.DEFAULTS, SiteData.NONE)));
    private final SimpleObjectProperty<Scenario> shown =
            new SimpleObjectProperty<>(project.get().current());
    private final SimpleObjectProperty<Optional<Scenario>> picked = new SimpleObjectProperty<>(Optional.empty());
    private final SimpleObjectProperty<Optional<Optimum>> lastSearch = new SimpleObjectProperty<>(Optional.empty());
    private final SimpleObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final SimpleObjectProperty<PageId> page = new SimpleObjectProperty<>(PageId.START);
    private final SimpleObjectProperty<TimeWindow> window = new SimpleObjectProperty<>(FIRST_WEEK);
    private final SimpleBooleanProperty open = new SimpleBooleanProperty();
    private final SimpleBooleanProperty unsaved = new SimpleBooleanProperty();
    private final SimpleStringProperty status = new SimpleStringProperty("");
    private final SimpleIntegerProperty openings = new SimpleIntegerProperty();
    private final History history = new History();
    private final LiveResults results;
    private Optional<Project> saved = Optional.of(project.get());
    private String dragName = "";

    public Workbench(Background background) {
        results = new LiveResults(background);
    }

    public ReadOnlyObjectProperty<Project> project() {
        return project;
    }

    /** The scenario that every view shows: the picked design if there is one, else the project's selected scenario. */
    @Override
    public ObservableValue<Scenario> scenario() {
        return shown;
    }

    @Override
    public ObservableValue<Optional<Analysis>> analysis() {
        return results.analysis();
    }

    /** Edits the project's selected scenario, whatever design is on show. */
    public Editor ownScenario() {
        ObservableValue<Scenario> own = project.map(Project::current);
        return new Editor() {
            @Override
            public ObservableValue<Scenario> scenario() {
                return own;
            }

            @Override
            public ObservableValue<Optional<Analysis>> analysis() {
                return results.analysis();
            }

            @Override
            public void edit(String name, UnaryOperator<Scenario> change) {
                change(name, now -> now.withCurrent(tried(change)));
            }
        };
    }

    /** Why there is no analysis, or empty. */
    public ReadOnlyStringProperty problem() {
        return results.problem();
    }

    /** A design from a study that is on show without being part of the project. */
    public ReadOnlyObjectProperty<Optional<Scenario>> picked() {
        return picked;
    }

    public ReadOnlyObjectProperty<Optional<Optimum>> lastSearch() {
        return lastSearch;
    }

    public ReadOnlyObjectProperty<Optional<Path>> file() {
        return file;
    }

    public ReadOnlyObjectProperty<PageId> page() {
        return page;
    }

    /** The stretch of the year that every dispatch chart shows. */
    public ObjectProperty<TimeWindow> window() {
        return window;
    }

    /** False until the first project is opened. */
    public ReadOnlyBooleanProperty isOpen() {
        return open;
    }

    /** Counts the projects that have been opened, and changes just before each takes its place. */
    public ReadOnlyIntegerProperty openings() {
        return openings;
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved;
    }

    /** The latest news, for the status bar. */
    public StringProperty status() {
        return status;
    }

    public ReadOnlyStringProperty undoName() {
        return history.undoName();
    }

    public ReadOnlyStringProperty redoName() {
        return history.redoName();
    }

    /** The warnings on the shown design, with those of the search that found it. */
    public List<String> warnings() {
        return analysis()
                .getValue()
                .map(analysis -> lastSearch
                        .get()
                        .map(Optimum::analysis)
                        .filter(found -> found.scenario()
                                .withName(analysis.scenario().name())
                                .equals(analysis.scenario()))
                        .orElse(analysis)
                        .warnings())
                .orElse(List.of());
    }

    /** Starts on another project. {@code isSaved} says whether closing it now would lose nothing. */
    public void open(Project opened, Optional<Path> from, boolean isSaved) {
        // First, so that the other pages are off screen, and meet the new project only when they are next shown.
        go(PageId.DESIGN);
        openings.set(openings.get() + 1);
        window.set(FIRST_WEEK);
        history.clear();
        endDrag();
        results.clear();
        lastSearch.set(Optional.empty());
        saved = isSaved ? Optional.of(opened) : Optional.empty();
        file.set(from);
        publish(opened, Optional.empty());
        results.follow(opened.current());
        open.set(true);
    }

    public void markSaved(Project written, Path to) {
        saved = Optional.of(written);
        file.set(Optional.of(to));
        publish(project.get(), picked.get());
    }

    /** Inputs are always those of the project, so that no edit is made to a passing pick and lost with it. */
    public void go(PageId to) {
        if (to.group() != PageId.Group.RESULTS) {
            pick(Optional.empty());
        }
        page.set(to);
    }

    /** Shows a design. One that the project holds already becomes the selected scenario. */
    public void pick(Optional<Scenario> design) {
        int index = design.map(project.get().scenarios()::indexOf).orElse(-1);
        publish(index < 0 ? project.get() : project.get().select(index), index < 0 ? design : Optional.empty());
    }

    public void recordSearch(Optimum optimum) {
        lastSearch.set(Optional.of(optimum));
    }

    public void store(Study study) {
        publish(project.get().withStudy(study), picked.get());
    }

    /** Changes the project as part of the last step, so that one undo takes back both. */
    public void amend(UnaryOperator<Project> change) {
        publish(change.apply(project.get()), picked.get());
    }

    /** Changes the project as one named step, and lets go of any pick. */
    public void change(String name, UnaryOperator<Project> change) {
        endDrag();
        apply(name, change.apply(project.get()));
    }

    @Override
    public void edit(String name, UnaryOperator<Scenario> change) {
        endDrag();
        drag(name, change);
        endDrag();
    }

    @Override
    public void drag(String name, UnaryOperator<Scenario> change) {
        Scenario next = tried(change);
        if (picked.get().isPresent()) {
            publish(project.get(), Optional.of(next));
        } else if (!next.equals(shown.get())) {
            apply(name, project.get().withCurrent(next));
            dragName = name;
        }
    }

    @Override
    public void endDrag() {
        dragName = "";
    }

    public void undo() {
        travel("Undid: ", undoName().get(), history::undo);
    }

    public void redo() {
        travel("Redid: ", redoName().get(), history::redo);
    }

    private void travel(String verb, String name, UnaryOperator<Project> step) {
        if (!name.isEmpty()) {
            endDrag();
            publish(step.apply(project.get()), Optional.empty());
            status.set(verb + name);
        }
    }

    private void apply(String name, Project next) {
        if (!next.equals(project.get()) && !name.equals(dragName)) {
            history.record(name, project.get());
        }
        status.set("");
        publish(next, Optional.empty());
    }

    private void publish(Project next, Optional<Scenario> pick) {
        project.set(next);
        picked.set(pick);
        unsaved.set(saved.filter(written -> written.select(0).equals(next.select(0)))
                .isEmpty());
        Scenario toShow = pick.orElse(next.current());
        if (!toShow.equals(shown.get())) {
            shown.set(toShow);
            results.follow(toShow);
        }
    }
}
