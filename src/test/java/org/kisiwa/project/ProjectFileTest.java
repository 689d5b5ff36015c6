package org.kisiwa.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.input.Settings;
import org.kisiwa.io.AtomicFile;
import org.kisiwa.resource.Loads;
import org.kisiwa.resource.Villages;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.SearchStats;
import org.kisiwa.study.Study;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

class ProjectFileTest {
    @TempDir
    Path folder;

    private static Project twoScenarios() {
        Scenario first = Fixtures.squareSite("battery.type=lead-acid battery.capitalPerKwh=300 finance.currency=FCFA")
                .withName("Été \"=1+1\"");
        Study.Row row = new Study.Row(
                Fixtures.set(first, "battery.type=li-ion battery.lifeYears=5"),
                true,
                new SearchStats(7, 31, 0.25, List.of(new SearchStats.Improvement(3, 0.5)), true));
        Study study =
                Study.begin(Study.Kind.TECHNOLOGY, first, Map.of("seed", "1")).plus(row);
        return new Project(
                "Île",
                "Two\nlines",
                List.of(
                        first,
                        Fixtures.squareSite("pv.count=0.1"),
                        Loads.with(Fixtures.timbila("wind.powerCurve=3:0;11:3.5"), Villages.profile(Villages.paper()))),
                1,
                List.of(study),
                new Cover("Électrification", "Coopérative", "AAAA"));
    }

    private Path saved() {
        Path file = folder.resolve("site.kisiwa");
        ProjectFile.save(twoScenarios(), file);
        return file;
    }

    @Test
    void aProjectComesBackWholeWithEachSeriesStoredOnce() throws IOException {
        Path file = saved();
        assertThat(ProjectFile.open(file)).isEqualTo(twoScenarios());
        assertThat(Files.readString(file).split("\"stepMinutes\"")).hasSize(2 + 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\": 2|\"version\": 99|newer Kisiwa",
                "\"version\": 2|\"version\": \"1\"|version must be",
                "kisiwa-project|other|not a Kisiwa project",
                "\"pv.unitKw\"|\"pv.unitKW\"|Did you mean pv.unitKw",
                "\"pv.derating\": 0.88|\"pv.derating\": 88|pv.derating must be",
                "\"notes\"|\"remarks\"|unknown field",
                "\"selected\": 1|\"selected\": 7|selected",
                "\"selected\": 1|\"selected\": 1, \"selected\": 0|line",
                "10, 10, 10|10, 10|not a year",
                "10, 10, 10|10, null, 10|other than a number",
                "10, 10, 10|10, -1, 10|Load must be",
                "\"series\": \"load_kw-2\"|\"series\": \"gone\"|does not hold",
                "\"series\": {|\"series\": {{|line"
            })
    void aFileThatCannotBeOpenedIsRefusedWithTheReasonAndNeverOverwritten(String from, String to, String reason)
            throws IOException {
        Path file = saved();
        String damaged = Files.readString(file).replaceFirst(Pattern.quote(from), to);
        Files.writeString(file, damaged);
        assertThatThrownBy(() -> ProjectFile.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("site.kisiwa", reason);
        assertThatThrownBy(() -> ProjectFile.save(twoScenarios(), file)).hasMessageContaining("Not saved");
        assertThat(Files.readString(file)).isEqualTo(damaged);
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(
                        () -> ProjectReader.read("[".repeat(100_000).getBytes(StandardCharsets.UTF_8), Text.of("deep")))
                .hasMessageContaining("nested");
    }

    @Test
    void aMutatedFileGivesAProjectOrAClearRefusal() {
        byte[] good = ProjectWriter.write(Fixtures.site(Sample.TIMBILA));
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 1000; round++) {
            byte[] bytes = round % 10 == 0 ? Arrays.copyOf(good, 1 + random.nextInt(good.length)) : good.clone();
            bytes[random.nextInt(bytes.length)] =
                    (byte) (round % 2 == 0 ? random.nextInt(256) : "0123456789-e[]{}\",".charAt(random.nextInt(18)));
            Throwable problem = catchThrowable(() -> ProjectReader.read(bytes, Text.of("mutant")));
            if (problem != null) {
                assertThat(problem).isInstanceOf(InputException.class).hasMessageContaining("mutant");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(500);
    }

    @Test
    void aWriteThatFailsHalfwayLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("old.txt"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("old.txt", "No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old.txt");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsLinksAndPermissions() throws IOException {
        Path file = saved();
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.kisiwa"), file);
        ProjectFile.save(Fixtures.site(Sample.TAMALE), link);
        assertThat(link).isSymbolicLink();
        assertThat(ProjectFile.open(file).name()).startsWith("Tamale");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void fortyFiveMinuteSeriesAreSavedAndOpened() {
        List<Scenario> scenarios = IntStream.range(0, 40)
                .mapToObj(i -> new Scenario(
                        "Meter " + i,
                        Settings.DEFAULTS,
                        SiteData.NONE.with(
                                Quantity.LOAD,
                                new Source.Hourly(Series.generate(12 * ModelYear.HOURS, step -> i + step % 7), ""))))
                .toList();
        Project large = new Project("Large", "", scenarios, 0, List.of(), Cover.NONE);
        Path file = folder.resolve("large.kisiwa");

        ProjectFile.save(large, file);

        assertThat(ProjectFile.open(file)).isEqualTo(large);
    }

    @Test
    void aProjectThatWouldNotOpenIsNotSaved() {
        Path file = saved();

        assertThatThrownBy(() -> ProjectFile.save(twoScenarios().withTitle("Long", "x".repeat(21_000_000)), file))
                .hasMessageContainingAll("Not saved", "too large");
        assertThat(ProjectFile.open(file)).isEqualTo(twoScenarios());
    }

    @Test
    void aFileThatIsWholeIsNotCalledDamaged() throws IOException {
        String text = Files.readString(saved());
        byte[] twice = text.replaceFirst("\"pv.count\": 0,", "\"pv.count\": 0, \"pv.count\": 5,")
                .getBytes(StandardCharsets.UTF_8);
        byte[] crowded = ("{\"format\": [" + "{},".repeat(3_000_000) + "{}]}").getBytes(StandardCharsets.UTF_8);

        Map.of(
                        text.getBytes(Charset.forName("windows-1252")),
                        "not in UTF-8: line 4",
                        twice,
                        "\"pv.count\" twice",
                        crowded,
                        "too large")
                .forEach((bytes, cause) -> assertThatThrownBy(() -> ProjectReader.read(bytes, Text.of("site")))
                        .hasMessageContaining(cause)
                        .hasMessageNotContainingAny("damaged", "ends unexpectedly"));
    }

    @Test
    void onlyAFileThatEndsEarlyIsCalledCutShort() throws IOException {
        byte[] bytes = Files.readAllBytes(saved());
        for (int length = 20; length < bytes.length - 2; length += length < 300 ? 1 : 997) {
            byte[] start = Arrays.copyOf(bytes, length);
            assertThatThrownBy(() -> ProjectReader.read(start, Text.of("site")))
                    .hasMessageContaining("ends unexpectedly");
        }
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf('\n', bytes.length / 2)] = ':';

        assertThatThrownBy(() -> ProjectReader.read(bytes, Text.of("site"))).hasMessageContaining("not valid at line");
    }
}
