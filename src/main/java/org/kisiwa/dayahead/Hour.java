package org.kisiwa.dayahead;

import org.kisiwa.flow.Step;

/**
 * What an hour brings to the two buses, before the generator and the battery act.
 *
 * @param acKw from the sources on the AC bus, which serve the load first
 * @param dcKw from the sources on the DC bus. Once the converter's standby is taken off, it may be negative
 */
record Hour(double loadKw, double acKw, double dcKw) {
    /** The hour that a step met, with its standby taken off. */
    static Hour of(Step step) {
        return new Hour(
                step.loadKw(),
                step.buses().acSourcesKw().sum(),
                step.sourcesKw().sum() - step.buses().standbyKw());
    }

    /** The load that the AC sources leave to the converter and the generator. */
    double netLoadKw() {
        return loadKw > acKw ? loadKw - acKw : 0;
    }

    /** What the AC sources give beyond the load. */
    double acSurplusKw() {
        return acKw > loadKw ? acKw - loadKw : 0;
    }

    double renewableKw() {
        return dcKw + acKw;
    }
}
