package org.kisiwa.input;

import org.kisiwa.text.Choice;

/** Where a default comes from. The manual gives each in full. */
public enum Reference implements Choice {
    PAPER,
    ESMAP,
    ESAN,
    REOPT,
    SEL,
    ONSSET,
    OFFGRIDPLANNER,
    NIGERIA,
    PUMP_PRICES,
    BLODGETT,
    OURS
}
