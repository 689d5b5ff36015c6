package org.kisiwa.ui.state;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.kisiwa.io.AtomicFile;
import org.kisiwa.io.UserFolder;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;

/** What the window remembers between runs. It is a convenience, so a file that cannot be read or written is let be. */
public final class Prefs {
    private static final Logger LOG = Logger.getLogger(Prefs.class.getName());
    private static final int MAX_RECENT = 8;

    private final Path home;
    private final Properties values = new Properties();
    private final SimpleObjectProperty<List<Path>> recent = new SimpleObjectProperty<>(List.of());

    /** Reads the file, so call it off the JavaFX thread. */
    public Prefs(Path home) {
        this.home = home;
        try (Reader in = Files.newBufferedReader(file())) {
            values.load(in);
            recent.set(IntStream.range(0, MAX_RECENT)
                    .mapToObj(i -> values.getProperty("recent." + i, ""))
                    .filter(name -> !name.isEmpty())
                    .map(Path::of)
                    .toList());
        } catch (IOException | IllegalArgumentException e) {
            Level level = e instanceof NoSuchFileException ? Level.FINE : Level.WARNING;
            LOG.log(level, "The preferences could not be read", e);
        }
    }

    /** The folder for all that Kisiwa keeps for this user. */
    public static Path defaultHome() {
        return UserFolder.path();
    }

    public Path home() {
        return home;
    }

    public ReadOnlyObjectProperty<List<Path>> recent() {
        return recent;
    }

    public void remember(Path project) {
        Path absolute = project.toAbsolutePath().normalize();
        recent.set(Stream.concat(Stream.of(absolute), recent.get().stream())
                .distinct()
                .limit(MAX_RECENT)
                .toList());
        for (int i = 0; i < recent.get().size(); i++) {
            values.setProperty("recent." + i, recent.get().get(i).toString());
        }
    }

    public double number(String key, double fallback) {
        try {
            return Numbers.parse(values.getProperty(key, ""));
        } catch (InputException e) {
            return fallback;
        }
    }

    public boolean flag(String key) {
        return Boolean.parseBoolean(values.getProperty(key));
    }

    /** Empty if it was never set. */
    public String text(String key) {
        return values.getProperty(key, "");
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    /** Writes the file, so call it off the JavaFX thread. */
    public void save() {
        try {
            Files.createDirectories(home);
            AtomicFile.write(file(), out -> values.store(new OutputStreamWriter(out, StandardCharsets.UTF_8), null));
        } catch (IOException | InputException e) {
            LOG.log(Level.WARNING, "The preferences were not saved", e);
        }
    }

    private Path file() {
        return home.resolve("preferences.properties");
    }
}
