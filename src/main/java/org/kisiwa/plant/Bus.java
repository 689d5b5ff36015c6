package org.kisiwa.plant;

/** Where a part is connected. */
public enum Bus {
    DC,
    /** An AC machine on the DC bus, behind a rectifier that has the converter's efficiency. */
    RECTIFIED,
    AC,
    /** Between the DC bus and the AC bus. */
    BOTH
}
