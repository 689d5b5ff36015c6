package org.kisiwa.ui.shell;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.ui.actions.Autosave;
import org.kisiwa.ui.actions.CheapestSearch;
import org.kisiwa.ui.actions.ProjectActions;
import org.kisiwa.ui.actions.RunActions;
import org.kisiwa.ui.actions.ScenarioActions;
import org.kisiwa.ui.importer.ImportActions;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.platform.FilePicker;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.start.NewSiteDialog;
import org.kisiwa.ui.start.RecoveryOffers;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.LogFile;
import org.kisiwa.ui.state.Prefs;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Theme;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;

/** Puts the window together. */
public final class MainWindow {
    private static final double MIN_WIDTH = 1200;
    private static final double MIN_HEIGHT = 620;

    private static final double TITLE_BAR = 30;

    private final Stage stage;
    private final WindowServices services;
    private final LogFile log;
    private final Autosave autosave;
    private final ProjectActions projects;
    private final ImportActions imports;
    private boolean stopped;

    /** {@code jobs} runs searches and studies. */
    public MainWindow(
            Stage stage, Prefs prefs, LogFile log, ExecutorService jobs, Function<Dialogs, FilePicker> picker) {
        this.log = log;
        this.stage = stage;
        Dialogs dialogs = new Dialogs(stage);
        Background background = new Background(jobs, dialogs::failure);
        services = new WindowServices(new Workbench(background), background, prefs, dialogs, picker.apply(dialogs));
        autosave = new Autosave(services);
        projects = new ProjectActions(services, autosave, this::commitTyping);
        CheapestSearch.follow(services.workbench(), background);
        background.automatic().follow(services.workbench());
        imports = new ImportActions(services, services.workbench());
    }

    private void commitTyping() {
        if (stage.getScene() != null) {
            ValueField.commitFocused(stage.getScene());
        }
    }

    public WindowServices services() {
        return services;
    }

    public void open(Path file) {
        projects.open(file);
    }

    public void show() {
        Workbench workbench = services.workbench();
        Pages pages = new Pages(services, projects, imports, this::newSite);
        Banner noRecovery = Widgets.named("no-recovery", new Banner(Banner.Tone.WARNING));
        Live.on(noRecovery, autosave.failure())
                .watch(() -> noRecovery.say(autosave.failure().get()));
        ScenarioActions scenarios = new ScenarioActions(workbench, services.dialogs());
        VBox centre = new VBox(
                new RecoveryOffers(workbench, services.dialogs(), projects, autosave),
                new Headline(workbench),
                Widgets.grow(pages),
                PreviewBanner.create(workbench, scenarios),
                CheapestBanner.create(workbench, scenarios),
                noRecovery);
        Menus menus = new Menus(services, projects, imports, pages, log, this::newSite, this::close);
        Node top = new TopBar(services, menus);
        BorderPane frame = new BorderPane(centre, top, null, new StatusBar(services), Navigation.scrolling(workbench));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Prefs prefs = services.prefs();
        double width = Math.min(screen.getWidth() - 8, Math.max(MIN_WIDTH, prefs.number("window.width", 1440)));
        double height =
                Math.min(screen.getHeight() - TITLE_BAR, Math.max(MIN_HEIGHT, prefs.number("window.height", 860)));
        Scene scene = new Scene(frame, width, height);
        scene.getStylesheets().add(Theme.stylesheet());
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            // The other program waits until the drop ends, so any question is asked after it.
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> Platform.runLater(() -> drop(file.toPath())));
            event.setDropCompleted(true);
        });
        stage.setScene(scene);
        stage.getIcons().setAll(Theme.icon());
        Live.on(frame, workbench.project(), workbench.unsaved(), workbench.file(), workbench.isOpen())
                .watch(() -> stage.setTitle(title(workbench)));
        stage.setOnCloseRequest(event -> {
            event.consume();
            close();
        });
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, problem) -> Platform.runLater(() -> {
                    if (!stopped) {
                        autosave.now();
                        services.dialogs().failure(problem);
                    }
                }));

        stage.show();
        settleSize(width, height, screen);
    }

    /** Under GTK a new window now and then loses its size, so it is given again once the window is on screen. */
    private void settleSize(double width, double height, Rectangle2D screen) {
        PauseTransition placed = new PauseTransition(Duration.millis(250));
        placed.setOnFinished(event -> {
            if (stage.getScene().getWidth() < Math.min(width, MIN_WIDTH) - 8) {
                stage.setWidth(width);
                stage.setHeight(height + TITLE_BAR);
            }
            stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
            stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
            if (services.prefs().flag("window.maximized")) {
                stage.setMaximized(true);
            }
        });
        placed.play();
    }

    private static String title(Workbench workbench) {
        if (!workbench.isOpen().get()) {
            return "Kisiwa";
        }
        Optional<Path> path = workbench.file().get();
        String file = path.map(saved -> " (" + saved.getFileName() + ")").orElse("");
        String mark = workbench.unsaved().get() ? "*" : "";
        return mark + Words.name(workbench.project().get().name()) + file + " – Kisiwa";
    }

    /** Opens a project, or imports any other file into the open one. */
    void drop(Path file) {
        if (services.workbench().isOpen().get()
                && !file.toString().toLowerCase(Locale.ROOT).endsWith(ProjectFile.EXTENSION)) {
            imports.any(file);
        } else {
            projects.open(file);
        }
    }

    private void newSite() {
        NewSiteDialog.open(services, projects::whenSafe, project -> {
            projects.begin(project);
            new RunActions(services).optimize();
        });
    }

    private void close() {
        projects.whenSafe(() -> {
            stop(true);
            stage.hide();
        });
    }

    /** Ends all background work. Unless the user chose to close, unsaved work is left for the next start to offer. */
    public void stop(boolean closedByUser) {
        if (stopped) {
            return;
        }
        stopped = true;
        services.prefs().put("window.maximized", stage.isMaximized());
        if (!stage.isMaximized()) {
            services.prefs().put("window.width", stage.getScene().getWidth());
            services.prefs().put("window.height", stage.getScene().getHeight());
        }
        autosave.stop(closedByUser);
        services.background().write(services.prefs()::save, () -> {});
        services.background().close();
        log.close();
    }
}
