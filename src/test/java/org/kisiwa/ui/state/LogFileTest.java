package org.kisiwa.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogFileTest {
    @Test
    void staysSmallAndKeepsTheNewest(@TempDir Path home) throws IOException {
        try (LogFile log = new LogFile(home)) {
            for (int i = 0; i < 1000; i++) {
                Logger.getLogger("org.kisiwa.test").warning("Entry " + i + " " + "x".repeat(1000));
            }

            assertThat(Files.size(log.file())).isLessThan(250_000);
            assertThat(log.text()).contains("Entry 999 ").doesNotContain("Entry 1 ");
        }
    }

    @Test
    void tellsOfProblemsEvenWhereItCannotBeWritten(@TempDir Path folder) throws IOException {
        try (LogFile log = new LogFile(Files.createFile(folder.resolve("not-a-folder")))) {
            Logger.getLogger("org.kisiwa.test").warning("The disk is full");

            assertThat(log.text()).contains("The disk is full");
        }
    }
}
