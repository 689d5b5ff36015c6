package org.kisiwa.equipment.pv;

import java.util.Optional;
import org.kisiwa.resource.SunPath;
import org.kisiwa.site.Place;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** The plane of the PV array, and the sunshine that falls on it. Azimuth runs clockwise from north. */
public record ArrayPlane(double tiltDeg, double azimuthDeg) {
    /** Flatter modules are not washed by rain. */
    private static final double MIN_AUTO_TILT_DEG = 10;

    private static final double GROUND_ALBEDO = 0.2;

    /** Within 5° of the horizon, dividing by the sun's height magnifies every error, so all light counts as diffuse. */
    private static final double LOW_SUN = Math.sin(Math.toRadians(5));

    /** Tilted by the latitude towards the equator, or flat where the place is unknown. */
    static ArrayPlane usualAt(Optional<Place> place) {
        double tilt = place.map(known -> Math.max(MIN_AUTO_TILT_DEG, Math.abs(known.latitude())))
                .orElse(0.0);
        return new ArrayPlane(tilt, place.isPresent() && place.get().latitude() < 0 ? 0 : 180);
    }

    /** Irradiance on this plane from global horizontal irradiance (GHI), both in W/m². The sky model is fitted to hours, so shorter steps take their hour's gain. */
    public Series irradiance(Series ghi, Place place) {
        if (tiltDeg == 0) {
            return ghi;
        }
        SunPath sun = SunPath.at(place);
        Series hourly = ghi.means(ModelYear.HOURS);
        Series tilted = Series.generate(ModelYear.HOURS, hour -> hdkr(hourly.get(hour), sun, hour));
        int perHour = ghi.size() / ModelYear.HOURS;
        return perHour == 1
                ? tilted
                : Series.generate(
                        ghi.size(),
                        step -> ghi.get(step) * Numbers.share(tilted.get(step / perHour), hourly.get(step / perHour)));
    }

    /**
     * The sky model of Hay, Davies, Klucher and Reindl (HDKR), in W/m²:
     * {@code (beam + A · diffuse) · Rb + (1 − A) · diffuse · sky · horizon + albedo · GHI · (1 − sky)}. A is the beam's share of the
     * light above the air, Rb the beam's gain on the plane, and sky the share of the sky that the plane sees.
     */
    private double hdkr(double ghi, SunPath sun, int hour) {
        if (ghi <= 0) {
            return 0;
        }
        double tilt = Math.toRadians(tiltDeg);
        double skyView = (1 + Math.cos(tilt)) / 2;
        double ground = ghi * GROUND_ALBEDO * (1 - skyView);
        if (sun.cosZenith(hour) < LOW_SUN) {
            return ghi * skyView + ground;
        }
        double aboveAir = sun.levelAboveAirWM2(hour);
        double beam = Math.min(ghi * (1 - erbsDiffuseFraction(ghi / aboveAir)), aboveAir);
        double diffuse = ghi - beam;
        double fromDisc = beam / aboveAir;
        double beamGain = sun.cosIncidence(hour, tilt, Math.toRadians(azimuthDeg)) / sun.cosZenith(hour);
        double horizon = 1 + Math.sqrt(beam / ghi) * Math.pow(Math.sin(tilt / 2), 3);
        return (beam + diffuse * fromDisc) * beamGain + diffuse * (1 - fromDisc) * skyView * horizon + ground;
    }

    /** The diffuse share of an hour's sunshine from its clearness (Erbs, Klein and Duffie, 1982). */
    static double erbsDiffuseFraction(double clearness) {
        double k = clearness;
        if (k <= 0.22) {
            return 1 - 0.09 * k;
        }
        return k <= 0.8 ? 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336))) : 0.165;
    }
}
