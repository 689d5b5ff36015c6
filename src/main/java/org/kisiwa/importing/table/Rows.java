package org.kisiwa.importing.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** A file as rows of cells, read afresh on each pass so that its size does not matter. */
public interface Rows {
    /** Hands over each row, blank ones too, until the visitor returns false. */
    void scan(Predicate<Row> visitor) throws IOException;

    /** Whether a point can only be a decimal mark, as in a workbook or where commas separate the cells. */
    boolean pointIsDecimal();

    default List<String> sheets() {
        return List.of();
    }

    /**
     * Recognises the container by its content, whatever the file is called.
     *
     * @param progress is told the share of a text file that a scan has passed
     */
    static Rows open(Path file, ImportOptions options, DoubleConsumer progress) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(1 << 18);
        }
        if (!Files.isRegularFile(file)) {
            throw InputException.of("import.file.pipe");
        }
        if (Files.size(file) > (long) Limits.MEGABYTES << 20) {
            throw Limits.exceeded(Message.error("import.limit.size", Limits.MEGABYTES));
        }
        String magic = new String(start, 0, Math.min(4, start.length), StandardCharsets.ISO_8859_1);
        if (magic.equals("PK\3\4")) {
            return new XlsxRows(file, options.get(ImportOption.SHEET));
        }
        if (magic.startsWith("\320\317")) {
            throw InputException.of("import.file.oldExcel");
        }
        if (magic.startsWith("\37\213")) {
            throw InputException.of("import.file.compressed");
        }
        Charset charset = TextRows.charsetOf(start);
        String text = new String(start, charset).replace("\uFEFF", "");
        if (text.indexOf(0) >= 0) {
            throw InputException.of("import.file.binary");
        }
        if (text.stripLeading().startsWith("{") || text.stripLeading().startsWith("[[")) {
            return new PvgisJsonRows(file, charset);
        }
        Limits.requireFewLines(file);
        return new TextRows(file, charset, text, progress);
    }

    /** The same rows, whose scan ends with a {@link CancellationException} once its thread is interrupted. */
    default Rows cancellable() {
        return reshaped(row -> {
            Limits.stopIfCancelled();
            return List.of(row);
        });
    }

    /** The rows that {@code change} makes of each of these. */
    default Rows reshaped(Function<Row, List<Row>> change) {
        Rows source = this;
        return new Rows() {
            @Override
            public void scan(Predicate<Row> visitor) throws IOException {
                source.scan(row -> {
                    for (Row made : change.apply(row)) {
                        if (!visitor.test(made)) {
                            return false;
                        }
                    }
                    return true;
                });
            }

            @Override
            public boolean pointIsDecimal() {
                return source.pointIsDecimal();
            }

            @Override
            public List<String> sheets() {
                return source.sheets();
            }
        };
    }

    /** The first rows that are not blank. */
    default List<Row> head() throws IOException {
        List<Row> head = new ArrayList<>();
        scan(row -> (row.isBlank() || head.add(row)) && head.size() < 150 && row.line() < 10_000);
        if (head.isEmpty()) {
            throw InputException.of("import.file.empty");
        }
        return head;
    }
}
