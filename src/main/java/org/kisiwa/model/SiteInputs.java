package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** Where the site is. */
public final class SiteInputs {
    private static final InputGroup MAIN = new InputGroup("site.");

    public static final AutoInput LATITUDE = MAIN.unknown(
            "latitude",
            "Latitude (south is negative)",
            Unit.of("°"),
            Range.of(-90, 90),
            "In decimal degrees: 3°24′ S is -3.4.");
    public static final AutoInput LONGITUDE = MAIN.unknown(
            "longitude",
            "Longitude (west is negative)",
            Unit.of("°"),
            Range.of(-180, 180),
            "In decimal degrees: 0°51′ W is -0.85.");
    public static final AutoInput UTC_OFFSET_H = MAIN.unknown(
            "utcOffsetH",
            "Time zone",
            Unit.of("h from UTC"),
            Range.of(-12, 14),
            "Standard time, without daylight saving. If unknown, it is estimated from the longitude.");
    public static final NumberInput ELEVATION_M = MAIN.number(
            "elevationM",
            "Elevation",
            Unit.of("m"),
            Range.of(-500, 6000),
            0,
            "Height above the sea. Thin air lowers a turbine's output.");

    public static final List<Input<?>> ALL = MAIN.all();

    private SiteInputs() {}
}
