package org.kisiwa.model;

import org.kisiwa.text.Choice;

/** How hard a running generator works. */
public enum DispatchRule implements Choice {
    LOAD_FOLLOWING("Load following"),
    CYCLE_CHARGING("Cycle charging");

    private final String label;

    DispatchRule(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
