package org.kisiwa.simulation;

import java.util.stream.IntStream;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.plant.WeatherYear;
import org.kisiwa.time.Series;

/** A site's year in the form that the step reads fastest. */
final class SiteArrays {
    final double[] loadKw;
    final double[][] kwPerKw;
    final double demandKwh;
    final double[] kwhPerKw;

    SiteArrays(SiteYear year) {
        loadKw = year.loadKw().toArray();
        kwPerKw = year.yields().stream().map(Series::toArray).toArray(double[][]::new);
        demandKwh = year.demandKwh();
        kwhPerKw = Components.SOURCES.stream().mapToDouble(year::kwhPerKw).toArray();
    }

    /** The first year's load under later weather. It is made for each batch, so it shares what it can and adds nothing up. */
    SiteArrays(SiteArrays first, SiteYear later, WeatherYear weather) {
        loadKw = first.loadKw;
        demandKwh = first.demandKwh;
        kwhPerKw = Components.SOURCES.stream().mapToDouble(weather::kwhPerKw).toArray();
        kwPerKw = IntStream.range(0, kwhPerKw.length)
                .mapToObj(source -> kwhPerKw[source] == 0 && first.kwhPerKw[source] == 0
                        ? first.kwPerKw[source]
                        : later.yields().get(source).toArray())
                .toArray(double[][]::new);
    }
}
