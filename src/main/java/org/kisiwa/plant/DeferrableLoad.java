package org.kisiwa.plant;

import org.kisiwa.input.Settings;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.site.LoadInputs;

/** A load that can wait, as the plant sees it: with its line losses. All three numbers follow each year's load factor. */
public record DeferrableLoad(double drainKw, double storageKwh, double maxKw) {

    static DeferrableLoad of(Settings s) {
        double withLosses = DeferrableInputs.isPresent(s) ? 1 / (1 - s.get(LoadInputs.LINE_LOSSES)) : 0;
        return new DeferrableLoad(
                withLosses * s.get(DeferrableInputs.KWH_PER_DAY) / 24,
                withLosses * DeferrableInputs.storageKwh(s),
                withLosses * DeferrableInputs.maxKw(s));
    }

    public static double drainKw(Settings settings) {
        return of(settings).drainKw;
    }

    public boolean isPresent() {
        return drainKw > 0;
    }
}
