package org.kisiwa.equipment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.plant.Component;

/** Registers {@link Tidal} in one line, in a second copy of the program, and finds it everywhere. */
class NewSourceTest {
    private static URLClassLoader withTidal;

    @TempDir
    static Path folder;

    @BeforeAll
    static void register() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(Component.class.getName()),
                Tidal.class.getName());
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        classPath.add(folder.toUri().toURL());
        withTidal = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    @AfterAll
    static void close() throws IOException {
        withTidal.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"isSimulated", "isSearched", "isCosted", "isCharted", "isSaved", "isReported", "isStudied"})
    void aNewSource(String check) throws ReflectiveOperationException {
        withTidal
                .loadClass(TidalChecks.class.getName())
                .getMethod(check, Path.class)
                .invoke(null, folder);
    }

    @Test
    void leavesTheFuturesOfOldProjectsAsTheyWere() throws ReflectiveOperationException {
        Object futures = withTidal
                .loadClass(TidalChecks.class.getName())
                .getMethod("futuresOfASample")
                .invoke(null);
        assertThat(futures).isEqualTo(TidalChecks.futuresOfASample());
    }
}
