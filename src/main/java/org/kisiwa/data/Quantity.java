package org.kisiwa.data;

import java.util.List;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Range;

/** Something that varies through a site's year. Its column names it in plain CSV files and in project files. */
public enum Quantity implements Choice {
    GHI("ghi_w_m2", "W/m²", Range.of(0, 2000)),
    PLANE_IRRADIANCE("poa_w_m2", "W/m²", Range.of(0, 2000)),
    TEMPERATURE("temp_c", "°C", Range.of(-90, 70)),
    WIND_SPEED("wind_m_s", "m/s", Range.of(0, 120)),
    PV_YIELD("pv_kw_per_kw", "kW/kW", Range.of(0, 2)),
    WIND_YIELD("wind_kw_per_kw", "kW/kW", Range.of(0, 2)),
    LOAD("load_kw", "kW", Range.of(0, 1e8)),
    RIVER_FLOW("flow_m3_s", "m³/s", Range.of(0, 5e5));

    /** The forms in which a site may have its sunshine, the plainest first. */
    public static final List<Quantity> SUN = List.of(GHI, PLANE_IRRADIANCE, PV_YIELD);

    public static final List<Quantity> WIND = List.of(WIND_SPEED, WIND_YIELD);

    /** Those whose hours can be made from monthly means. */
    public static final List<Quantity> MONTHLY = List.of(GHI, TEMPERATURE, WIND_SPEED);

    private final String column;
    private final String unit;

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    private final Range range;

    Quantity(String column, String unit, Range range) {
        this.column = column;
        this.unit = unit;
        this.range = range;
    }

    @Override
    public String key() {
        return column;
    }

    public String unit() {
        return unit;
    }

    /** What is physically possible, with room to spare. */
    public Range range() {
        return range;
    }
}
