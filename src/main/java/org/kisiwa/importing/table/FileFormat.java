package org.kisiwa.importing.table;

import org.kisiwa.text.Choice;

/** The formats of weather and load files that are told apart. */
public enum FileFormat implements Choice {
    TABLE,
    HOMER,
    RAMP,
    MICROGRIDSPY,
    EPW,
    TMY3,
    NSRDB,
    PVWATTS,
    PVGIS_TMY,
    PVGIS_HOURLY,
    NASA_MONTHLY,
    NASA_HOURLY,
    NINJA,
    OPEN_METEO,
    ERA5,
    TMY2,
    TOA5;

    @Override
    public String labelId() {
        return "import.format." + name();
    }
}
