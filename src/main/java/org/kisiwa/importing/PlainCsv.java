package org.kisiwa.importing;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kisiwa.model.FileProblems;
import org.kisiwa.model.InputException;
import org.kisiwa.model.ModelYear;
import org.kisiwa.model.Numbers;
import org.kisiwa.model.Quantity;
import org.kisiwa.model.Series;
import org.kisiwa.model.Source;

/** Reads the plainest file: a header that names quantities, and 8,760 rows from midnight on 1 January. */
public final class PlainCsv {
    private PlainCsv() {}

    /** Reads those of {@code wanted} that the file has, which must be at least one. */
    public static Map<Quantity, Source> read(Path file, List<Quantity> wanted) {
        String text = new String(FileProblems.readAtMost(file, 64), StandardCharsets.UTF_8).replace("\uFEFF", "");
        List<CsvRecord> rows;
        try {
            rows = CsvReader.builder().ofCsvRecord(text).stream().toList();
        } catch (CsvParseException e) {
            throw new InputException(
                    file + " is not a table with the same columns in every row. Save it as plain CSV.", e);
        }
        List<String> header = rows.isEmpty()
                ? List.of()
                : rows.get(0).getFields().stream()
                        .map(name -> name.strip().toLowerCase(Locale.ROOT))
                        .toList();
        List<Quantity> found = wanted.stream()
                .filter(quantity -> header.contains(quantity.key()))
                .toList();
        if (found.isEmpty()) {
            throw new InputException("%s has none of the columns %s. Name them in its first row."
                    .formatted(file, wanted.stream().map(Quantity::key).toList()));
        }
        if (rows.size() != ModelYear.HOURS + 1) {
            throw new InputException("%s has %d rows of data. Give 8,760, one for each hour of the year."
                    .formatted(file, rows.size() - 1));
        }
        Map<Quantity, Source> sources = new EnumMap<>(Quantity.class);
        for (Quantity quantity : found) {
            Series values = Series.generate(
                    ModelYear.HOURS, hour -> value(file, rows.get(hour + 1), header.indexOf(quantity.key()), quantity));
            sources.put(quantity, new Source.Hourly(values, String.valueOf(file.getFileName())));
        }
        return sources;
    }

    private static double value(Path file, CsvRecord row, int column, Quantity quantity) {
        try {
            double value = Numbers.parse(row.getField(column));
            if (!quantity.range().contains(value)) {
                throw new InputException("it must be " + quantity.range().describe(1) + ".");
            }
            return value;
        } catch (InputException e) {
            throw new InputException(
                    "%s, line %d, %s: %s".formatted(file, row.getStartingLineNumber(), quantity.key(), e.getMessage()),
                    e);
        }
    }
}
