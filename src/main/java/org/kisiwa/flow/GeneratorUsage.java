package org.kisiwa.flow;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.kisiwa.time.ModelYear;

/** The work that a generator did in a period of {@code periodH} hours. */
public record GeneratorUsage(double kwh, double hours, int starts, int stops, double periodH) {
    public static GeneratorUsage nonStop(double kwh, double periodH) {
        return new GeneratorUsage(kwh, periodH, 1, 1, periodH);
    }

    /** Of several generators in one period. Hours in which two ran count twice. */
    public static GeneratorUsage sum(List<GeneratorUsage> all) {
        GeneratorUsage sum = all.get(0);
        for (GeneratorUsage next : all.subList(1, all.size())) {
            sum = new GeneratorUsage(
                    sum.kwh + next.kwh,
                    sum.hours + next.hours,
                    sum.starts + next.starts,
                    sum.stops + next.stops,
                    sum.periodH);
        }
        return sum;
    }

    /** Of one generator in several periods. */
    static GeneratorUsage mean(List<GeneratorUsage> years) {
        GeneratorUsage sum = sum(years);
        double count = years.size();
        return new GeneratorUsage(
                sum.kwh / count,
                sum.hours / count,
                (int) Math.round(sum.starts / count),
                (int) Math.round(sum.stops / count),
                ModelYear.HOURS);
    }

    /** Each figure mixed with another's. */
    GeneratorUsage mixed(GeneratorUsage other, DoubleBinaryOperator mix) {
        return new GeneratorUsage(
                mix.applyAsDouble(kwh, other.kwh),
                mix.applyAsDouble(hours, other.hours),
                (int) Math.round(mix.applyAsDouble(starts, other.starts)),
                (int) Math.round(mix.applyAsDouble(stops, other.stops)),
                periodH);
    }
}
