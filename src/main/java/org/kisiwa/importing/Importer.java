package org.kisiwa.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.RiverNames;
import org.kisiwa.importing.cell.Vocabulary;
import org.kisiwa.importing.column.Channel;
import org.kisiwa.importing.column.ColumnMapper;
import org.kisiwa.importing.format.Formats;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.FileFormat;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Preamble;
import org.kisiwa.importing.table.Rows;
import org.kisiwa.importing.time.TimeColumns;
import org.kisiwa.io.FileProblems;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Names;

/** Reads a weather or load file of any supported format. Every failure is an {@link InputException} that names the file. */
public final class Importer {
    /**
     * A file's first rows as they are understood, to show beside a question about them.
     *
     * @param choices what a quantity can be taken from: the columns, or the rows of a table of monthly means
     * @param taken the choice for each quantity, where that is settled
     */
    public record Preview(
            FileFormat format,
            List<String> columns,
            List<List<String>> rows,
            List<String> sheets,
            boolean monthly,
            List<String> choices,
            Map<Quantity, String> taken) {}

    private interface Job<T> {
        T on(Rows rows, Preamble preamble, Layout layout) throws IOException;
    }

    private Importer() {}

    public static ImportResult read(Path file, ImportOptions options) {
        return with(file, options, (rows, preamble, layout) -> {
            return layout.monthly
                    ? NasaMonthly.read(rows, preamble, layout, options)
                    : new YearReader(rows, layout, options).read(preamble.fileName());
        });
    }

    public static Preview preview(Path file, ImportOptions options) {
        return with(file, options, (rows, preamble, layout) -> {
            List<Integer> columns =
                    IntStream.range(0, layout.header.names().size()).boxed().toList();
            List<String> labels = columns.stream().map(layout.header::label).toList();
            List<List<String>> sample = layout.header.sample().stream()
                    .limit(24)
                    .map(row -> columns.stream().map(row::cell).toList())
                    .toList();
            List<String> choices = layout.monthly ? NasaMonthly.parameters(rows, layout.header) : labels;
            return new Preview(
                    layout.format, labels, sample, rows.sheets(), layout.monthly, choices, taken(layout, options));
        });
    }

    private static Map<Quantity, String> taken(Layout layout, ImportOptions options) {
        try {
            return layout.monthly
                    ? Map.of()
                    : new ColumnMapper(layout, TimeColumns.find(layout.header), options)
                            .channels().stream().collect(Collectors.toMap(Channel::quantity, Channel::label));
        } catch (InputException unsettled) {
            // Reading the file asks the same question.
            return Map.of();
        }
    }

    /** What a file seems to be, for one that was dropped on the window. */
    public static ImportOptions.Kind kindOf(Path file) {
        Preview preview = preview(file, ImportOptions.of(ImportOptions.Kind.WEATHER));
        boolean river = preview.taken().containsKey(Quantity.RIVER_FLOW)
                || preview.columns().stream().anyMatch(RiverNames::suggests);
        boolean known = preview.format() != FileFormat.TABLE && preview.format() != FileFormat.HOMER;
        Predicate<Quantity> named =
                quantity -> preview.columns().stream().anyMatch(column -> Vocabulary.names(quantity, column));
        if (river
                && preview.taken().keySet().stream().allMatch(Quantity.RIVER_FLOW::equals)
                && Arrays.stream(Quantity.values()).filter(named).allMatch(Quantity.RIVER_FLOW::equals)) {
            return ImportOptions.Kind.FLOW;
        }
        List<Quantity> weather = ImportOptions.Kind.WEATHER.quantities();
        boolean namesOnlyWeather =
                !named.test(Quantity.LOAD) && weather.stream().anyMatch(named);
        return known || namesOnlyWeather ? ImportOptions.Kind.WEATHER : ImportOptions.Kind.LOAD;
    }

    /** A neighbouring station's wind, with its own gaps left open. */
    static double[] neighbourWind(Path file, ImportOptions options) {
        return with(file, options, (rows, preamble, layout) -> new YearReader(rows, layout, options).windWithGaps());
    }

    private static <T> T with(Path file, ImportOptions options, Job<T> job) {
        try {
            Rows rows = Rows.open(file, options).cancellable();
            Preamble preamble = new Preamble(rows.head(), Names.excerpt(String.valueOf(file.getFileName()), 200));
            return job.on(rows, preamble, Formats.recognise(preamble, options.kind()));
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }
}
