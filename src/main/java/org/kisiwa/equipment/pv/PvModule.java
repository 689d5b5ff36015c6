package org.kisiwa.equipment.pv;

/** A module's output from sunshine and air temperature (the paper's Eq. 7). */
record PvModule(double derating, double tempCoeffPerC, double noctC) {

    /** {@code derating · G/1000 · (1 − γ (Tcell − 25))}, with {@code Tcell = Tair + 0.9 · G/800 · (NOCT − 20)}, G in W/m² and T in °C. */
    double kwPerKw(double irradianceWM2, double airC) {
        double suns = irradianceWM2 / 1000;
        double heatingC = 0.9 * (suns / 0.8) * (noctC - 20);
        return Math.max(0, derating * suns * (1 - tempCoeffPerC * (heatingC + airC - 25)));
    }
}
