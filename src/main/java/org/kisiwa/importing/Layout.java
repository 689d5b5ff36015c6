package org.kisiwa.importing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kisiwa.model.Numbers;
import org.kisiwa.model.Quantity;

/** What a file says about itself. A format fills in what it knows; a number that it does not know is NaN. */
final class Layout {
    /** What a row's time stamp marks. */
    enum Stamp {
        UNSTATED,
        START,
        END,
        INSTANT
    }

    final String format;
    final Header header;
    final List<String> notes = new ArrayList<>();

    /** Units that the format fixes or states away from the heading, by column. */
    final Map<Integer, String> units = new HashMap<>();

    /** Columns that the format itself assigns. Several are added up; none means that the quantity is not to be read. */
    final Map<Quantity, List<Integer>> columns = new EnumMap<>(Quantity.class);

    double latitude = Double.NaN;
    double longitude = Double.NaN;
    double elevationM = Double.NaN;
    double windHeightM = Double.NaN;

    /** The site's standard time. */
    double siteOffsetH = Double.NaN;

    /** The time that the stamps are in. */
    double stampOffsetH = Double.NaN;

    /** Whether the stamps might be in the site's time after all, which the sun then decides. */
    boolean stampOffsetInDoubt;

    Stamp stamp = Stamp.UNSTATED;

    /** How long after its stamp a row's instant falls. */
    double instantAfterH;

    double stepMinutes = Double.NaN;

    /** The rating that yields are given for. */
    double capacityKw = 1;

    /** A column of beam irradiance facing the sun, to be laid level and added to the sunshine; or -1. */
    int beamColumn = -1;

    boolean monthly;

    Layout(String format, Header header) {
        this.format = format;
        this.header = header;
    }

    /** Assigns the first column that matches, if there is one. */
    void assign(Quantity quantity, String namePattern) {
        int column = header.indexOf(namePattern);
        columns.put(quantity, column < 0 ? List.of() : List.of(column));
    }

    void unit(String namePattern, String unit) {
        units.put(header.indexOf(namePattern), unit);
    }

    void assumeWindHeight(double heightM) {
        windHeightM = heightM;
        notes.add("The file does not state the wind's height; " + Numbers.plain(heightM)
                + " m is usual for this format, and is assumed.");
    }
}
