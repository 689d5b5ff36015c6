package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a window of its own, and fails it if the window met a fault. */
public abstract class WindowTest {
    @TempDir
    protected Path folder;

    protected WindowRig rig;

    @BeforeEach
    void openWindow() throws Exception {
        rig = new WindowRig(folder.resolve("home"));
    }

    protected void restart() throws Exception {
        rig.close();
        openWindow();
    }

    @AfterEach
    void closeWindow() {
        String fault = WindowRig.fx(() -> rig.lookup(".dialog-pane .text-area").queryAllAs(TextArea.class).stream()
                .map(TextArea::getText)
                .filter(text -> text.contains("\tat "))
                .findFirst()
                .orElse(""));
        rig.close();
        assertThat(fault).isEmpty();
    }
}
