package org.kisiwa.simulation;

import java.util.function.ToDoubleFunction;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.plant.WeatherYear;
import org.kisiwa.time.Series;

/** A site's year with its sums, in the form that the step reads fastest. It copies no series, since each future has its own. */
final class SiteArrays {
    final Series loadKw;
    final Series[] kwPerKw;
    final double demandKwh;
    final double[] kwhPerKw;

    SiteArrays(SiteYear year) {
        this(year, year.demandKwh(), year::kwhPerKw);
    }

    /** The first year's load under later weather. It is made for each batch, so it adds nothing up. */
    SiteArrays(SiteArrays first, SiteYear later, WeatherYear weather) {
        this(later, first.demandKwh, weather::kwhPerKw);
    }

    private SiteArrays(SiteYear year, double demandKwh, ToDoubleFunction<VariableSource> kwhPerKw) {
        loadKw = year.loadKw();
        kwPerKw = year.yields().toArray(Series[]::new);
        this.demandKwh = demandKwh;
        this.kwhPerKw = Components.SOURCES.stream().mapToDouble(kwhPerKw).toArray();
    }
}
