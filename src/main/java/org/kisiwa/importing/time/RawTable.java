package org.kisiwa.importing.time;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.StampText;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.LabelColumn;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Limits;
import org.kisiwa.importing.table.NumberColumn;
import org.kisiwa.importing.table.Row;
import org.kisiwa.importing.table.Rows;
import org.kisiwa.importing.table.Spool;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/**
 * The stamps and wanted columns of a whole file, as written.
 *
 * @param stamps for a table without dates, only the times of day; empty if it has neither
 * @param lines each row's line in the file
 */
@SuppressWarnings("ArrayRecordComponent") // millions of rows, never compared, and handed on without a copy
public record RawTable(long[] stamps, int[] lines, Map<Integer, double[]> columns, Map<Integer, LabelColumn> labels) {
    /** More than this after the last data is no footer. */
    private static final int MAX_FOOTER_ROWS = 60;

    public int rows() {
        return lines.length;
    }

    public double[] column(int index) {
        return Objects.requireNonNull(columns.get(index));
    }

    public LabelColumn label(int index) {
        return Objects.requireNonNull(labels.get(index));
    }

    /** Reads the {@code wanted} columns as numbers, and the {@code labelled} ones as text. */
    public static RawTable read(
            Rows rows,
            Layout layout,
            TimeColumns time,
            Set<Integer> wanted,
            List<Integer> labelled,
            ImportOptions options)
            throws IOException {
        Header header = layout.header;
        Reader reader = new Reader(header, time, wanted, labelled);
        boolean[] afterBlank = {false};
        rows.scan(row -> {
            if (row.line() > 2L * Limits.ROWS) {
                throw Limits.tooManyRows();
            }
            if (row.line() < header.firstLine()) {
                reader.headings.add(row.cells());
            } else if (afterBlank[0] && reader.startsAnotherTable(row)) {
                layout.notes.add(Message.warning("import.table.second", row.line()));
                return false;
            } else if (!row.isBlank() && !row.cells().equals(header.names())) {
                reader.accept(row);
            }
            afterBlank[0] = row.isBlank();
            return true;
        });
        return reader.finish(
                options.get(ImportOption.DECIMAL).map(word -> word.equals("point") ? '.' : ','), rows.pointIsDecimal());
    }

    /** Takes rows one at a time. A row that is not data is held against the file only if data follow it. */
    private static final class Reader {
        private final Header header;
        private final TimeColumns time;
        private final List<Integer> wanted;
        private final List<NumberColumn> numbers;
        private final Spool stamps = new Spool();
        private final Spool lines = new Spool();
        private final Map<Integer, LabelColumn> labels = new LinkedHashMap<>();

        /** The rows above the data, which come again where downloads were pasted one under another. */
        private final Set<List<String>> headings = new HashSet<>();

        private final boolean numbered;
        private @Nullable InputException pending;
        private int footerRows;
        private int count;

        Reader(Header header, TimeColumns time, Set<Integer> wanted, List<Integer> labelled) {
            labelled.forEach(column -> labels.put(column, new LabelColumn()));
            this.header = header;
            this.time = time;
            this.wanted = List.copyOf(wanted);
            numbers = wanted.stream().map(column -> new NumberColumn()).toList();
            numbered = !time.isDated() && !wanted.contains(0) && Header.isCounting(header.cells(0));
        }

        /** The same first heading with other names after it, as where daily values follow the hourly ones. */
        boolean startsAnotherTable(Row row) {
            return time.date() >= 0
                    && row.cells().size() > 1
                    && !header.name(time.date()).isEmpty()
                    && row.cell(time.date()).equals(header.name(time.date()))
                    && !headings.contains(row.cells());
        }

        void accept(Row row) {
            long stamp = time.isDated() ? time.read(row) : 0;
            double[] values = new double[wanted.size()];
            try {
                if (stamp == StampText.NONE) {
                    throw InputException.of("import.table.badDate", row.line(), Cells.quoted(time.textOf(row)));
                }
                if (!time.isDated()) {
                    requireData(row);
                }
                Arrays.setAll(values, i -> value(row, wanted.get(i)));
            } catch (InputException e) {
                if (headings.contains(row.cells())) {
                    return;
                }
                pending = pending == null ? e : pending;
                if ((time.isDated() && stamp != StampText.NONE) || ++footerRows > MAX_FOOTER_ROWS) {
                    throw pending;
                }
                return;
            }
            if (pending != null) {
                throw pending;
            }
            if (++count > Limits.ROWS) {
                throw Limits.tooManyRows();
            }
            if ((long) count * wanted.size() > Limits.VALUES) {
                throw Limits.exceeded(Message.error("import.limit.readings", Amount.of(Limits.VALUES)));
            }
            if (time.isDated()) {
                stamps.add(stamp);
            } else if (time.tellsTimeOfDay()) {
                stamps.add(time.withTimeOfDay(0, row));
            }
            labels.forEach((column, texts) -> texts.add(row.cell(column)));
            lines.add(row.line());
            for (int i = 0; i < values.length; i++) {
                numbers.get(i).add(row.cell(wanted.get(i)), values[i]);
            }
        }

        private void requireData(Row row) {
            boolean labelled = !Cells.isData(row.cell(0))
                    && !Cells.isMissing(row.cell(0))
                    && Cells.isData(header.sample().get(0).cell(0));
            if ((labelled && !wanted.contains(0)) || (numbered && row.cell(0).isEmpty())) {
                throw InputException.of("import.table.strayLabel", row.line(), Cells.quoted(row.cell(0)));
            }
            if (row.cells().size() > header.names().size()) {
                throw InputException.of("import.table.extraCells", row.line());
            }
        }

        private double value(Row row, int column) {
            try {
                return NumberColumn.parse(row.cell(column));
            } catch (InputException e) {
                String name = Cells.quoted(header.label(column));
                String cell = Cells.quoted(row.cell(column));
                throw new InputException(Message.error("import.table.badNumber", row.line(), name, cell), e);
            }
        }

        RawTable finish(Optional<Character> chosenMark, boolean pointIsDecimal) {
            if (count == 0) {
                throw pending != null ? pending : InputException.of("import.table.noRows");
            }
            List<Character> marks = numbers.stream()
                    .flatMap(column -> column.decimalMark().stream())
                    .distinct()
                    .toList();
            Optional<Character> commonMark = marks.size() == 1 ? Optional.of(marks.get(0)) : Optional.empty();
            Map<Integer, double[]> columns = new HashMap<>();
            for (int i = 0; i < wanted.size(); i++) {
                NumberColumn column = numbers.get(i);
                Optional<Character> mark = chosenMark.or(column::decimalMark).or(() -> commonMark);
                columns.put(wanted.get(i), column.finish(mark, pointIsDecimal));
            }
            RawTable table = new RawTable(new long[stamps.size()], new int[count], columns, labels);
            stamps.drain((row, stamp) -> table.stamps[row] = stamp);
            lines.drain((row, line) -> table.lines[row] = (int) line);
            return table;
        }
    }
}
