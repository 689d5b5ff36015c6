package org.kisiwa.flow;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;

/**
 * The totals of a simulated year. Renewable and dumped energy are measured on the DC bus.
 *
 * @param madeKwh all generation, as it would arrive on the DC bus
 * @param generatorServedKwh the part of the served load that began as fuel
 * @param shortageKwh the capacity shortage: load and operating reserve that the running plant could not cover
 * @param endStoredKwh what the battery holds above its lowest charge as the year ends
 * @param shortfalls in a mean of years, the worst of any
 */
public record YearTotals(
        double demandKwh,
        double unmetKwh,
        double renewableKwh,
        double madeKwh,
        double dumpedKwh,
        double generatorServedKwh,
        double batteryCycles,
        GeneratorUsage generator,
        double shortageKwh,
        double endStoredKwh,
        Shortfalls shortfalls) {
    /** The mean of some years. */
    public static YearTotals mean(List<YearTotals> years) {
        ToDoubleFunction<ToDoubleFunction<YearTotals>> mean = figure -> {
            double sum = 0;
            for (YearTotals year : years) {
                sum += figure.applyAsDouble(year);
            }
            return sum / years.size();
        };
        return new YearTotals(
                mean.applyAsDouble(YearTotals::demandKwh),
                mean.applyAsDouble(YearTotals::unmetKwh),
                mean.applyAsDouble(YearTotals::renewableKwh),
                mean.applyAsDouble(YearTotals::madeKwh),
                mean.applyAsDouble(YearTotals::dumpedKwh),
                mean.applyAsDouble(YearTotals::generatorServedKwh),
                mean.applyAsDouble(YearTotals::batteryCycles),
                new GeneratorUsage(
                        mean.applyAsDouble(year -> year.generator.kwh()),
                        mean.applyAsDouble(year -> year.generator.hours()),
                        (int) Math.round(mean.applyAsDouble(year -> year.generator.starts())),
                        (int) Math.round(mean.applyAsDouble(year -> year.generator.stops())),
                        ModelYear.HOURS),
                mean.applyAsDouble(YearTotals::shortageKwh),
                years.get(years.size() - 1).endStoredKwh(),
                years.stream().map(YearTotals::shortfalls).reduce(Shortfalls.NONE, Shortfalls::max));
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
