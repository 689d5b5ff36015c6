package org.kisiwa.ui.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The events are sent to JavaFX's handler by hand, because only macOS sends real ones. */
class OpenFileEventsTest {
    private final List<Object> heard = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private void send(Consumer<Application.EventHandler> events) throws Exception {
        FxToolkit.registerPrimaryStage();
        FxToolkit.setupFixture(() -> {
            Application glass = Application.GetApplication();
            Application.EventHandler real = glass.getEventHandler();
            glass.setEventHandler(new Application.EventHandler() {
                @Override
                public void handleQuitAction(Application app, long time) {
                    heard.add("quit");
                }

                @Override
                public boolean handleThemeChanged(String theme) {
                    return heard.add(theme);
                }
            });
            try {
                OpenFileEvents.sendTo(heard::add);
                events.accept(glass.getEventHandler());
            } finally {
                glass.setEventHandler(real);
            }
        });
        WaitForAsyncUtils.waitForFxEvents();
    }

    @Test
    void theProjectIsOpenedAndTheWordsOfJavasCommandLineAreNot() throws Exception {
        Path jar = Files.createFile(folder.resolve("kisiwa.jar"));
        Path project = Files.createFile(folder.resolve("My site.kisiwa"));
        String[] names = {"org.kisiwa.Kisiwa", jar.toString(), project.toString()};

        send(handler -> handler.handleOpenFilesAction(Application.GetApplication(), 0, names));

        assertThat(heard).containsExactly(project);
    }

    @Test
    void quitAndAChangeOfThemeStillReachJavaFx() throws Exception {
        send(handler -> {
            handler.handleQuitAction(Application.GetApplication(), 0);
            handler.handleThemeChanged("High Contrast Black");
        });

        assertThat(heard).containsExactly("quit", "High Contrast Black");
    }
}
