package org.kisiwa.ui.platform;

import com.sun.glass.ui.Application;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * Hears of a file that is opened from the Finder. macOS sends an event for it, where other systems pass an argument.
 * JavaFX has no public way to receive it, and AWT's way would start a second toolkit, so this uses JavaFX's inner layer.
 */
public final class OpenFileEvents extends Application.EventHandler {
    /** JavaFX's own handler, which acts on Quit and on a change of theme and on nothing else. */
    private final Application.EventHandler standard;

    private final Consumer<Path> opener;

    private OpenFileEvents(Application.EventHandler standard, Consumer<Path> opener) {
        this.standard = standard;
        this.opener = opener;
    }

    /** Call once, on the JavaFX thread. A file that started the program is passed on too. */
    public static void sendTo(Consumer<Path> opener) {
        Application glass = Application.GetApplication();
        glass.setEventHandler(new OpenFileEvents(glass.getEventHandler(), opener));
    }

    @Override
    public void handleOpenFilesAction(Application glass, long time, String[] names) {
        // macOS also reports words of Java's command line as files, such as the jar and the main class.
        Arrays.stream(names)
                .map(File::new)
                .filter(file -> file.isFile() && !file.getName().endsWith(".jar"))
                .findFirst()
                // The Finder waits until this returns, so any question about unsaved work is asked after it.
                .ifPresent(file -> Platform.runLater(() -> opener.accept(file.toPath())));
    }

    @Override
    public void handleQuitAction(Application glass, long time) {
        standard.handleQuitAction(glass, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return standard.handleThemeChanged(theme);
    }
}
