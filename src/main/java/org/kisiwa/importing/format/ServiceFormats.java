package org.kisiwa.importing.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.table.FileFormat;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Preamble;
import org.kisiwa.importing.table.Row;
import org.kisiwa.site.Place;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** The downloads of weather services, which are mostly in UTC. */
public final class ServiceFormats {
    private static final Pattern NASA_NAME = Pattern.compile("_(\\d{3})d(\\d+)([NS])_(\\d{3})d(\\d+)([EW])_");

    /** No country's clock is further than this from the sun's. */
    private static final double MAX_ZONE_ERROR_H = 3.1;

    private ServiceFormats() {}

    static Optional<Layout> pvgis(Preamble file) {
        if (!file.has("^latitude \\(decimal degrees\\)")) {
            return Optional.empty();
        }
        Header header = file.headerAt("(^| )time(\\(utc\\))? (?!offset)");
        Layout layout = new Layout(header.indexOf("g h") >= 0 ? FileFormat.PVGIS_TMY : FileFormat.PVGIS_HOURLY, header);
        layout.latitude = file.number("^latitude \\(decimal degrees\\)");
        layout.longitude = file.number("^longitude \\(decimal degrees\\)");
        layout.elevationM = file.number("^elevation \\(m\\)");
        layout.stampOffsetH = 0;
        layout.stamp = Layout.Stamp.INSTANT;
        double offsetH = file.number("^irradiance time offset \\(h\\)");
        layout.instantAfterH = Double.isNaN(offsetH) ? 0 : offsetH;
        List<Integer> plane = Stream.of("g i", "gb i", "gd i", "gr i")
                .map(header::indexOf)
                .filter(column -> column >= 0)
                .toList();
        if (!plane.isEmpty()) {
            layout.columns.put(
                    file.number("^slope") == 0 ? Quantity.GHI : Quantity.PLANE_IRRADIANCE,
                    header.indexOf("g i") >= 0 ? plane.subList(0, 1) : plane);
        }
        Stream.of("g h", "g i", "gb i").forEach(name -> layout.unit(name, "W/m2"));
        layout.unit("t2m", "C");
        layout.unit("ws10m", "m/s");
        double ratedKw = file.number("^nominal power.*\\(kwp\\)");
        if (ratedKw > 0) {
            layout.capacityKw = ratedKw;
            layout.unit("p", "W/kW");
        }
        if (header.indexOf("p") >= 0) {
            layout.notes.add(Message.of("import.pvgis.yield"));
        }
        return Optional.of(layout);
    }

    static Optional<Layout> nasaPower(Preamble file) {
        int end = file.indexOf("^'?-end header-");
        int heading = file.indexOf("^(lat lon )?year mo dy hr |^parameter (year )?(lat lon )?jan feb");
        int at = heading < 0 && end >= 0 ? end + 1 : heading;
        if (at < 0 || at >= file.rows().size()) {
            return Optional.empty();
        }
        Header header = Header.at(file.rows(), at);
        boolean monthly = header.indexOf("parameter") >= 0;
        Layout layout = new Layout(monthly ? FileFormat.NASA_MONTHLY : FileFormat.NASA_HOURLY, header);
        if (!monthly && header.indexOf("hr") < 0) {
            throw InputException.of(header.indexOf("doy|dy") >= 0 ? "import.nasa.daily" : "import.nasa.unknownTable");
        }
        layout.monthly = monthly;
        layout.latitude = file.number("location.*?latitude");
        layout.longitude = file.number("location.*?longitude");
        layout.elevationM = file.number("^elevation.*=");
        Matcher name = NASA_NAME.matcher(file.fileName());
        if (Double.isNaN(layout.latitude) && name.find()) {
            layout.latitude =
                    (name.group(3).equals("S") ? -1 : 1) * Double.parseDouble(name.group(1) + "." + name.group(2));
            layout.longitude =
                    (name.group(6).equals("W") ? -1 : 1) * Double.parseDouble(name.group(4) + "." + name.group(5));
            layout.notes.add(Message.warning("import.nasa.placeFromName"));
        }
        boolean utc = file.has("^dates .* in utc")
                || (!file.has("^dates .* in lst")
                        && file.fileName().toUpperCase(Locale.ROOT).contains("_UTC"));
        layout.stampOffsetH = utc ? 0 : Place.nominalOffsetH(layout.longitude);
        layout.stamp = Layout.Stamp.START;
        layout.assign(Quantity.GHI, "allsky sfc sw dwn");
        layout.assign(Quantity.TEMPERATURE, "t2m");
        for (int column = 0; column < header.names().size(); column++) {
            int index = column;
            nasaUnit(file, header.name(column)).ifPresent(unit -> layout.units.put(index, unit));
        }
        return Optional.of(layout);
    }

    /** The unit in brackets at the end of a parameter's line in the header. */
    public static Optional<String> nasaUnit(Preamble file, String parameter) {
        return file.text("^" + Pattern.quote(parameter.toLowerCase(Locale.ROOT)) + "\\s.*\\(([^()]*)\\)\\s*$");
    }

    static Optional<Layout> ninja(Preamble file) {
        if (!file.has("^# ?renewables\\.ninja")) {
            return Optional.empty();
        }
        Layout layout = new Layout(FileFormat.NINJA, file.headerAt("^(?!#)(.* )?time "));
        layout.latitude = file.number("\"lat");
        layout.longitude = file.number("\"lon");
        layout.stampOffsetH = 0;
        layout.stamp = Layout.Stamp.START;
        layout.siteOffsetH = file.text("local_time in ([\\w/+-]+)")
                .map(Preamble::standardOffsetH)
                .orElse(Double.NaN);
        layout.assign(Quantity.GHI, "radiation surface|irradiance surface|swgdn");
        layout.unit("radiation surface|irradiance surface|swgdn", "W/m2");
        layout.unit("temperature|t2m", "C");
        layout.unit("wind speed", "m/s");
        layout.unit("electricity", "kW/kW");
        layout.windHeightM = file.number("\"height");
        if (layout.header.indexOf("electricity") >= 0) {
            ninjaYield(file, layout);
        }
        return Optional.of(layout);
    }

    private static void ninjaYield(Preamble file, Layout layout) {
        layout.capacityKw = file.number("\"capacity");
        if (!(layout.capacityKw > 0)) {
            throw InputException.of("import.ninja.noCapacity");
        }
        if (!file.has("^# ?renewables\\.ninja wind")) {
            layout.assign(Quantity.PV_YIELD, "electricity");
            layout.notes.add(Message.warning("import.ninja.pvYield"));
        } else if (layout.header.indexOf("wind speed") < 0) {
            layout.assign(Quantity.WIND_YIELD, "electricity");
            layout.notes.add(Message.warning("import.ninja.windYield"));
        } else {
            layout.notes.add(Message.warning("import.ninja.windSpeed"));
        }
    }

    static Optional<Layout> openMeteo(Preamble file) {
        int at = file.indexOf("latitude.*utc_offset_seconds");
        if (at < 0) {
            return Optional.empty();
        }
        if (file.rows().get(at).text().startsWith("location_id")) {
            throw InputException.of("import.openMeteo.places");
        }
        Layout layout = new Layout(FileFormat.OPEN_METEO, hourlyTable(file));
        layout.latitude = Cells.setting(file.under(at, "latitude"));
        layout.longitude = Cells.setting(file.under(at, "longitude"));
        layout.elevationM = Cells.setting(file.under(at, "elevation"));
        layout.stampOffsetH = Cells.setting(file.under(at, "utc offset seconds")) / 3600;
        // The zone is the downloader's choice, and may be on the other side of the world.
        double zoneH = Preamble.standardOffsetH(file.under(at, "timezone"));
        layout.siteOffsetH =
                Math.abs(Math.IEEEremainder(zoneH - layout.longitude / 15, 24)) < MAX_ZONE_ERROR_H ? zoneH : Double.NaN;
        layout.stamp = Layout.Stamp.END;
        layout.assign(Quantity.GHI, "shortwave radiation (?!instant|sum).*");
        if (layout.header.indexOf("shortwave radiation (?!instant|sum).*") < 0
                && layout.header.indexOf("shortwave radiation instant.*") >= 0) {
            layout.stamp = Layout.Stamp.INSTANT;
            layout.assign(Quantity.GHI, "shortwave radiation instant.*");
        }
        layout.assign(Quantity.TEMPERATURE, "temperature 2m.*");
        return Optional.of(layout);
    }

    /** A table of the current weather, with one row, may come first. */
    private static Header hourlyTable(Preamble file) {
        List<Row> rows = file.rows();
        int first = file.indexOf("(^| )time ");
        boolean current = first >= 0
                && first + 3 < rows.size()
                && rows.get(first + 2).cell(0).equals("time");
        return current ? Header.at(rows, first + 2) : file.headerAt("(^| )time ");
    }

    static Optional<Layout> era5(Preamble file) {
        int at = file.indexOf("^(?=.*\\bvalid_time\\b)(?=.*\\b(ssrd|t2m|u10|u100|latitude)\\b)");
        if (at < 0) {
            return Optional.empty();
        }
        Header header = Header.at(file.rows(), at);
        Layout layout = new Layout(FileFormat.ERA5, header);
        layout.latitude = Math.rint(1e4 * Cells.setting(file.under(at, "latitude"))) / 1e4;
        layout.longitude = Math.rint(1e4 * Math.IEEEremainder(Cells.setting(file.under(at, "longitude")), 360)) / 1e4;
        layout.stampOffsetH = 0;
        layout.stamp = Layout.Stamp.END;
        layout.unit("ssrd", "J/m2");
        layout.unit("t2m", "K");
        for (int heightM : new int[] {100, 10}) {
            if (header.indexOf("u" + heightM) >= 0 && header.indexOf("v" + heightM) >= 0) {
                layout.columns.put(
                        Quantity.WIND_SPEED, List.of(header.indexOf("u" + heightM), header.indexOf("v" + heightM)));
                layout.unit("u" + heightM, "m/s");
                layout.windHeightM = heightM;
            }
        }
        return Optional.of(layout);
    }
}
