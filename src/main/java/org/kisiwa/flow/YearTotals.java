package org.kisiwa.flow;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kisiwa.text.Numbers;

/**
 * The totals of a simulated year. Renewable energy is measured on the bus that it feeds, and a generator's as it would arrive on the DC bus.
 *
 * @param renewableKwh with what is made from biomass
 * @param madeKwh all generation
 * @param generatorServedKwh the part of the served load that began as fossil fuel
 * @param generators the work of each, whether or not the design has it
 * @param shortageKwh the capacity shortage: load and operating reserve that the running plant could not cover
 * @param endStoredKwh what the battery holds above its lowest charge as the year ends
 * @param deferredKwh what the load that can wait took from energy that would have been dumped
 * @param endWaitingKwh what its store holds as the year ends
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
        List<GeneratorUsage> generators,
        double shortageKwh,
        double endStoredKwh,
        double deferredKwh,
        double endWaitingKwh,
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
                IntStream.range(0, years.get(0).generators.size())
                        .mapToObj(set -> GeneratorUsage.mean(years.stream()
                                .map(year -> year.generators.get(set))
                                .toList()))
                        .toList(),
                mean.applyAsDouble(YearTotals::shortageKwh),
                years.get(years.size() - 1).endStoredKwh(),
                mean.applyAsDouble(YearTotals::deferredKwh),
                years.get(years.size() - 1).endWaitingKwh(),
                years.stream().map(YearTotals::shortfalls).reduce(Shortfalls.NONE, Shortfalls::max));
    }

    /** An estimate of a year with a known demand that lies this share of the way to another year. Its shortfalls are those of the nearer. */
    public YearTotals towards(YearTotals other, double share, double ownDemandKwh) {
        DoubleBinaryOperator mix = (from, to) -> from + share * (to - from);
        // What the renewables leave undone grows about as the square of the hardship.
        DoubleBinaryOperator mixRoots = (from, to) -> Math.pow(mix.applyAsDouble(Math.sqrt(from), Math.sqrt(to)), 2);
        GeneratorUsage[] usage = new GeneratorUsage[generators.size()];
        Arrays.setAll(usage, set -> generators.get(set).mixed(other.generators.get(set), mixRoots));
        return new YearTotals(
                ownDemandKwh,
                ownDemandKwh * mixRoots.applyAsDouble(dpsp(), other.dpsp()),
                mix.applyAsDouble(renewableKwh, other.renewableKwh),
                mix.applyAsDouble(madeKwh, other.madeKwh),
                mix.applyAsDouble(dumpedKwh, other.dumpedKwh),
                mixRoots.applyAsDouble(generatorServedKwh, other.generatorServedKwh),
                mix.applyAsDouble(batteryCycles, other.batteryCycles),
                List.of(usage),
                mix.applyAsDouble(shortageKwh, other.shortageKwh),
                mix.applyAsDouble(endStoredKwh, other.endStoredKwh),
                mix.applyAsDouble(deferredKwh, other.deferredKwh),
                mix.applyAsDouble(endWaitingKwh, other.endWaitingKwh),
                share < 0.5 ? shortfalls : other.shortfalls);
    }

    /** An estimate of the same year with a battery so many times as large, which passes the same energy and ends as full. */
    public YearTotals withBatteryTimes(double factor) {
        return new YearTotals(
                demandKwh,
                unmetKwh,
                renewableKwh,
                madeKwh,
                dumpedKwh,
                generatorServedKwh,
                batteryCycles / factor,
                generators,
                shortageKwh,
                endStoredKwh * factor,
                deferredKwh,
                endWaitingKwh,
                shortfalls);
    }

    /** The work of all generators together. */
    public GeneratorUsage generator() {
        return GeneratorUsage.sum(generators);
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
