package org.kisiwa.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.text.Choice;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Small files for the readers' tests. */
final class Tables {
    static final LocalDateTime START = LocalDateTime.of(2019, 1, 1, 0, 0);

    private Tables() {}

    /** Lines for each of {@code count} steps from a start. */
    static String rows(LocalDateTime start, int count, int stepMinutes, Function<LocalDateTime, String> row) {
        return IntStream.range(0, count)
                .mapToObj(i -> row.apply(start.plusMinutes((long) i * stepMinutes)))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    static String year(Function<LocalDateTime, String> row) {
        return rows(START, ModelYear.HOURS, 60, row);
    }

    static String at(LocalDateTime time, String pattern) {
        return time.format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
    }

    /** 500 W/m² in the six hours from 09:00, which is 1,095 kWh/m² a year centred on noon. */
    static int sun(LocalDateTime localStart) {
        return localStart.getHour() >= 9 && localStart.getHour() < 15 ? 500 : 0;
    }

    /** A load that tells its own date and hour. */
    static double kw(LocalDateTime time) {
        return 1000 * time.getMonthValue() + 30 * time.getDayOfMonth() + 23.5 - time.getHour();
    }

    static Series expectedLoad() {
        return Series.generate(ModelYear.HOURS, hour -> kw(START.plusHours(hour)));
    }

    /** Options are such as "unit=W year=2020". */
    static ImportOptions options(ImportOptions.Kind kind, String options) {
        ImportOptions result = ImportOptions.of(kind);
        for (String each : options.isEmpty() ? new String[0] : options.split(" ")) {
            result = result.with(
                    Choice.parse("", List.of(ImportOption.values()), each.split("=", 2)[0]), each.split("=", 2)[1]);
        }
        return result;
    }

    static ImportResult read(Path folder, ImportOptions.Kind kind, String text, String options) throws IOException {
        return Importer.read(Files.writeString(folder.resolve("data.txt"), text), options(kind, options));
    }

    static ImportResult weather(Path folder, String text, String options) throws IOException {
        return read(folder, ImportOptions.Kind.WEATHER, text, options);
    }

    static ImportResult load(Path folder, String text, String options) throws IOException {
        return read(folder, ImportOptions.Kind.LOAD, text, options);
    }

    static Series hours(ImportResult load) {
        return load.hours(Quantity.LOAD).orElseThrow();
    }
}
