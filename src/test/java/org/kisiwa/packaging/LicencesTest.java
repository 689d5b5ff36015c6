package org.kisiwa.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the folder of licences, which every package copies whole, against what the packages bundle. */
class LicencesTest {
    private static final Path FOLDER = Path.of("installer/licences");
    private static final Path INDEX = FOLDER.resolve("THIRD-PARTY.txt");
    private static final Path RESOURCES = Path.of("src/main/resources");
    private static final Pattern NOTICE = Pattern.compile("(?i).*(licen[cs]e|notice|copying)[^/]*(?<!\\.class)");

    /** Every licence in full has a disclaimer of warranty, and a mere name or link has none. */
    private static final Pattern DISCLAIMER = Pattern.compile("(?i)as[ -]is|no warranty");

    private static final List<Work> WORKS = new ArrayList<>();
    private static final List<Path> LIBRARIES = new ArrayList<>();

    /** One paragraph of the index. */
    private record Work(String paragraph) {
        List<String> words(String field) {
            Matcher value =
                    Pattern.compile("(?m)^  " + field + ": +(.*(\n {3,}.*)*)").matcher(paragraph);
            return value.find() ? List.of(value.group(1).split("\\s+")) : List.of();
        }

        String texts() throws IOException {
            StringBuilder all = new StringBuilder();
            for (String name : words("Texts")) {
                all.append(Files.readString(FOLDER.resolve(name)));
            }
            return all.toString();
        }
    }

    @BeforeAll
    static void readTheIndexAndMavensListOfLibraries() throws IOException {
        Arrays.stream(Files.readString(INDEX).split("\n\n"))
                .filter(paragraph -> paragraph.contains("\n  "))
                .map(Work::new)
                .forEach(WORKS::add);
        Arrays.stream(Files.readString(Path.of("target/runtime-classpath.txt")).split(File.pathSeparator))
                .map(Path::of)
                .forEach(LIBRARIES::add);
    }

    /** JavaFX has a file for each system, and the index names it once. */
    private static String nameOf(Path library) {
        return library.getFileName().toString().replaceFirst("-(linux|win|mac)(-aarch64)?\\.jar$", ".jar");
    }

    private static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                    .toList();
        }
    }

    private static List<String> all(String field) {
        return WORKS.stream().flatMap(work -> work.words(field).stream()).toList();
    }

    /** Copies of one licence differ in their layout and in the scheme of their links. */
    private static String essence(String text) {
        return text.replaceAll("\\s+", "").replace("https:", "http:");
    }

    /** The version is part of the name, so that a new version has its licence read again. */
    @Test
    void theIndexNamesEveryLibraryAndDataFileThatShipsAndNoOther() throws IOException {
        Stream<String> data = filesIn(RESOURCES).stream()
                .filter(name -> !name.matches("META-INF/services/.*|.*\\.(properties|css)|.*/version\\.txt"));

        assertThat(all("Files"))
                .hasSameElementsAs(Stream.concat(LIBRARIES.stream().map(LicencesTest::nameOf), data)
                        .toList());
    }

    @Test
    void everyWorkHasItsOwnerItsSourceAndAWholeLicence() {
        assertThat(WORKS).isNotEmpty().allSatisfy(work -> {
            assertThat(List.of("Copyright", "Licence", "Source"))
                    .noneMatch(field -> work.words(field).isEmpty());
            assertThat(work.texts()).hasSizeGreaterThan(1000).containsPattern(DISCLAIMER);
        });
    }

    @Test
    void everyNoticeInsideALibraryIsAmongItsTexts() throws IOException {
        List<String> found = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (Path library : LIBRARIES) {
            String kept = essence(textsOf(library));
            try (ZipFile jar = new ZipFile(library.toFile())) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    if (NOTICE.matcher(entry.getName()).matches()) {
                        String notice = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                        (kept.contains(essence(notice)) ? found : missing).add(nameOf(library) + ": " + entry);
                    }
                }
            }
        }

        assertThat(missing).isEmpty();
        assertThat(found).isNotEmpty();
    }

    private static String textsOf(Path library) throws IOException {
        StringBuilder texts = new StringBuilder();
        for (Work work : WORKS) {
            if (work.words("Files").contains(nameOf(library))) {
                texts.append(work.texts());
            }
        }
        return texts.toString();
    }

    @Test
    void noTextIsLeftFromALibraryThatIsGone() throws IOException {
        assertThat(filesIn(FOLDER))
                .filteredOn(name -> !FOLDER.resolve(name).equals(INDEX))
                .hasSameElementsAs(all("Texts"));
    }
}
