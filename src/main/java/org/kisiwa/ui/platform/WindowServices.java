package org.kisiwa.ui.platform;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.Prefs;
import org.kisiwa.ui.state.Workbench;

/** What every page and controller works with. */
public record WindowServices(
        Workbench workbench, Background background, Prefs prefs, Dialogs dialogs, FilePicker picker) {

    /** Asks where to save a file, writes it in the background, and announces that. */
    public void export(
            String title, FilePicker.Type type, String name, Consumer<Path> writer, Function<Path, String> news) {
        picker.save(title, type, name)
                .ifPresent(file ->
                        background.write(() -> writer.accept(file), () -> workbench.announce(news.apply(file))));
    }
}
