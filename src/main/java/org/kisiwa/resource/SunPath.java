package org.kisiwa.resource;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.concurrent.atomic.AtomicReference;
import net.e175.klaus.solarpositioning.Grena3;
import net.e175.klaus.solarpositioning.SolarPosition;
import org.jspecify.annotations.Nullable;
import org.kisiwa.site.Place;
import org.kisiwa.time.ModelYear;

/** Where the sun stands in the middle of each hour of the model year, by Grena's third algorithm. */
public final class SunPath {
    private static final double SOLAR_CONSTANT_W_M2 = 1367;
    private static final double DELTA_T_S = 69;

    /** Nearly every edit leaves the place as it was, and the path costs more than the rest of the year. */
    private static final AtomicReference<@Nullable SunPath> LATEST = new AtomicReference<>();

    private final Place place;
    private final double[] cosZenith = new double[ModelYear.HOURS];
    private final double[] azimuthRad = new double[ModelYear.HOURS];

    private SunPath(Place place) {
        this.place = place;
        ZonedDateTime first = ModelYear.START
                .plusMinutes(30 - Math.round(place.utcOffsetH() * 60))
                .atZone(ZoneOffset.UTC);
        for (int hour = 0; hour < ModelYear.HOURS; hour++) {
            SolarPosition sun = Grena3.calculateSolarPosition(
                    first.plusHours(hour), place.latitude(), place.longitude(), DELTA_T_S);
            cosZenith[hour] = Math.cos(Math.toRadians(sun.zenithAngle()));
            azimuthRad[hour] = Math.toRadians(sun.azimuth());
        }
    }

    public static SunPath at(Place place) {
        SunPath path = LATEST.get();
        if (path == null || !path.place.equals(place)) {
            path = new SunPath(place);
            LATEST.set(path);
        }
        return path;
    }

    /** Zero while the sun is down. */
    public double cosZenith(int hour) {
        return Math.max(0, cosZenith[hour]);
    }

    /** Irradiance above the atmosphere on a plane that faces the sun. */
    static double normalAboveAirWM2(int hour) {
        int day = hour / 24 + 1;
        return SOLAR_CONSTANT_W_M2 * (1 + 0.033 * Math.cos(2 * Math.PI * day / ModelYear.DAYS));
    }

    /** Irradiance above the atmosphere on a horizontal plane. */
    public double levelAboveAirWM2(int hour) {
        return normalAboveAirWM2(hour) * cosZenith(hour);
    }

    /** The cosine of the sun's angle to a plane's normal; zero when the sun is behind the plane. */
    public double cosIncidence(int hour, double tiltRad, double facingRad) {
        double sinZenith = Math.sqrt(1 - cosZenith[hour] * cosZenith[hour]);
        double sideways = sinZenith * Math.sin(tiltRad) * Math.cos(azimuthRad[hour] - facingRad);
        return Math.max(0, cosZenith[hour] * Math.cos(tiltRad) + sideways);
    }
}
