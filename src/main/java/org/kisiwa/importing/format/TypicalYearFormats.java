package org.kisiwa.importing.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.table.FileFormat;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Preamble;
import org.kisiwa.importing.table.Row;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** The formats of building and solar simulators, which are in local standard time. */
final class TypicalYearFormats {
    /** A TMY2 station's zone, latitude, longitude and elevation, which end its first line. */
    private static final Pattern TMY2_STATION = Pattern.compile(
            "\\d{5} .* (-?\\d{1,2}) ([ns]) +(\\d{1,2}) +(\\d{1,2}) ([ew]) +(\\d{1,3}) +(\\d{1,2}) +(-?\\d+)");

    private static final int TMY2_WIND_END = 97;

    private TypicalYearFormats() {}

    static Optional<Layout> epw(Preamble file) {
        int at = file.indexOf("^location ");
        int periods = file.indexOf("^data periods");
        if (at < 0 || periods < 0) {
            return Optional.empty();
        }
        // The minute field is 0 in some files and 60 in others for the same meaning, so it counts only below hourly.
        boolean hourly = !(Cells.setting(file.rows().get(periods).cell(2)) > 1);
        List<String> names = new ArrayList<>(Collections.nCopies(22, ""));
        names.set(0, "Year");
        names.set(1, "Month");
        names.set(2, "Day");
        names.set(3, "Hour");
        names.set(4, hourly ? "" : "Minute");
        names.set(6, "Dry bulb (C)");
        names.set(13, "GHI (W/m2)");
        names.set(21, "Wind speed (m/s)");
        Layout layout = new Layout(
                FileFormat.EPW,
                Header.of(names, file.rows().subList(periods + 1, file.rows().size())));
        place(layout, file.rows().get(at), 6, 7, 8, 9);
        layout.assumeWindHeight(10);
        double offsetH = file.number("irradiance time offset \\(h\\)");
        if (!Double.isNaN(offsetH)) {
            // PVGIS names the site's zone in the header, and has been seen to leave the rows in UTC.
            layout.stampOffsetH = 0;
            layout.stampOffsetInDoubt = true;
            layout.stamp = Layout.Stamp.INSTANT;
            layout.instantAfterH = offsetH;
        }
        return Optional.of(layout);
    }

    static Optional<Layout> tmy3(Preamble file) {
        int at = file.indexOf("^date \\(mm/dd/yyyy\\) time \\(hh:mm\\)");
        if (at < 1) {
            return Optional.empty();
        }
        Layout layout = new Layout(FileFormat.TMY3, Header.at(file.rows(), at));
        place(layout, file.rows().get(at - 1), 4, 5, 3, 6);
        layout.assign(Quantity.GHI, "ghi w m ?2");
        layout.assumeWindHeight(10);
        return Optional.of(layout);
    }

    static Optional<Layout> tmy2(Preamble file) {
        Matcher station = TMY2_STATION.matcher(file.rows().get(0).text());
        if (!station.matches()
                || file.rows().size() < 2
                || !file.rows().get(1).cell(0).matches("\\d{20}.{80,}")) {
            return Optional.empty();
        }
        List<String> names = List.of("Year", "Month", "Day", "Hour", "GHI (W/m2)", "Dry bulb (C)", "Wind speed (m/s)");
        List<Row> sample =
                file.rows().stream().skip(1).map(TypicalYearFormats::tmy2Fields).toList();
        Layout layout = new Layout(FileFormat.TMY2, Header.of(names, sample));
        IntToDoubleFunction number = group -> Double.parseDouble(station.group(group));
        layout.reshape = row -> List.of(tmy2Fields(row));
        layout.latitude =
                (station.group(2).equals("s") ? -1 : 1) * (number.applyAsDouble(3) + number.applyAsDouble(4) / 60);
        layout.longitude =
                (station.group(5).equals("w") ? -1 : 1) * (number.applyAsDouble(6) + number.applyAsDouble(7) / 60);
        layout.elevationM = number.applyAsDouble(8);
        layout.siteOffsetH = number.applyAsDouble(1);
        layout.stampOffsetH = layout.siteOffsetH;
        layout.stamp = Layout.Stamp.END;
        layout.assumeWindHeight(10);
        return Optional.of(layout);
    }

    /** The fields have fixed places, here counted without the line's leading space. A short line is left for the reader to report. */
    private static Row tmy2Fields(Row row) {
        String line = row.cell(0);
        if (line.length() < TMY2_WIND_END) {
            return row;
        }
        return Row.of(
                row.line(),
                List.of(
                        "19" + line.substring(0, 2),
                        line.substring(2, 4),
                        line.substring(4, 6),
                        line.substring(6, 8),
                        line.substring(16, 20),
                        tenths(line.substring(66, 70)),
                        tenths(line.substring(94, TMY2_WIND_END))));
    }

    /** A field of nines is a gap. */
    private static String tenths(String field) {
        return field.matches("9+")
                ? ""
                : field.substring(0, field.length() - 1) + "." + field.charAt(field.length() - 1);
    }

    private static void place(Layout layout, Row row, int latitude, int longitude, int offset, int elevation) {
        layout.latitude = Cells.setting(row.cell(latitude));
        layout.longitude = Cells.setting(row.cell(longitude));
        layout.siteOffsetH = Cells.setting(row.cell(offset));
        layout.stampOffsetH = layout.siteOffsetH;
        layout.elevationM = Cells.setting(row.cell(elevation));
        layout.stamp = Layout.Stamp.END;
    }

    static Optional<Layout> nsrdb(Preamble file) {
        int at = file.indexOf("^(?=.*\\blatitude\\b)(?=.*\\btime zone\\b)(?!.*utc_offset)");
        if (at < 0
                || at + 2 >= file.rows().size()
                || !file.rows().get(at + 2).text().contains("month")) {
            return Optional.empty();
        }
        Layout layout = new Layout(FileFormat.NSRDB, Header.at(file.rows(), at + 2));
        layout.latitude = Cells.setting(file.under(at, "latitude"));
        layout.longitude = Cells.setting(file.under(at, "longitude"));
        layout.elevationM = Cells.setting(file.under(at, "elevation"));
        layout.stampOffsetH = Cells.setting(file.under(at, "time zone"));
        double local = Cells.setting(file.under(at, "local time zone"));
        layout.siteOffsetH = Double.isNaN(local) && layout.stampOffsetH != 0 ? layout.stampOffsetH : local;
        layout.stamp = layout.header.indexOf("minute") < 0 ? Layout.Stamp.UNSTATED : Layout.Stamp.INSTANT;
        layout.unit("ghi", "W/m2");
        layout.unit("temperature|tdry", "C");
        layout.unit("wind speed|wspd", "m/s");
        layout.assumeWindHeight(file.under(at, "source").equalsIgnoreCase("nsrdb") ? 2 : 10);
        return Optional.of(layout);
    }

    static Optional<Layout> pvWatts(Preamble file) {
        if (!file.has("^pvwatts")) {
            return Optional.empty();
        }
        Layout layout = new Layout(FileFormat.PVWATTS, file.headerAt("^month day hour"));
        layout.latitude = file.number("^lat\\w* \\((?:dd|deg n)\\)");
        double west = file.number("^long\\w* \\(deg w\\)");
        layout.longitude = Double.isNaN(west) ? file.number("^(?:long\\w*|lng) \\((?:dd|deg e)\\)") : -west;
        layout.elevationM = file.number("^elev\\w* \\(m\\)");
        layout.stamp = Layout.Stamp.START;
        layout.assign(Quantity.GHI, "diffuse irradiance.*");
        layout.beamColumn = layout.header.indexOf("beam irradiance.*");
        if (layout.beamColumn < 0) {
            throw InputException.of("import.pvWatts.noBeam");
        }
        layout.notes.add(Message.warning("import.pvWatts.rebuilt"));
        // NSRDB's weather is named by the coordinates of its cell, and a station's by its town.
        layout.assumeWindHeight(file.has("nsrdb|^(location|weather data source)\\W+lat\\W+l(ng|on)") ? 2 : 10);
        return Optional.of(layout);
    }
}
