package org.kisiwa.equipment.wind;

import java.util.Optional;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.kisiwa.input.PowerCurve;
import org.kisiwa.input.Settings;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;

/** A turbine at its site: the wind at its hub, and its output per rated kW. */
public final class Turbine {
    private final double cutInMs;
    private final double ratedMs;
    private final double cutOutMs;
    private final double constant;
    private final double linear;
    private final double square;
    private final double densityRatio;
    private final double hubGain;

    /** Output per rated kW from the turbine's own table, if it has one. */
    private final Optional<PolynomialSplineFunction> table;

    public Turbine(Wind wind, Settings s) {
        table = Optional.of(s.get(wind.powerCurve))
                .filter(PowerCurve::isGiven)
                .map(curve -> new LinearInterpolator()
                        .interpolate(
                                curve.speedsMs().toArray(),
                                curve.kw().times(1 / s.get(wind.unitKw)).toArray()));
        cutInMs = s.get(wind.cutInMs);
        ratedMs = s.get(wind.ratedMs);
        cutOutMs = s.get(wind.cutOutMs);
        // A parabola from nothing at cut-in to rated power, on the cube law midway.
        double sum = cutInMs + ratedMs;
        double k = Math.pow(sum / (2 * ratedMs), 3);
        double d = s.conventions().parabolaD(cutInMs, ratedMs);
        double m = s.conventions().parabolaM(cutInMs, ratedMs);
        constant = (cutInMs * sum - 4 * cutInMs * ratedMs * k) / d;
        linear = (4 * sum * k - m) / d;
        square = (2 - 4 * k) / d;
        densityRatio = s.conventions().airDensityRatio(densityRatio(s.get(SiteInputs.ELEVATION_M)));
        hubGain = Math.pow(s.get(wind.hubHeightM) / s.get(WeatherInputs.WIND_HEIGHT_M), s.get(wind.shearExponent));
    }

    /** Air density as a share of that at sea level: {@code (1 − 0.0065 h / 288.15)^4.25588}, h in m (International Standard Atmosphere). */
    static double densityRatio(double elevationM) {
        return Math.pow(1 - 0.0065 * elevationM / 288.15, 4.25588);
    }

    /** At the same pressure, density goes with {@code standard temperature / actual temperature}, in kelvin (the ideal gas law). */
    static double densityCorrection(double elevationM, double airC) {
        return (288.15 - 0.0065 * elevationM) / (airC + 273.15);
    }

    /** The power law of wind shear: {@code v · (hub height / measuring height)^α}. */
    public double hubSpeedMs(double measuredMs) {
        return measuredMs * hubGain;
    }

    /** From its own table; or else {@code a + b v + c v²} from cut-in to rated speed, and 1 from there to cut-out. Thin air lowers either. */
    public double kwPerKw(double hubMs) {
        if (table.isPresent()) {
            return table.get().isValidPoint(hubMs)
                    ? densityRatio * Math.max(0, table.get().value(hubMs))
                    : 0;
        }
        if (hubMs < cutInMs || hubMs > cutOutMs) {
            return 0;
        }
        return densityRatio * (hubMs >= ratedMs ? 1 : Math.max(0, constant + linear * hubMs + square * hubMs * hubMs));
    }
}
