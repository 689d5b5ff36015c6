package org.kisiwa.importing.time;

import java.util.Arrays;
import java.util.Optional;
import org.kisiwa.data.Coordinates;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.FileFormat;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.site.CivilTime;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherPlace;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;

/**
 * The site's standard time, and how far the file's stamps must move to be in it.
 *
 * @param siteOffsetH NaN where nothing tells
 */
public record Zones(double siteOffsetH, double shiftH) {
    private static final Range OFFSETS = SiteInputs.UTC_OFFSET_H.range();

    /** The site's time is the user's word, else the file's, else the project's, else that of the clocks at its coordinates. */
    public static Zones of(Layout layout, double carriedOffsetH, boolean headedUtc, ImportOptions options) {
        double stampH = options.number(ImportOption.STAMP_OFFSET, OFFSETS)
                .orElse(first(carriedOffsetH, layout.stampOffsetH, headedUtc ? 0 : Double.NaN));
        double siteLongitude = options.site().get(SiteInputs.LONGITUDE).orElse(Double.NaN);
        Optional<Coordinates> site = Place.coordinatesIn(options.site());
        // A weather model's nearest point may lie across a border, so the site's own coordinates come first.
        Optional<Coordinates> place = Coordinates.ifKnown(layout.latitude, layout.longitude)
                .filter(file -> site.isEmpty() || WeatherPlace.areApart(file, site.get()))
                .or(() -> site);
        double civilH = place.map(CivilTime::offsetH).orElse(Double.NaN);
        boolean otherClocks = site.isPresent() && CivilTime.offsetH(site.get()) != civilH;
        double ofProject = otherClocks || Math.abs(siteLongitude - layout.longitude) > Place.SAME_ZONE_DEGREES
                ? Double.NaN
                : options.site().get(SiteInputs.UTC_OFFSET_H).orElse(Double.NaN);
        double siteH = options.number(ImportOption.UTC_OFFSET, OFFSETS)
                .orElse(first(layout.siteOffsetH, carriedOffsetH == 0 ? Double.NaN : carriedOffsetH, ofProject));
        if (Double.isNaN(siteH) && (layout.monthly || !Double.isNaN(stampH) || isTableWithPlace(layout))) {
            siteH = first(civilH, Place.nominalOffsetH(first(layout.longitude, siteLongitude)));
            if (place.isPresent()) {
                layout.notes.add(byPlace(civilH));
            } else if (!Double.isNaN(siteH)) {
                layout.notes.add(Message.warning("import.zone.byLongitude", name(siteH)));
            } else if (!Double.isNaN(stampH)) {
                layout.notes.add(Message.warning("import.zone.unknown", name(stampH)));
            }
        }
        double shiftH = first(siteH - stampH, 0);
        if (shiftH != 0 && !layout.monthly && !layout.stampOffsetInDoubt) {
            layout.notes.add(Message.warning("import.zone.moved", name(stampH), name(siteH)));
        }
        return new Zones(siteH, shiftH);
    }

    /** Its stamps may be in any zone, so the sun must check the zone and cannot also supply it. */
    private static boolean isTableWithPlace(Layout layout) {
        return layout.format == FileFormat.TABLE
                && Coordinates.ifKnown(layout.latitude, layout.longitude).isPresent();
    }

    /** Says which zone was taken from the map. */
    public static Message byPlace(double offsetH) {
        return Message.warning("import.zone.byPlace", name(offsetH));
    }

    public static String name(double offsetH) {
        return offsetH == 0 ? "UTC" : "UTC" + (offsetH > 0 ? "+" : "") + Numbers.plain(offsetH);
    }

    /** The first that is a number. */
    static double first(double... values) {
        return Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .findFirst()
                .orElse(Double.NaN);
    }
}
