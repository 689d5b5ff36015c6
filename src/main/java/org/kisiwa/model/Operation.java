package org.kisiwa.model;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The totals of a simulated year. Renewable and dumped energy are measured on the DC bus.
 *
 * @param madeKwh all generation, as it would arrive on the DC bus
 * @param generatorServedKwh the part of the served load that began as fuel
 * @param shortageKwh the capacity shortage: load and operating reserve that the running plant could not cover
 * @param endStoredKwh what the battery holds above its lowest charge as the year ends
 * @param shortfalls in a mean of years, the worst of any
 */
public record Operation(
        double demandKwh,
        double unmetKwh,
        double renewableKwh,
        double madeKwh,
        double dumpedKwh,
        double generatorServedKwh,
        double batteryCycles,
        Duty generator,
        double shortageKwh,
        double endStoredKwh,
        Shortfalls shortfalls) {
    /** The mean of some years. */
    public static Operation mean(List<Operation> years) {
        ToDoubleFunction<ToDoubleFunction<Operation>> mean = figure -> {
            double sum = 0;
            for (Operation year : years) {
                sum += figure.applyAsDouble(year);
            }
            return sum / years.size();
        };
        return new Operation(
                mean.applyAsDouble(Operation::demandKwh),
                mean.applyAsDouble(Operation::unmetKwh),
                mean.applyAsDouble(Operation::renewableKwh),
                mean.applyAsDouble(Operation::madeKwh),
                mean.applyAsDouble(Operation::dumpedKwh),
                mean.applyAsDouble(Operation::generatorServedKwh),
                mean.applyAsDouble(Operation::batteryCycles),
                new Duty(
                        mean.applyAsDouble(year -> year.generator.kwh()),
                        mean.applyAsDouble(year -> year.generator.hours()),
                        (int) Math.round(mean.applyAsDouble(year -> year.generator.starts())),
                        (int) Math.round(mean.applyAsDouble(year -> year.generator.stops())),
                        ModelYear.HOURS),
                mean.applyAsDouble(Operation::shortageKwh),
                years.get(years.size() - 1).endStoredKwh(),
                years.stream().map(Operation::shortfalls).reduce(Shortfalls.NONE, Shortfalls::max));
    }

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
        return renewableKwh == 0 ? 0 : Math.max(0, Numbers.share(servedKwh() - generatorServedKwh, servedKwh()));
    }
}
