package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.text.InputException;

/** Files that are damaged or too large give data or a clear refusal, and never anything else. */
class HostileFilesTest {
    @TempDir
    Path folder;

    @Test
    void mutatedFilesGiveDataOrARefusal() throws IOException {
        List<String> good = Stream.concat(
                        WeatherFormatsTest.formats().map(format -> (String) format.get()[2]),
                        Stream.of(
                                        LoadFilesTest.spellings(),
                                        RegisterFilesTest.registers(),
                                        SummedFilesTest.sums(),
                                        ShapedFilesTest.shapes(),
                                        ShapedFilesTest.totals())
                                .flatMap(files -> files)
                                .map(file -> (String) file.get()[file.get().length - 1]))
                .toList();
        long weatherFiles = WeatherFormatsTest.formats().count();
        Random random = new Random(4);
        int refused = 0;
        int rounds = Integer.getInteger("kisiwa.mutations", 200);
        for (int round = 0; round < rounds; round++) {
            int which = round % good.size();
            Path file = Files.write(
                    folder.resolve("mutant"), mutate(good.get(which).getBytes(StandardCharsets.UTF_8), random));
            Throwable problem = catchThrowable(() -> Importer.read(
                    file,
                    ImportOptions.of(which < weatherFiles ? ImportOptions.Kind.WEATHER : ImportOptions.Kind.LOAD)));
            if (problem != null) {
                assertThat(problem)
                        .as("round " + round)
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("mutant");
                refused++;
            }
        }
        assertThat(refused).isBetween(rounds / 10, rounds - rounds / 10);
    }

    /** Most damage goes to the start, where the headers are. */
    private static byte[] mutate(byte[] good, Random random) {
        byte[] bytes = random.nextInt(6) == 0
                ? Arrays.copyOf(good, 1 + random.nextInt(random.nextBoolean() ? 600 : good.length))
                : good;
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(random.nextInt(4) == 0 ? bytes.length : Math.min(500, bytes.length));
            bytes[at] = (byte)
                    (random.nextInt(4) == 0
                            ? random.nextInt(256)
                            : "0123456789,;.-e:\"\n #".charAt(random.nextInt(20)));
        }
        return bytes;
    }

    private void assertRefused(Path file, String phrase) {
        assertThatThrownBy(() -> Importer.read(file, ImportOptions.of(ImportOptions.Kind.WEATHER)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(phrase);
    }

    @Test
    void pastALimitTheRefusalNamesIt() throws IOException {
        Path file = folder.resolve("big");
        assertRefused(Files.writeString(file, "1,".repeat(5000)), "2,048 columns");
        assertRefused(Files.writeString(file, "x".repeat(1 << 20)), "100,000 characters");
        assertRefused(Files.writeString(file, "{\"a\":".repeat(5000)), "nesting");
        assertRefused(Files.writeString(file, "x\n".repeat(6_100_000)), "6,000,000 rows");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(600L << 20);
        }
        assertRefused(file, "512 MB");
    }

    @ParameterizedTest
    @CsvSource({"xl/sharedStrings.xml,32 MB of text", "xl/worksheets/sheet1.xml,in one row"})
    void aWorkbookThatUnpacksToTooMuchIsRefused(String part, String phrase) throws IOException {
        Path file = folder.resolve("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(part));
            zip.write(new byte[33 << 20]);
        }
        assertRefused(file, phrase);
    }

    @Test
    void anArchiveThatIsNoWorkbookIsRefused() throws IOException {
        assertRefused(
                Files.writeString(folder.resolve("a.zip"), "PK\3\4 and no more"), "not a readable Excel workbook");
    }
}
