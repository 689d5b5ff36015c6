package org.kisiwa.model;

import org.kisiwa.text.Choice;

/** What ends a battery's life. */
public enum ReplaceBy implements Choice {
    EARLIER("Age or cycles"),
    CALENDAR("Age alone"),
    CYCLES("Cycles alone");

    private final String label;

    ReplaceBy(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
