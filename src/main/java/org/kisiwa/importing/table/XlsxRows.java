package org.kisiwa.importing.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** One sheet of an Excel workbook. Dates and times arrive as text, and formulas as their stored results. */
final class XlsxRows implements Rows {
    private static final int MAX_ROW_BYTES = 2 << 20;
    private static final int ENOUGH_ROWS = 24;

    private final Path file;
    private final List<String> sheets;
    private final int sheet;

    XlsxRows(Path file, Optional<String> wanted) throws IOException {
        this.file = file;
        checkExpansion(file);
        sheets = read(book -> book.getSheets().map(Sheet::getName).toList());
        List<String> candidates = new ArrayList<>();
        for (int index = 0; index < sheets.size(); index++) {
            String name = sheets.get(index);
            if (wanted.isPresent() ? wanted.get().equalsIgnoreCase(name) : sheets.size() == 1 || holdsData(index)) {
                candidates.add(name);
            }
        }
        if (candidates.size() != 1) {
            throw new Ambiguity(
                    Message.error("import.workbook.whichSheet"),
                    ImportOption.SHEET,
                    candidates.isEmpty() ? sheets : candidates);
        }
        sheet = sheets.indexOf(candidates.get(0));
    }

    private interface Job<T> {
        T on(ReadableWorkbook book) throws IOException;
    }

    private <T> T read(Job<T> job) {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false))) {
            return job.on(book);
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged workbook with whatever exception its parsing runs into.
            throw damaged(e);
        }
    }

    private static InputException damaged(Exception cause) {
        return new InputException(Message.error("import.workbook.damaged"), cause);
    }

    /** A small file can unpack to gigabytes, and the sizes that it states cannot be trusted, so it is unpacked once and counted. */
    private static void checkExpansion(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long total = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    total += measure(
                            in, entry.getName().contains("worksheets/"), ((long) Limits.MEGABYTES << 20) - total);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    private static long measure(InputStream in, boolean isSheet, long room) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        long lastRow = 0;
        for (int count = in.readNBytes(buffer, 0, buffer.length);
                count > 0;
                count = in.readNBytes(buffer, 0, buffer.length)) {
            size += count;
            if (isSheet && new String(buffer, 0, count, StandardCharsets.ISO_8859_1).contains("row>")) {
                lastRow = size;
            }
            if (size > room) {
                throw Limits.exceeded(Message.error("import.limit.unpacked", Limits.MEGABYTES));
            }
            if (isSheet && size - lastRow > MAX_ROW_BYTES) {
                throw Limits.exceeded(Message.error("import.limit.unpackedRow", MAX_ROW_BYTES >> 20));
            }
            if (!isSheet && size > Limits.XLSX_PART_MEGABYTES << 20) {
                throw Limits.exceeded(Message.error("import.limit.unpackedPart", Limits.XLSX_PART_MEGABYTES));
            }
        }
        return size;
    }

    private boolean holdsData(int index) {
        int[] numeric = {0};
        scan(index, row -> {
            numeric[0] += row.cells().stream().anyMatch(Cells::isData) ? 1 : 0;
            return numeric[0] < ENOUGH_ROWS && row.line() < 500;
        });
        return numeric[0] >= ENOUGH_ROWS;
    }

    @Override
    public boolean pointIsDecimal() {
        return true;
    }

    @Override
    public List<String> sheets() {
        return sheets;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        scan(sheet, visitor);
    }

    private boolean scan(int index, Predicate<Row> visitor) {
        return read(book -> {
            SerialTimes times = new SerialTimes(book.isDate1904());
            try (Stream<org.dhatim.fastexcel.reader.Row> rows =
                    book.getSheet(index).orElseThrow().openStream()) {
                return rows.allMatch(row -> visitor.test(Row.of(
                        row.getRowNum(),
                        row.stream()
                                .limit(Limits.COLUMNS)
                                .map(cell -> text(cell, times))
                                .toList())));
            }
        });
    }

    private static String text(@Nullable Cell cell, SerialTimes times) {
        if (cell == null) {
            return "";
        }
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (cell.getValue() instanceof BigDecimal number) {
            return times.text(number.doubleValue(), cell.getDataFormatId(), cell.getDataFormatString())
                    .orElse(raw);
        }
        return cell.getValue() instanceof String text ? text : raw;
    }
}
