package org.kisiwa.flow;

/** The work that a generator did in a period of {@code periodH} hours. */
public record GeneratorUsage(double kwh, double hours, int starts, int stops, double periodH) {
    public static GeneratorUsage nonStop(double kwh, double periodH) {
        return new GeneratorUsage(kwh, periodH, 1, 1, periodH);
    }
}
