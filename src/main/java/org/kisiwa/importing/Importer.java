package org.kisiwa.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.RiverNames;
import org.kisiwa.importing.cell.Vocabulary;
import org.kisiwa.importing.format.Formats;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.FileFormat;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Preamble;
import org.kisiwa.importing.table.Rows;
import org.kisiwa.io.FileProblems;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;

/** Reads a weather or load file of any supported format. Every failure is an {@link InputException} that names the file. */
public final class Importer {
    /**
     * A file's first rows as they are understood, to show beside a question about them.
     *
     * @param choices what a quantity can be taken from: the columns, or the rows of a table of monthly means
     * @param taken the choice for each quantity, where that is settled
     * @param uses what each column is read as, by its number from 0; one that is not read is absent
     * @param parts the columns that are added up to a load, where that is settled
     */
    public record Preview(
            FileFormat format,
            List<String> columns,
            List<List<String>> rows,
            List<String> sheets,
            boolean monthly,
            List<String> choices,
            Map<Quantity, String> taken,
            Map<Integer, Text> uses,
            List<String> parts) {}

    private interface Job<T> {
        T on(Rows rows, Preamble preamble, Layout layout) throws IOException;
    }

    private Importer() {}

    public static ImportResult read(Path file, ImportOptions options) {
        return read(file, options, share -> {});
    }

    /** {@code progress} is told the share of a text file that has been read. Interrupting the thread cancels the work. */
    public static ImportResult read(Path file, ImportOptions options, DoubleConsumer progress) {
        return with(file, options, progress, (rows, preamble, layout) -> {
            return layout.monthly
                    ? NasaMonthly.read(rows, preamble, layout, options)
                    : new YearReader(rows, layout, options).read(preamble.fileName());
        });
    }

    public static Preview preview(Path file, ImportOptions options) {
        return with(file, options, share -> {}, (rows, preamble, layout) -> {
            List<Integer> columns = layout.header.columns().boxed().toList();
            List<String> labels = layout.header.labels(columns);
            List<List<String>> sample = layout.header.sample().stream()
                    .limit(24)
                    .map(row -> columns.stream().map(row::cell).toList())
                    .toList();
            ColumnUses uses = ColumnUses.of(layout, options);
            List<String> choices = layout.monthly ? NasaMonthly.parameters(rows, layout.header) : uses.choices();
            return new Preview(
                    layout.format,
                    labels,
                    sample,
                    rows.sheets(),
                    layout.monthly,
                    choices,
                    uses.taken(),
                    uses.uses(),
                    uses.parts());
        });
    }

    /** What a file seems to be, for one that was dropped on the window. */
    public static ImportOptions.Kind kindOf(Path file) {
        Preview preview = preview(file, ImportOptions.of(ImportOptions.Kind.WEATHER));
        boolean river = preview.taken().containsKey(Quantity.RIVER_FLOW)
                || preview.columns().stream().anyMatch(RiverNames::suggests);
        boolean known = preview.format() != FileFormat.TABLE
                && preview.format() != FileFormat.HOMER
                && preview.format() != FileFormat.TOA5;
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
        return with(
                file,
                options,
                share -> {},
                (rows, preamble, layout) -> new YearReader(rows, layout, options).windWithGaps());
    }

    private static <T> T with(Path file, ImportOptions options, DoubleConsumer progress, Job<T> job) {
        try {
            Rows rows = Rows.open(file, options, progress).cancellable();
            Preamble preamble = new Preamble(rows.head(), Names.excerpt(String.valueOf(file.getFileName()), 200));
            Layout layout = Formats.recognise(preamble, options.kind());
            return job.on(rows.reshaped(layout.reshape), preamble, layout);
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }
}
