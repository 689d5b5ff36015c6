package org.kisiwa.resource;

import java.time.LocalTime;
import java.util.Optional;
import org.kisiwa.site.Place;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Checks a year of sunshine against the sun itself, which catches a wrong time zone or unit. */
public final class SunCheck {
    /** Afternoon cloud moves the centre of the day's sunshine by less than this. */
    private static final double NOON_TOLERANCE_H = 0.9;

    /** Where the place is unknown, the time zone may add this much. */
    private static final double ZONE_TOLERANCE_H = 0.85;

    /** Clocks often run ahead of the sun, and seldom far behind it. */
    private static final double EARLY_ZONE_TOLERANCE_H = 0.5;

    private static final Range PLAUSIBLE_KWH_M2 = Range.of(500, 2900);

    private SunCheck() {}

    /** How long after solar noon the sunshine is centred. NaN where there is none. */
    public static double lateH(Series sun, Optional<Place> place) {
        return Math.IEEEremainder(
                sun.centreHour() - place.map(Place::solarNoonH).orElse(12.0), 24);
    }

    /** The hours by which to move the weather later, or 0 if it is near enough. */
    public static int shiftToNoonH(Series sun, Optional<Place> place) {
        double lateH = lateH(sun, place);
        double toleranceH =
                NOON_TOLERANCE_H + (place.isPresent() ? 0 : lateH < 0 ? EARLY_ZONE_TOLERANCE_H : ZONE_TOLERANCE_H);
        return Math.abs(lateH) > toleranceH ? (int) Math.round(-lateH) : 0;
    }

    public static Message describe(Series sun) {
        return Message.warning("advice.sunOffNoon", LocalTime.MIDNIGHT.plusMinutes(Math.round(sun.centreHour() * 60)));
    }

    /** A warning, if a year of global horizontal irradiance adds up to more or less than any inhabited place gets. */
    public static Optional<Message> implausibleSum(Series ghiWM2) {
        return Optional.of(ghiWM2.mean() * ModelYear.HOURS / 1000)
                .filter(kwhM2 -> !PLAUSIBLE_KWH_M2.contains(kwhM2))
                .map(kwhM2 -> Message.warning("advice.sunSum", kwhM2, WeatherInputs.SOLAR_SCALE));
    }
}
