package org.kisiwa.model;

import org.kisiwa.text.Choice;

/** A part of the plant that costs money. */
public enum Part implements Choice {
    PV("PV"),
    WIND("Wind"),
    BATTERY("Battery"),
    GENERATOR("Generator"),
    CONVERTER("Converter");

    private final String label;

    Part(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
