package org.kisiwa.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher for macOS runs here against a script that stands in for Java and prints its arguments. */
class LaunchersTest {
    @TempDir
    Path folder;

    private record Outcome(int code, List<String> lines) {}

    private Path home() {
        return folder.resolve("My programs/Kisiwa");
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    /** An empty version stands for no Java. */
    private Outcome onMacOs(String version, String processor, String... arguments) throws Exception {
        String launcher = Files.readString(Path.of("installer/macos/kisiwa"));
        script(home().resolve("kisiwa"), launcher.replace("@PROCESSOR@", "aarch64"));
        script(folder.resolve("My Java/bin/java"), """
                #!/bin/sh
                [ -n "$VERSION" ] || exit 1
                if [ "$1" = -XshowSettings:properties ]; then
                  printf '    java.specification.version = %s\\n    os.arch = %s\\n' "$VERSION" "$PROCESSOR" >&2
                else
                  printf '%s\\n' "$@"
                  exit 3
                fi
                """);
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("My programs/Kisiwa/kisiwa"));
        List<String> command = new ArrayList<>(List.of(link.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", folder.resolve("My Java").toString());
        builder.environment().put("VERSION", version);
        builder.environment().put("PROCESSOR", processor);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.waitFor(), output.lines().toList());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCommandKeepsItsArgumentsAndItsExitCode() throws Exception {
        assertThat(onMacOs("21", "aarch64", "optimize", "my site.kisiwa"))
                .isEqualTo(new Outcome(
                        3,
                        List.of(
                                "@" + home().resolve("java-options"),
                                "-jar",
                                home().resolve("kisiwa.jar").toString(),
                                "optimize",
                                "my site.kisiwa")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theWindowHasItsNameInTheDock() throws Exception {
        assertThat(onMacOs("17", "aarch64").lines()).containsSubsequence("-Xdock:name=Kisiwa", "-jar");
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource({
        "'', aarch64, Java was not found",
        "1.8, aarch64, has Java 8",
        "11, aarch64, has Java 11",
        "17, x86_64, Use the other archive"
    })
    void aJavaThatWillNotDoIsRefusedInOneLine(String version, String processor, String reason) throws Exception {
        Outcome outcome = onMacOs(version, processor, "--version");

        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.lines()).singleElement().asString().contains(reason);
    }

    /** Windows reads a batch file in the console's code page, and can miss a label if lines end in LF alone. */
    @ParameterizedTest
    @ValueSource(strings = {"kisiwa.cmd", "installer/windows/kisiwa.cmd", "installer/windows/find-java.cmd"})
    void batchFilesAreAsciiWithWindowsLineEnds(String name) throws IOException {
        assertThat(Files.readString(Path.of(name))).matches("([ -~]*\r\n)+");
    }
}
