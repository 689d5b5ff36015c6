package org.kisiwa.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileProblemsTest {
    private static final IOException DENIED = new AccessDeniedException("denied");

    @TempDir
    Path folder;

    @Test
    void aFolderIsCalledAFolderAlthoughWindowsSaysAccessDenied() {
        assertThat(FileProblems.reading(folder, DENIED)).hasMessageContaining("it is a folder");
        assertThat(FileProblems.writing(folder, DENIED)).hasMessageContaining("it is a folder");
    }

    @Test
    void aFileThatIsDeniedIsCalledSo() {
        assertThat(FileProblems.reading(folder.resolve("a.csv"), DENIED)).hasMessageContaining("no permission");
        assertThat(FileProblems.writing(folder.resolve("a.csv"), DENIED)).hasMessageContaining("read-only");
    }
}
