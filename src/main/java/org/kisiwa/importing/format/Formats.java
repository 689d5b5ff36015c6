package org.kisiwa.importing.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Preamble;
import org.kisiwa.text.InputException;

/** Recognises a file's format by its content. */
public final class Formats {
    private static final List<Function<Preamble, Optional<Layout>>> WEATHER = List.of(
            TypicalYearFormats::epw,
            TypicalYearFormats::tmy3,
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
            throw new InputException(
                    "It is a weather file (" + weather.get().format + "), and holds no load. Import it as weather.");
        }
        return weather.orElseGet(() -> table(Header.find(preamble.rows()), kind));
    }

    private static Layout table(Header header, ImportOptions.Kind kind) {
        if (!header.hasNames() && header.names().size() == 1) {
            Layout layout = new Layout("HOMER text", header);
            if (kind == ImportOptions.Kind.LOAD) {
                layout.units.put(0, "kW");
                layout.notes.add("The file states no unit. It is read as mean kW, as HOMER would.");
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
        Layout layout = new Layout("Table", header);
        if (header.indexOf(".*degrees celsius.*") >= 0
                && header.indexOf("timestamp") >= 0
                && header.indexOf("windspeed.*") >= 0) {
            layout.notes.add(
                    "This looks like a TAHMO export. Those are usually in UTC, with the wind measured at 2 m: check both.");
        }
        return layout;
    }

    /** RAMP and MicroGridsPy both write watts under numbered columns, and differ in their step. */
    private static Layout generated(Header header) {
        Layout layout = new Layout(header.names().size() > 2 ? "MicroGridsPy" : "RAMP or MicroGridsPy", header);
        IntStream.range(1, header.names().size()).forEach(column -> layout.units.put(column, "W"));
        layout.columns.put(Quantity.LOAD, List.of(1));
        layout.stepMinutes = 1;
        layout.notes.add(
                "The file states no unit. It is read as watts, which these tools write; their household files are for 100 households.");
        if (header.names().size() > 2) {
            layout.notes.add("It has a column for each project year. The first is read unless another is chosen.");
        }
        return layout;
    }
}
