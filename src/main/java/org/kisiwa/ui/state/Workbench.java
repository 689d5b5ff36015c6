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
import javafx.beans.value.ObservableValue;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.project.Project;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.PriceOfWeights;
import org.kisiwa.study.CurrencyChange;
import org.kisiwa.study.DesignPreview;
import org.kisiwa.study.Study;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;
import org.kisiwa.ui.text.Words;

/** The one model of the window. Use it on the JavaFX thread only. */
public final class Workbench implements Editor {
    private static final TimeWindow FIRST_WEEK = TimeWindow.days(0, 7);
    private final SimpleObjectProperty<Project> project = new SimpleObjectProperty<>(Project.of(
            Names.stored("window.untitled"), new Scenario(Project.FIRST_SCENARIO, Settings.DEFAULTS, SiteData.NONE)));
    private final SimpleObjectProperty<Scenario> shown =
            new SimpleObjectProperty<>(project.get().current());
    private final SimpleObjectProperty<Optional<DesignPreview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final SimpleObjectProperty<Optional<PriceOfWeights>> priceOfWeights =
            new SimpleObjectProperty<>(Optional.empty());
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
    private final StudyRun studyRun;
    private Optional<Project> saved = Optional.of(project.get());
    /** Whether the last undo step is that of a drag that still goes on. */
    private boolean dragging;

    private boolean undoing;

    public Workbench(Background background) {
        results = new LiveResults(background);
        studyRun = new StudyRun(background);
    }

    public ReadOnlyObjectProperty<Project> project() {
        return project;
    }

    /** The project's selected scenario, without any previewed design. */
    public Scenario selectedScenario() {
        return project.get().current();
    }

    public Optional<Study> pins() {
        return project.get().study(Study.Kind.PINNED);
    }

    /** The scenario that every view shows: the project's selected scenario, with any previewed design laid over it. */
    @Override
    public ObservableValue<Scenario> scenario() {
        return shown;
    }

    @Override
    public ObservableValue<Optional<Analysis>> analysis() {
        return results.result().value();
    }

    /** The state of {@link #analysis}: whether it is behind the scenario, or why there is none. */
    public BackgroundResult<Analysis> liveResult() {
        return results.result();
    }

    /** A result for one view, which is forgotten when another project is opened. */
    public <T> BackgroundResult<T> newResult(Latest latest) {
        BackgroundResult<T> result = new BackgroundResult<>(latest);
        onOpening(result::clear);
        return result;
    }

    /** Shows the project's selected scenario as it is, whatever design is previewed. */
    public Editor ownScenario() {
        ObservableValue<Scenario> own = project.map(Project::current);
        return new Editor() {
            @Override
            public ObservableValue<Scenario> scenario() {
                return own;
            }

            @Override
            public ObservableValue<Optional<Analysis>> analysis() {
                return Workbench.this.analysis();
            }

            @Override
            public void edit(String name, UnaryOperator<Scenario> change) {
                Workbench.this.edit(name, change);
            }
        };
    }

    /** A design that is on show without being part of the project. */
    public ReadOnlyObjectProperty<Optional<DesignPreview>> preview() {
        return preview;
    }

    /** The rows so far of the study that is running. */
    public ReadOnlyObjectProperty<Optional<Study>> runningStudy() {
        return studyRun.running();
    }

    /** The study of a kind to show: one that is running, or else the project's. */
    public Optional<Study> study(Study.Kind kind) {
        Optional<Study> running = runningStudy().get().filter(study -> study.kind() == kind);
        return running.or(() -> project.get().study(kind));
    }

    /** What the weights cost in the last search, once that is known. */
    public ReadOnlyObjectProperty<Optional<PriceOfWeights>> priceOfWeights() {
        return priceOfWeights;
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

    /** Runs {@code reset} just before another project takes the place of the open one. */
    public void onOpening(Runnable reset) {
        openings.addListener((property, before, now) -> reset.run());
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved;
    }

    /** Like {@link #unsaved}, but for the rows of a study that are still arriving. */
    public boolean hasUnsavedWork() {
        return saved.filter(project.get()::hasSameWork).isEmpty();
    }

    /** The latest news, for the status bar. */
    public ReadOnlyStringProperty status() {
        return status;
    }

    public void announce(String news) {
        status.set(news);
    }

    public ReadOnlyStringProperty undoName() {
        return history.undoName();
    }

    public ReadOnlyStringProperty redoName() {
        return history.redoName();
    }

    /** The warnings on the shown design, with those of the search that found it. */
    public List<Message> warnings() {
        return latestAnalysis().map(this::warningsOn).orElse(List.of());
    }

    private List<Message> warningsOn(Analysis analysis) {
        Optional<Analysis> optimum = lastSearch.get().map(Optimum::analysis);
        Scenario scenario = analysis.scenario();
        Analysis searched = optimum.filter(
                        found -> found.scenario().withName(scenario.name()).equals(scenario))
                .orElse(analysis);
        Optional<PriceOfWeights> price = priceOfWeights.get().filter(found -> found.appliesTo(analysis));
        return price.map(found -> searched.withLeadingWarnings(found.warnings()))
                .orElse(searched)
                .warnings();
    }

    /** Starts on another project. {@code isSaved} says whether closing it now would lose nothing. */
    public void open(Project opened, Optional<Path> from, boolean isSaved) {
        // First, so that the other pages are off screen, and meet the new project only when they are next shown.
        go(PageId.DESIGN);
        openings.set(openings.get() + 1);
        window.set(FIRST_WEEK);
        history.clear();
        endDrag();
        results.result().clear();
        priceOfWeights.set(Optional.empty());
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
        publish(project.get(), preview.get());
    }

    /** The pages of inputs and of funding always show the project's own design. */
    public void go(PageId to) {
        if (to.group() != PageId.Group.RESULTS) {
            endPreview();
        }
        page.set(to);
    }

    public void select(int scenario) {
        publish(project.get().select(scenario), Optional.empty());
    }

    public void show(DesignPreview design) {
        publish(project.get(), Optional.of(design));
    }

    /** Shows a study's row. One that is a scenario of the project becomes the selected one. */
    public void show(Study study, Study.Row row) {
        int index = project.get().scenarioNames().indexOf(row.scenario().name());
        if (index >= 0
                && (study.kind() == Study.Kind.SCENARIO
                        || project.get().scenarios().get(index).equals(row.scenario()))) {
            select(index);
        } else if (study.kind() != Study.Kind.SCENARIO) {
            show(DesignPreview.of(study, row));
        }
    }

    public void endPreview() {
        publish(project.get(), Optional.empty());
    }

    /** Whether a study's row is the design on show. */
    public boolean shows(Study.Row row) {
        return preview.get()
                .map(design -> design.source().equals(row.scenario().settings())
                        && design.label().equals(row.scenario().name()))
                .orElseGet(() -> row.scenario().equals(shown.get()));
    }

    public void recordSearch(Optimum optimum) {
        priceOfWeights.set(Optional.empty());
        lastSearch.set(Optional.of(optimum));
    }

    public void recordPrice(Optional<PriceOfWeights> price) {
        priceOfWeights.set(price);
    }

    /** Takes a study, or the rows so far of the one that is running. */
    public void store(Study study) {
        publish(StudyRun.stored(project.get(), study), preview.get());
        if (study.kind() != Study.Kind.PINNED) {
            studyRun.show(study);
        }
    }

    /** Changes the project as part of the last step, so that one undo takes back both. */
    public void amend(UnaryOperator<Project> change) {
        publish(change.apply(project.get()), preview.get());
    }

    /** Changes the project as one named step, and ends any preview. */
    public void change(String name, UnaryOperator<Project> change) {
        endDrag();
        apply(name, change.apply(project.get()), Optional.empty());
    }

    /** Converts the project as one step. Unlike any other step, it takes the studies along when it is undone. */
    public void convert(String name, CurrencyChange change) {
        endDrag();
        Project next = project.get().converted(change);
        history.record(name, project.get(), Optional.of(change));
        publish(next, Optional.empty());
    }

    @Override
    public void edit(String name, UnaryOperator<Scenario> change) {
        endDrag();
        drag(name, change);
        endDrag();
    }

    /**
     * Every edit goes to the project's scenario, and what was typed is what is shown. To change a previewed size is to work
     * on that design, so the scenario takes the whole of it. A preview gives up any other input that is edited.
     */
    @Override
    public void drag(String name, UnaryOperator<Scenario> change) {
        List<Input<?>> edited = Inputs.differences(tried(change).settings(), settings());
        Optional<DesignPreview> taken = preview.get().filter(design -> design.setsSizeAmong(edited));
        Project before = project.get();
        Scenario own = before.current();
        Scenario base = taken.map(design -> design.toTake().over(own)).orElse(own);
        Scenario next = Editor.tried(own, ignored -> change.apply(base));
        Optional<DesignPreview> left = taken.isPresent() ? Optional.empty() : preview.get();
        apply(name, before.withCurrent(next), left.map(design -> design.without(edited)));
        dragging = dragging || !project.get().equals(before);
        taken.ifPresent(design -> status.set(Words.say("window.preview.taken", Text.name(design.label()))));
    }

    @Override
    public void endDrag() {
        dragging = false;
    }

    public void undo() {
        travel(undoName().get(), history::undo, name -> Words.say("window.undid", name));
    }

    public void redo() {
        travel(redoName().get(), history::redo, name -> Words.say("window.redid", name));
    }

    /** Tells a listener whether the change that it hears of is an undo or a redo, and no new edit. */
    public boolean isUndoing() {
        return undoing;
    }

    private void travel(String name, UnaryOperator<Project> step, UnaryOperator<String> news) {
        if (!name.isEmpty()) {
            endDrag();
            undoing = true;
            publish(step.apply(project.get()), Optional.empty());
            undoing = false;
            status.set(news.apply(name));
        }
    }

    private void apply(String name, Project next, Optional<DesignPreview> design) {
        if (!next.equals(project.get()) && !dragging) {
            history.record(name, project.get(), Optional.empty());
        }
        status.set("");
        publish(next, design);
    }

    private void publish(Project next, Optional<DesignPreview> design) {
        project.set(next);
        preview.set(design);
        unsaved.set(saved.filter(written -> written.select(0).equals(next.select(0)))
                .isEmpty());
        Scenario toShow = design.map(over -> over.over(next.current()).withName(over.label()))
                .orElse(next.current());
        if (!toShow.equals(shown.get())) {
            shown.set(toShow);
            results.follow(toShow);
        }
    }
}
