package org.kisiwa.data;

import org.kisiwa.text.InputException;

/** The highest reading of a load that was recorded in steps of less than an hour, and the length of those steps. */
public record ShortPeak(double kw, int minutes) {
    /** A peak this much above the simulated one is more than a part's usual overload. */
    private static final double NOTABLE = 1.25;

    public ShortPeak {
        if (!(kw >= 0) || minutes < 1 || minutes >= 60) {
            throw InputException.of("data.shortPeak");
        }
    }

    public boolean isWellAbove(double otherKw) {
        return kw > NOTABLE * otherKw;
    }
}
