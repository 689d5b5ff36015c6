package org.kisiwa.resource;

import java.util.Optional;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.kisiwa.model.PowerCurve;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteInputs;
import org.kisiwa.model.WeatherInputs;
import org.kisiwa.model.WindInputs;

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

    public Turbine(Settings s) {
        table = Optional.of(s.get(WindInputs.POWER_CURVE))
                .filter(PowerCurve::isGiven)
                .map(curve -> new LinearInterpolator()
                        .interpolate(
                                curve.speedsMs().toArray(),
                                curve.kw().times(1 / s.get(WindInputs.UNIT_KW)).toArray()));
        cutInMs = s.get(WindInputs.CUT_IN_MS);
        ratedMs = s.get(WindInputs.RATED_MS);
        cutOutMs = s.get(WindInputs.CUT_OUT_MS);
        // A parabola from nothing at cut-in to rated power, on the cube law midway. The paper misprints d and m.
        double sum = cutInMs + ratedMs;
        double k = Math.pow(sum / (2 * ratedMs), 3);
        double d = (cutInMs - ratedMs) * (s.isPublished() ? sum : cutInMs - ratedMs);
        double m = s.isPublished() ? 3 * sum : 3 * cutInMs + ratedMs;
        constant = (cutInMs * sum - 4 * cutInMs * ratedMs * k) / d;
        linear = (4 * sum * k - m) / d;
        square = (2 - 4 * k) / d;
        densityRatio = s.isPublished() ? 1 : densityRatio(s.get(SiteInputs.ELEVATION_M));
        hubGain = Math.pow(
                s.get(WindInputs.HUB_HEIGHT_M) / s.get(WeatherInputs.WIND_HEIGHT_M), s.get(WindInputs.SHEAR_EXPONENT));
    }

    /** Air density in the standard atmosphere, as a share of that at sea level. */
    static double densityRatio(double elevationM) {
        return Math.pow(1 - 0.0065 * elevationM / 288.15, 4.25588);
    }

    public double hubSpeedMs(double measuredMs) {
        return measuredMs * hubGain;
    }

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
