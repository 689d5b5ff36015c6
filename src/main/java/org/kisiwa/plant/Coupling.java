package org.kisiwa.plant;

import org.kisiwa.text.Choice;

/** The bus that a source is connected to, where the user may choose. */
public enum Coupling implements Choice {
    DC,
    AC
}
