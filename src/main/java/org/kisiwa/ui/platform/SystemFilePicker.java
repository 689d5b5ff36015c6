package org.kisiwa.ui.platform;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kisiwa.text.Names;
import org.kisiwa.ui.text.Words;

/** Picks files with the system's own dialog, starting where the last one was. */
public final class SystemFilePicker implements FilePicker {
    private final Window owner;
    private final Dialogs dialogs;
    private @Nullable File folder;

    public SystemFilePicker(Window owner, Dialogs dialogs) {
        this.owner = owner;
        this.dialogs = dialogs;
    }

    @Override
    public Optional<Path> open(String title, Type type) {
        return picked(chooser(title, type).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> save(String title, Type type, String name) {
        FileChooser chooser = chooser(title, type);
        chooser.setInitialFileName(Names.forFile(name) + type.extension);
        return picked(chooser.showSaveDialog(owner)).flatMap(file -> withExtension(file, type));
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        return picked(chooser.showDialog(owner));
    }

    @Override
    public void startBeside(Path file) {
        folder = file.toAbsolutePath().toFile().getParentFile();
    }

    /** The system asked about overwriting the name as typed, not the one with the extension added. */
    private Optional<Path> withExtension(Path file, Type type) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(type.extension)) {
            return Optional.of(file);
        }
        Path named = file.resolveSibling(file.getFileName() + type.extension);
        return !Files.exists(named) || mayReplace(named) ? Optional.of(named) : Optional.empty();
    }

    private boolean mayReplace(Path file) {
        String question = Words.say("window.file.exists", file.getFileName());
        return dialogs.confirm(question, Words.say("window.file.replaceDetail"), Words.say("window.file.replace"));
    }

    private FileChooser chooser(String title, Type type) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        if (type != Type.ANY) {
            chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(Words.of(type), "*" + type.extension));
        }
        return chooser;
    }

    private Optional<Path> picked(@Nullable File file) {
        if (file != null) {
            folder = file.getParentFile();
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
