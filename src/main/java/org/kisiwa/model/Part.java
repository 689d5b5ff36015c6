package org.kisiwa.model;

import org.kisiwa.text.Choice;

/** A part of the plant that costs money. */
public enum Part implements Choice {
    PV,
    WIND,
    BATTERY,
    GENERATOR,
    CONVERTER
}
