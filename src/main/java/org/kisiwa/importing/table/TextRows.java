package org.kisiwa.importing.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** Delimited text in any of the encodings and dialects that spreadsheets write. */
final class TextRows implements Rows {
    /** Stands for "no separator": it occurs in no text, so each line is one cell. */
    private static final char NONE = '\u001F';

    private static final char SPACES = ' ';
    private static final int SAMPLE_LINES = 200;
    private static final Pattern DATE = Pattern.compile("\\d[-/.]\\w{1,3}[-/.]\\d|\\d:\\d\\d");

    private final Path file;
    private final Charset charset;
    private final char separator;
    private final DoubleConsumer progress;

    TextRows(Path file, Charset charset, String start, DoubleConsumer progress) {
        this.progress = progress;
        this.file = file;
        this.charset = charset;
        separator = separatorOf(start.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .toList());
    }

    /** Digits are the same in every legacy code page, so Windows-1252 serves for them all. */
    static Charset charsetOf(byte[] start) {
        String mark = new String(start, 0, Math.min(4, start.length), StandardCharsets.ISO_8859_1);
        if (mark.equals("\377\376\0\0") || mark.equals("\0\0\376\377")) {
            return Charset.forName("UTF-32");
        }
        if (mark.startsWith("\377\376") || mark.matches("(?s)[^\0]\0[^\0]\0")) {
            return StandardCharsets.UTF_16LE;
        }
        if (mark.startsWith("\376\377") || mark.matches("(?s)\0[^\0]\0[^\0]")) {
            return StandardCharsets.UTF_16BE;
        }
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
                .isError();
        return utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    private static char separatorOf(List<String> lines) {
        if (!lines.isEmpty() && lines.get(0).matches("(?i)\"?sep=.\"?")) {
            return lines.get(0).charAt(lines.get(0).indexOf('=') + 1);
        }

        List<String> data = voters(lines).stream()
                .map(line -> line.replaceAll("\"[^\"]*\"", "0.0").strip())
                .toList();
        Predicate<Predicate<String>> most =
                test -> 2 * data.stream().filter(test).count() > data.size();
        for (char candidate : ";\t|".toCharArray()) {
            if (most.test(line -> line.indexOf(candidate) >= 0)) {
                return candidate;
            }
        }
        if (most.test(line -> line.contains(" ")
                && !line.contains(", ")
                && !Cells.isData(line)
                && Arrays.stream(line.split(" +")).allMatch(Cells::isData))) {
            return SPACES;
        }
        return isOneColumnWithCommas(lines, data) ? NONE : ',';
    }

    /** Titles, settings and footers have habits of their own, so only lines that are mostly digits vote, unless the rows are wordy too. */
    private static List<String> voters(List<String> lines) {
        List<String> numeric = lines.stream()
                .filter(line -> line.chars().filter(Character::isDigit).count()
                        > line.chars().filter(Character::isLetter).count())
                .toList();
        List<String> dated = lines.stream().filter(DATE.asPredicate()).toList();
        return dated.size() > 2 * numeric.size() + 3 ? dated : numeric;
    }

    /** "3,6" is one number under a heading of one name, or where there is none and the 3 is no row number. */
    private static boolean isOneColumnWithCommas(List<String> lines, List<String> data) {
        if (data.stream().noneMatch(line -> line.contains(","))
                || !data.stream()
                        .allMatch(
                                line -> line.matches(
                                        "[-+]?([\\d.' \\u00a0\\u202f]+(,\\d+)?|\\d{1,3}(,\\d{3})+(\\.\\d+)?)([eE][-+]?\\d+)?"))) {
            return false;
        }
        Optional<String> heading = lines.stream()
                .takeWhile(line -> !line.strip().equals(data.get(0)))
                .reduce((before, last) -> last);
        if (heading.isPresent()) {
            return !heading.get().replaceAll("\"[^\"]*\"", "").contains(",");
        }
        return !Header.isCounting(
                data.stream().map(line -> line.split(",", 2)[0]).toList());
    }

    @Override
    public boolean pointIsDecimal() {
        return separator == ',' || separator == SPACES;
    }

    /** Opens the text after any byte-order mark, which would hide a quotation mark at its start. */
    private Reader open() throws IOException {
        PushbackReader text = new PushbackReader(new InputStreamReader(counted(), charset));
        int first = text.read();
        if (first >= 0 && first != '\uFEFF') {
            text.unread(first);
        }
        return text;
    }

    private InputStream counted() throws IOException {
        double size = Math.max(1, Files.size(file));
        return new FilterInputStream(Files.newInputStream(file)) {
            private long passed;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                passed += Math.max(0, count);
                progress.accept(Math.min(1, (double) passed / size));
                return count;
            }
        };
    }

    /** Lines that start with # are prose or JSON, whose quotation marks follow no rule of CSV, so they are split plainly. */
    private List<String> cells(CsvRecord record) {
        if (record.isComment()) {
            return List.of(("#" + record.getField(0)).split(Pattern.quote(String.valueOf(separator)), -1));
        }
        return separator == SPACES ? List.of(record.getField(0).strip().split(" +")) : record.getFields();
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        CsvRecordHandler handler = CsvRecordHandler.of(limits -> limits.maxFields(Limits.COLUMNS)
                .maxFieldSize(Limits.LINE_CHARACTERS)
                .maxRecordSize(Limits.LINE_CHARACTERS));
        try (Reader text = open();
                CsvReader<CsvRecord> csv = CsvReader.builder()
                        .commentStrategy(CommentStrategy.READ)
                        .fieldSeparator(separator == SPACES ? NONE : separator)
                        .skipEmptyLines(false)
                        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .trimWhitespacesAroundQuotes(true)
                        .maxBufferSize(2 * Limits.LINE_CHARACTERS)
                        .build(handler, text)) {
            for (CsvRecord record : csv) {
                if (!visitor.test(Row.of(record.getStartingLineNumber(), cells(record)))) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw new InputException(
                    Message.error("import.file.badCsv", Amount.of(Limits.LINE_CHARACTERS), Amount.of(Limits.COLUMNS)),
                    e);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }
}
