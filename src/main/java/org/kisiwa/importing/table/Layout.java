package org.kisiwa.importing.table;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.kisiwa.data.Quantity;
import org.kisiwa.text.Message;

/** What a file says about itself. A format fills in what it knows; a number that it does not know is NaN. */
public final class Layout {
    /** What a row's time stamp marks. */
    public enum Stamp {
        UNSTATED,
        START,
        MIDDLE,
        END,
        INSTANT
    }

    public final FileFormat format;
    public final Header header;
    public final List<Message> notes = new ArrayList<>();

    /** Units that the format fixes or states away from the heading, by column. */
    public final Map<Integer, String> units = new HashMap<>();

    /** Columns that the format itself assigns. Several are added up; none means that the quantity is not to be read. */
    public final Map<Quantity, List<Integer>> columns = new EnumMap<>(Quantity.class);

    public double latitude = Double.NaN;
    public double longitude = Double.NaN;
    public double elevationM = Double.NaN;
    public double windHeightM = Double.NaN;

    /** The site's standard time. */
    public double siteOffsetH = Double.NaN;

    /** The time that the stamps are in. */
    public double stampOffsetH = Double.NaN;

    /** Whether the stamps might be in the site's time after all, which the sun then decides. */
    public boolean stampOffsetInDoubt;

    public Stamp stamp = Stamp.UNSTATED;

    /** How long after its stamp a row's instant falls. */
    public double instantAfterH;

    public double stepMinutes = Double.NaN;

    /** The rating that yields are given for. */
    public double capacityKw = 1;

    /** A column of beam irradiance facing the sun, to be projected onto the horizontal and added to the sunshine; or -1. */
    public int beamColumn = -1;

    public boolean monthly;

    /** The zone whose clocks the stamps follow, with its daylight saving, where a header names one. */
    public Optional<ZoneId> clockZone = Optional.empty();

    /** Turns a row of the file into rows under {@link #header}. */
    public Function<Row, List<Row>> reshape = List::of;

    public Layout(FileFormat format, Header header) {
        this.format = format;
        this.header = header;
    }

    /** Assigns the first column that matches, if there is one. */
    public void assign(Quantity quantity, String namePattern) {
        int column = header.indexOf(namePattern);
        columns.put(quantity, column < 0 ? List.of() : List.of(column));
    }

    public void unit(String namePattern, String unit) {
        units.put(header.indexOf(namePattern), unit);
    }

    public void assumeWindHeight(double heightM) {
        windHeightM = heightM;
        notes.add(windHeightAssumed());
    }

    /** The note that {@link #assumeWindHeight} leaves. */
    public Message windHeightAssumed() {
        return Message.warning("import.wind.usualHeight", windHeightM);
    }
}
