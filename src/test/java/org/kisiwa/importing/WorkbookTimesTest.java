package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.importing.option.ImportOptions;

class WorkbookTimesTest {
    @TempDir
    Path folder;

    private Path workbook(Consumer<Worksheet> fill) throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            fill.accept(book.newWorksheet("Data"));
        }
        return file;
    }

    private static void put(Worksheet sheet, int row, int column, double value, String format) {
        sheet.value(row, column, value);
        sheet.style(row, column).format(format).set();
    }

    private static ImportResult read(Path file) {
        return Importer.read(file, ImportOptions.of(ImportOptions.Kind.LOAD));
    }

    @Test
    void timeCellsAreTimes() throws IOException {
        Village.assertEveryHour(read(workbook(sheet -> {
            sheet.value(0, 1, "Load (kW)");
            for (int hour = 6; hour < 30; hour++) {
                put(sheet, hour - 5, 0, hour / 24.0, "h:mm AM/PM");
                put(sheet, hour - 5, 1, Village.kw(Village.START.plusHours(hour)), "0.0 \"kWh\";[Red]-0.0");
            }
        })));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hh:mm:ss", "General"})
    void aDateAndATimeMayHaveAColumnEach(String timeFormat) throws IOException {
        Village.assertEveryHour(read(workbook(sheet -> {
            sheet.value(0, 0, "Date");
            sheet.value(0, 1, "Time");
            sheet.value(0, 2, "kWh");
            for (int step = 0; step < 192; step++) {
                put(sheet, step + 1, 0, 44_991 + Math.floorDiv(step, 96), "dd/mm/yyyy");
                put(sheet, step + 1, 1, step % 96 / 96.0, timeFormat);
                sheet.value(step + 1, 2, Village.kw(Village.START.plusMinutes(15L * step)) / 4);
            }
        })));
    }

    @Test
    void timeCellsMayHeadAMatrix() throws IOException {
        Village.assertEveryHour(read(workbook(sheet -> {
            sheet.value(0, 0, "kW");
            put(sheet, 1, 0, 44_991, "d-mmm-yy");
            for (int hour = 0; hour < 24; hour++) {
                put(sheet, 0, hour + 1, hour / 24.0, "hh:mm");
                sheet.value(1, hour + 1, Village.kw(Village.START.plusHours(hour)));
            }
        })));
    }

    @Test
    void aWorkbookMayCountFrom1904() throws IOException {
        Path file = workbook(sheet -> {
            sheet.value(0, 1, "kW");
            for (int hour = 0; hour < 48; hour++) {
                put(sheet, hour + 1, 0, 43_465 + hour / 24.0, "yyyy-mm-dd hh:mm");
                sheet.value(hour + 1, 1, 2);
            }
        });
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path part = zip.getPath("xl/workbook.xml");
            Files.writeString(part, Files.readString(part).replace("date1904=\"false\"", "date1904=\"1\""));
        }
        assertThat(((Source.Hourly) read(file).sources().get(Quantity.LOAD)).firstDay())
                .contains(LocalDate.of(2023, 1, 1));
    }
}
