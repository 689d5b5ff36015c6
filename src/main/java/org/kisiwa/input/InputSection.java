package org.kisiwa.input;

import org.kisiwa.text.Choice;

/** The subjects under which inputs are shown, in the order of the manual. */
public enum InputSection implements Choice {
    MODEL,
    SITE,
    WEATHER,
    SYNTHETIC_WEATHER,
    LOAD,
    DEFERRABLE,
    /** Each part is a subject of its own. */
    EQUIPMENT,
    OPERATION,
    QUOTES,
    YEARS,
    SECOND_STAGE,
    FINANCE,
    GRID,
    BUSINESS,
    LOAN,
    TAX,
    GRID_ARRIVAL,
    WEIGHTS,
    SEARCH,
    DAY_AHEAD,
    UNCERTAINTY
}
