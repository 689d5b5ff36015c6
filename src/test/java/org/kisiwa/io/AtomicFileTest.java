package org.kisiwa.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFileTest {
    private static final List<String> NAMES = List.of("a.csv", "b.csv", "new.png", "report.pdf");

    @TempDir
    Path folder;

    private Map<Path, AtomicFile.Content> newFiles() {
        Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
        NAMES.forEach(name -> files.put(folder.resolve(name), out -> out.write('2')));
        return files;
    }

    @BeforeEach
    void writeTheOldFiles() throws IOException {
        for (String name : List.of("a.csv", "b.csv", "report.pdf")) {
            Files.writeString(folder.resolve(name), "1");
        }
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new HashMap<>();
        for (String name : folder.toFile().list()) {
            contents.put(name, Files.readString(folder.resolve(name)));
        }
        return contents;
    }

    /** Fails as Windows does for a file that is open in another program, so many times. */
    private static AtomicFile.Mover holding(String name, int times, IOException failure) {
        AtomicInteger left = new AtomicInteger(times);
        return (from, to) -> {
            if ((from.endsWith(name) || to.endsWith(name)) && left.getAndDecrement() > 0) {
                throw failure;
            }
            AtomicFile.Mover.SYSTEM.move(from, to);
        };
    }

    @Test
    void aFileThatIsHeldForAMomentIsReplacedAfterAll() throws IOException {
        AtomicFile.writeAll(newFiles(), Map.of(), holding("b.csv", 3, new AccessDeniedException("b.csv")));

        assertThat(contents())
                .containsOnlyKeys(NAMES)
                .allSatisfy((name, text) -> assertThat(text).isEqualTo("2"));
    }

    @Test
    void aFileThatStaysOpenIsNamedWithTheTrueCauseAndNothingChanges() throws IOException {
        Map<String, String> before = contents();
        IOException sharing = new FileSystemException(
                "b.csv", null, "The process cannot access the file because it is being used by another process.\r\n");

        assertThatThrownBy(() -> AtomicFile.writeAll(newFiles(), Map.of(), holding("b.csv", 99, sharing)))
                .hasMessageContainingAll("b.csv", "open in another program", "unchanged")
                .hasMessageNotContainingAny("read-only", "space");
        assertThat(contents()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
    void aFailureOfAnyRenameLeavesTheOldSet(int failing) throws IOException {
        Map<String, String> before = contents();
        AtomicInteger count = new AtomicInteger();

        assertThatThrownBy(() -> AtomicFile.writeAll(newFiles(), Map.of(), (from, to) -> {
                    if (count.incrementAndGet() == failing) {
                        throw new IOException("Input/output error");
                    }
                    AtomicFile.Mover.SYSTEM.move(from, to);
                }))
                .hasMessageContaining("Input/output error");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void atNoMomentDoOldAndNewFilesStandTogether() {
        List<Set<String>> moments = new ArrayList<>();

        AtomicFile.writeAll(newFiles(), Map.of(), (from, to) -> {
            AtomicFile.Mover.SYSTEM.move(from, to);
            moments.add(contents().entrySet().stream()
                    .filter(file -> NAMES.contains(file.getKey()))
                    .map(Map.Entry::getValue)
                    .collect(Collectors.toSet()));
        });

        assertThat(moments).hasSize(7).allMatch(versions -> versions.size() <= 1);
    }

    @Test
    void theNextSaveRemovesWhatAKilledOneLeftAndNothingElse() throws IOException {
        Path killed = Files.writeString(folder.resolve(".kisiwa-" + UUID.randomUUID() + ".tmp"), "half");
        Path own = Files.writeString(folder.resolve(".kisiwa-notes.tmp"), "the user's");

        try (Draft running = Draft.beside(folder.resolve("other.kisiwa"))) {
            AtomicFile.write(folder.resolve("a.csv"), out -> out.write('2'));

            assertThat(running.path()).exists();
        }
        assertThat(killed).doesNotExist();
        assertThat(own).exists();
    }
}
