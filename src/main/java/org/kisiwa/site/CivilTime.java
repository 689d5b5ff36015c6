package org.kisiwa.site;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.kisiwa.data.Coordinates;

/**
 * The standard time that clocks keep at a place, and at sea that of the longitude.
 *
 * <p>The table is a grid of cells about 2 km wide, which {@code config/time-zones.js} makes from OpenStreetMap's
 * boundaries. Its rows run from south to north, in 16-bit numbers. A row is a count of the runs of cells in which it
 * differs from the row before, then for each run the gap before it, its length and its offset in quarter hours.
 */
public final class CivilTime {
    private static final int CELLS_PER_DEGREE = 50;
    private static final byte[] TABLE = read();

    private CivilTime() {}

    /** Hours ahead of UTC, without daylight saving. */
    public static double offsetH(Coordinates at) {
        int lastRow = cell(at.latitude() + 90, 180);
        int column = cell(at.longitude() + 180, 360);
        ByteBuffer table = ByteBuffer.wrap(TABLE);
        int quarters = 0;
        for (int row = 0; row <= lastRow; row++) {
            int end = 0;
            for (int runs = table.getShort(); runs > 0; runs--) {
                int start = end + table.getShort();
                end = start + table.getShort();
                int offset = table.getShort();
                quarters = start <= column && column < end ? offset : quarters;
            }
        }
        return quarters / 4.0;
    }

    private static int cell(double degrees, int span) {
        return Math.min((int) (degrees * CELLS_PER_DEGREE), span * CELLS_PER_DEGREE - 1);
    }

    private static byte[] read() {
        try (InputStream in =
                new GZIPInputStream(Objects.requireNonNull(CivilTime.class.getResourceAsStream("time-zones.gz")))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
