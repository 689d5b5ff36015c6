package org.kisiwa.site;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kisiwa.data.Coordinates;
import org.kisiwa.input.Settings;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** A position on Earth with its standard time. */
public record Place(double latitude, double longitude, double utcOffsetH) {
    /** The time zone of a place this far east or west says nothing about this one's. */
    public static final double SAME_ZONE_DEGREES = 5;

    /** The scenario's place, once both coordinates are known. */
    public static Optional<Place> of(Settings settings) {
        OptionalDouble latitude = settings.get(SiteInputs.LATITUDE);
        OptionalDouble longitude = settings.get(SiteInputs.LONGITUDE);
        if (latitude.isEmpty() || longitude.isEmpty()) {
            return Optional.empty();
        }
        double offsetH = settings.get(SiteInputs.UTC_OFFSET_H).orElse(nominalOffsetH(longitude.getAsDouble()));
        return Optional.of(new Place(latitude.getAsDouble(), longitude.getAsDouble(), offsetH));
    }

    public static Optional<Coordinates> coordinatesIn(Settings settings) {
        return of(settings).map(place -> new Coordinates(place.latitude, place.longitude));
    }

    public static Text describe(Coordinates at) {
        return describe(at.latitude(), at.longitude());
    }

    /** Such as "3.39°S, 37.72°E". */
    public static Text describe(double latitude, double longitude) {
        return Message.of(
                "unit.coordinates",
                Message.of(latitude < 0 ? "unit.south" : "unit.north", degrees(latitude)),
                Message.of(longitude < 0 ? "unit.west" : "unit.east", degrees(longitude)));
    }

    private static Amount degrees(double value) {
        return Amount.plain(Math.round(Math.abs(value) * 1e4) / 1e4);
    }

    /** Sets the coordinates. The time zone follows if the clocks there differ, or if none was known for want of a place. */
    public static Settings moved(Settings settings, Coordinates to) {
        Settings next = settings.withNumber(SiteInputs.LATITUDE, to.latitude())
                .withNumber(SiteInputs.LONGITUDE, to.longitude());
        double offsetH = CivilTime.offsetH(to);
        boolean follows = coordinatesIn(settings)
                .map(from -> CivilTime.offsetH(from) != offsetH
                        || Math.abs(from.longitude() - to.longitude()) > SAME_ZONE_DEGREES)
                .orElse(settings.get(SiteInputs.UTC_OFFSET_H).isEmpty());
        return follows ? next.withNumber(SiteInputs.UTC_OFFSET_H, offsetH) : next;
    }

    /** The whole-hour zone nearest to solar time. Many countries keep another. */
    public static double nominalOffsetH(double longitude) {
        return Math.rint(longitude / 15) + 0.0;
    }

    /** The local standard time at which the sun is highest, as a mean over the year. */
    public double solarNoonH() {
        return ((12 + utcOffsetH - longitude / 15) % 24 + 24) % 24;
    }
}
