package org.kisiwa.plant;

import org.kisiwa.text.Choice;

/** What ends a battery's life. */
public enum ReplaceBy implements Choice {
    EARLIER,
    CALENDAR,
    CYCLES
}
