package org.kisiwa.importing.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.RiverNames;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.cell.Vocabulary;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.shape.Shapes;
import org.kisiwa.importing.table.FileFormat;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Preamble;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** Recognises a file's format by its content. */
public final class Formats {
    private static final List<Function<Preamble, Optional<Layout>>> WEATHER = List.of(
            TypicalYearFormats::epw,
            TypicalYearFormats::tmy3,
            TypicalYearFormats::tmy2,
            TypicalYearFormats::nsrdb,
            TypicalYearFormats::pvWatts,
            ServiceFormats::pvgis,
            ServiceFormats::nasaPower,
            ServiceFormats::ninja,
            ServiceFormats::openMeteo,
            ServiceFormats::era5);

    private Formats() {}

    public static Layout recognise(Preamble preamble, ImportOptions.Kind kind) {
        Optional<Layout> weather = WEATHER.stream()
                .flatMap(format -> format.apply(preamble).stream())
                .findFirst();
        if (weather.isPresent() && kind == ImportOptions.Kind.LOAD) {
            throw InputException.of("import.load.isWeather", weather.get().format);
        }
        Predicate<String> known = name ->
                Vocabulary.namesAnything(name) || (kind == ImportOptions.Kind.FLOW && RiverNames.suggests(name));
        if (weather.isPresent()) {
            return weather.get();
        }
        Layout layout = Shapes.unrolled(preamble)
                .filter(any -> kind != ImportOptions.Kind.FLOW)
                .orElseGet(() -> Shapes.withTypicalDays(table(preamble, Header.find(preamble.rows(), known), kind)));
        HeaderFacts.take(preamble, layout, kind);
        if (kind != ImportOptions.Kind.LOAD) {
            takeFlowUnit(preamble, layout);
        }
        return layout;
    }

    /** A gauge's export may state its unit in a line above the table, such as "Unit of measure: m³/s". */
    private static void takeFlowUnit(Preamble preamble, Layout layout) {
        Header header = layout.header;
        List<String> stated = preamble.rows().stream()
                .filter(row -> row.line() < header.firstLine() && !row.cells().equals(header.names()))
                .map(row -> Cells.words(String.join(" ", row.cells())))
                .filter(words -> words.matches("unit(e|s)? .*"))
                .flatMap(words -> Units.find(Quantity.RIVER_FLOW, words).stream())
                .map(Units.Scale::symbol)
                .distinct()
                .toList();
        for (int column = 0; stated.size() == 1 && column < header.names().size(); column++) {
            String name = header.name(column);
            boolean unitless = !RiverNames.hasUnit(name) && !name.matches(".*[(\\[/].*");
            if (unitless && (RiverNames.suggests(name) || RiverNames.isNeutral(name))) {
                layout.units.put(column, stated.get(0));
            }
        }
    }

    private static Layout table(Preamble file, Header header, ImportOptions.Kind kind) {
        if (file.has("^toa5 ")) {
            // A Campbell logger stamps each record when it has finished it.
            Layout layout = new Layout(FileFormat.TOA5, header);
            layout.stamp = Layout.Stamp.END;
            return layout;
        }
        if (!header.hasNames() && header.names().size() == 1) {
            Layout layout = new Layout(FileFormat.HOMER, header);
            if (kind == ImportOptions.Kind.LOAD) {
                layout.units.put(0, "kW");
                layout.notes.add(Message.warning("import.homer.unit"));
            }
            return layout;
        }
        List<String> names = header.names();
        if (kind == ImportOptions.Kind.LOAD
                && names.size() > 1
                && names.get(0).isEmpty()
                && Header.isCounting(header.cells(0))
                && names.stream().skip(1).allMatch(name -> name.matches("\\d+"))) {
            return generated(header);
        }
        Layout layout = new Layout(FileFormat.TABLE, header);
        if (header.indexOf(".*degrees celsius.*") >= 0
                && header.indexOf("timestamp") >= 0
                && header.indexOf("windspeed.*") >= 0) {
            layout.notes.add(Message.warning("import.tahmo.check"));
        }
        return layout;
    }

    /** RAMP and MicroGridsPy both write watts under numbered columns, and differ in their step. */
    private static Layout generated(Header header) {
        Layout layout = new Layout(header.names().size() > 2 ? FileFormat.MICROGRIDSPY : FileFormat.RAMP, header);
        IntStream.range(1, header.names().size()).forEach(column -> layout.units.put(column, "W"));
        layout.columns.put(Quantity.LOAD, List.of(1));
        layout.stepMinutes = 1;
        layout.notes.add(Message.warning("import.generated.unit"));
        if (header.names().size() > 2) {
            layout.notes.add(Message.warning("import.generated.years"));
        }
        return layout;
    }
}
