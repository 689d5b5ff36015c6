package org.kisiwa.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kisiwa.ui.platform.OpenFileEvents;
import org.kisiwa.ui.platform.SystemFilePicker;
import org.kisiwa.ui.shell.MainWindow;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.LogFile;
import org.kisiwa.ui.state.Prefs;
import org.kisiwa.ui.widget.Theme;

/** The JavaFX application. Its one argument, if any, is a project to open. */
public final class KisiwaApp extends Application {
    private @Nullable Prefs prefs;
    private @Nullable LogFile log;
    private @Nullable MainWindow window;

    @Override
    public void init() {
        log = new LogFile(Prefs.defaultHome());
        prefs = new Prefs(Prefs.defaultHome());
        Thread.setDefaultUncaughtExceptionHandler((thread, problem) -> Logger.getLogger(KisiwaApp.class.getName())
                .log(Level.SEVERE, "A fault on the thread " + thread.getName(), problem));
    }

    @Override
    public void start(Stage stage) {
        Theme.install();
        MainWindow main = new MainWindow(
                stage,
                Objects.requireNonNull(prefs),
                Objects.requireNonNull(log),
                Background.thread("kisiwa-jobs"),
                dialogs -> new SystemFilePicker(stage, dialogs));
        window = main;
        getParameters().getRaw().stream().findFirst().ifPresent(file -> main.open(Path.of(file)));
        main.show();
        OpenFileEvents.sendTo(main::open);
    }

    @Override
    public void stop() {
        if (window != null) {
            window.stop(false);
        }
    }
}
