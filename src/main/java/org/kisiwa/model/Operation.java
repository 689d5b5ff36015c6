package org.kisiwa.model;

/**
 * The totals of a simulated year. Renewable and dumped energy are measured on the DC bus.
 *
 * @param madeKwh all generation, as it would arrive on the DC bus
 * @param generatorServedKwh the part of the served load that began as fuel
 */
public record Operation(
        double demandKwh,
        double unmetKwh,
        double renewableKwh,
        double madeKwh,
        double dumpedKwh,
        double generatorServedKwh,
        double batteryCycles,
        Duty generator) {
    public double servedKwh() {
        return Math.max(0, demandKwh - unmetKwh);
    }

    public double dpsp() {
        return Numbers.share(unmetKwh, demandKwh);
    }

    public double repg() {
        return Numbers.share(dumpedKwh, madeKwh);
    }

    public double ref() {
        return Numbers.share(renewableKwh, madeKwh);
    }

    /** The share of served energy that is not from the generator. Unlike REF, it gives dumped energy no credit. */
    public double renewableShare() {
        return Math.max(0, Numbers.share(servedKwh() - generatorServedKwh, servedKwh()));
    }
}
