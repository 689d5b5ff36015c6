package org.kisiwa.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.kisiwa.io.AtomicFile;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/** Writes tables so that a spreadsheet shows them as they are. */
public enum Csv {
    /** Commas between cells, and a decimal point. */
    COMMA(',', '.'),
    /** For spreadsheets that are set to French, Portuguese or German. */
    SEMICOLON(';', ','),
    /** For the clipboard. */
    TAB('\t', '.'),
    TAB_DECIMAL_COMMA('\t', ',');

    private static final Pattern FORMULA = Pattern.compile("^\\s*[=+\\-@]|^[\\t\\r]");

    private final char separator;
    private final char decimalMark;

    Csv(char separator, char decimalMark) {
        this.separator = separator;
        this.decimalMark = decimalMark;
    }

    public String text(DataTable table) {
        StringWriter out = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(out)) {
            csv.writeRecord(table.headings().stream().map(this::cell).toList());
            table.rows()
                    .forEach(row -> csv.writeRecord(row.stream().map(this::cell).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** UTF-8. Excel needs a byte-order mark to read accents, and scripts trip over it, so only files with accents get one. */
    public byte[] bytes(DataTable table) {
        String text = text(table);
        return (text.chars().allMatch(c -> c < 128) ? text : '\uFEFF' + text).getBytes(StandardCharsets.UTF_8);
    }

    public void write(DataTable table, Path file) {
        byte[] bytes = bytes(table);
        AtomicFile.write(file, out -> out.write(bytes));
    }

    private String cell(Object value) {
        if (value instanceof Number number) {
            double figure = number.doubleValue();
            // Traces far below any meter's reach are rounding, and would print as long runs of zeros.
            double shown = Math.abs(figure) < 1e-11 ? 0 : figure;
            return Double.isFinite(figure) ? Numbers.plain(shown).replace('.', decimalMark) : "";
        }
        String text = value instanceof Text words ? Wording.KEYS.of(words) : value.toString();
        return FORMULA.matcher(text).find() ? "'" + text : text;
    }
}
