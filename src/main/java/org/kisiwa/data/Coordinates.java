package org.kisiwa.data;

import java.util.Optional;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;

/** A point on Earth, in degrees north and east. */
public record Coordinates(double latitude, double longitude) {
    private static final double EARTH_RADIUS_KM = 6371;

    public Coordinates {
        if (!isLatitude(latitude)) {
            throw InputException.of("data.latitude", Amount.plain(latitude));
        }
        if (!isLongitude(longitude)) {
            throw InputException.of("data.longitude", Amount.plain(longitude));
        }
    }

    /** Empty if either number is NaN or impossible. */
    public static Optional<Coordinates> ifKnown(double latitude, double longitude) {
        return isLatitude(latitude) && isLongitude(longitude)
                ? Optional.of(new Coordinates(latitude, longitude))
                : Optional.empty();
    }

    private static boolean isLatitude(double degrees) {
        return Math.abs(degrees) <= 90;
    }

    private static boolean isLongitude(double degrees) {
        return Math.abs(degrees) <= 180;
    }

    /** Along a great circle. */
    public double kmTo(Coordinates other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double parallels = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(north * north + parallels * east * east)));
    }
}
