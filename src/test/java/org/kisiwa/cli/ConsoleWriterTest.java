package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleWriterTest {
    private static byte[] written(String text, String properties) {
        Properties system = new Properties();
        for (String pair : properties.split(" ", -1)) {
            system.setProperty(pair.replaceFirst("=.*", ""), pair.replaceFirst(".*=", ""));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintWriter out = ConsoleWriter.on(bytes, "stdout", system);
        out.print(text);
        out.flush();
        return bytes.toByteArray();
    }

    private static String shown(String text, String codePage) {
        return new String(written(text, "sun.stdout.encoding=" + codePage), Charset.forName(codePage));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "Java 17 on an American console, native.encoding=Cp1252 sun.stdout.encoding=cp437, cp437",
        "Java 17 on a French console, native.encoding=Cp1252 sun.stdout.encoding=cp850, cp850",
        "Java 17 into a file with errors on the console, native.encoding=Cp1252 sun.stderr.encoding=cp850, UTF-8",
        "Java 17 after chcp 65001, native.encoding=Cp1252 sun.stdout.encoding=cp65001, UTF-8",
        "Java 21 on a French console, native.encoding=Cp1252 stdout.encoding=cp850, cp850",
        "Java 21 after chcp 1252, native.encoding=Cp1252 stdout.encoding=cp1252, cp1252",
        "Java 21 into a pipe, native.encoding=Cp1252 stdout.encoding=Cp1252, UTF-8",
        "Linux with no locale, native.encoding=ANSI_X3.4-1968 sun.stdout.encoding=ANSI_X3.4-1968, UTF-8"
    })
    void onlyAConsoleGetsItsCodePage(String situation, String properties, String expected) {
        String text = "5 kWh/m² at 25 °C, é";

        assertThat(written(text, properties)).as(situation).isEqualTo(text.getBytes(Charset.forName(expected)));
    }

    @Test
    void whatTheCodePageLacksIsSpelledAsNearlyAsItCanBe() {
        assertThat(shown("−3 m³ CO₂ η 184\u202F000 € l’œil À… 東", "cp437"))
                .isEqualTo("-3 m3 CO2 eta 184 000 EUR l'oeil A... ?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cp437", "cp850"})
    void noMessageShowsAQuestionMarkInPlaceOfACharacter(String codePage) throws IOException {
        Set<String> characters = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources/org/kisiwa/text"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Properties bundle = new Properties();
                try (Reader in = Files.newBufferedReader(file)) {
                    bundle.load(in);
                }
                bundle.values().toString().codePoints().forEach(each -> characters.add(Character.toString(each)));
            }
        }

        assertThat(characters)
                .contains("²", "°")
                .filteredOn(character ->
                        !character.equals("?") && shown(character, codePage).contains("?"))
                .isEmpty();
    }
}
