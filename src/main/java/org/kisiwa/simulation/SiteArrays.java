package org.kisiwa.simulation;

import org.kisiwa.plant.Components;
import org.kisiwa.plant.SiteYear;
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
}
