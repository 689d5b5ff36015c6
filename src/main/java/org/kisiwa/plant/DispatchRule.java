package org.kisiwa.plant;

import org.kisiwa.text.Choice;

/** How hard a running generator works. */
public enum DispatchRule implements Choice {
    LOAD_FOLLOWING,
    CYCLE_CHARGING
}
