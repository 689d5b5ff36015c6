package org.kisiwa.resource;

import org.kisiwa.model.PvInputs;
import org.kisiwa.model.Settings;

/** A module's output from sunshine and air temperature (the paper's Eq. 7). */
record PvModule(double derating, double tempCoeffPerC, double noctC) {
    /** Used where a site has no temperatures. */
    static final double ASSUMED_AIR_C = 25;

    static PvModule of(Settings s) {
        return new PvModule(s.get(PvInputs.DERATING), s.get(PvInputs.TEMP_COEFF_PER_C), s.get(PvInputs.NOCT_C));
    }

    double kwPerKw(double irradianceWM2, double airC) {
        double suns = irradianceWM2 / 1000;
        double heatingC = 0.9 * (suns / 0.8) * (noctC - 20);
        return Math.max(0, derating * suns * (1 - tempCoeffPerC * (heatingC + airC - 25)));
    }
}
