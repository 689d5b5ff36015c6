package org.kisiwa.sizing;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.kisiwa.economics.BusinessCase;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.AutoInput;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.BusinessInputs;
import org.kisiwa.model.ConverterInputs;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Place;
import org.kisiwa.model.PvInputs;
import org.kisiwa.model.Result;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteInputs;
import org.kisiwa.model.Size;
import org.kisiwa.resource.ArrayPlane;

/** The numbers that inputs on "auto" stand for. */
public final class AutoValues {
    private AutoValues() {}

    /** Empty for an input that is unknown, not automatic. */
    public static OptionalDouble of(AutoInput input, Analysis analysis) {
        Result result = analysis.result();
        Settings settings = result.settings();
        for (Size size : Size.values()) {
            if (input.equals(size.max())) {
                return OptionalDouble.of(SearchBox.of(settings, analysis.year(), result.plant())
                        .axis(size)
                        .max());
            }
        }
        Map<AutoInput, Double> values = new HashMap<>();
        values.put(PvInputs.TILT_DEG, ArrayPlane.of(settings).tiltDeg());
        values.put(PvInputs.AZIMUTH_DEG, ArrayPlane.of(settings).azimuthDeg());
        values.put(BatteryInputs.SOC_START, result.plant().battery().socStart());
        values.put(
                BatteryInputs.MAX_POWER_KW,
                result.plant().battery().powerKw(result.design().batteryKwh()));
        values.put(GeneratorInputs.RATED_KW, result.design().generatorKw());
        values.put(GeneratorInputs.BASELINE_KW, result.baseline().ratedKw());
        values.put(ConverterInputs.RATED_KW, Metric.CONVERTER_KW.of(result));
        Place.of(settings).ifPresent(place -> values.put(SiteInputs.UTC_OFFSET_H, place.utcOffsetH()));
        double connections = BusinessCase.of(analysis).connections();
        if (!Double.isNaN(connections)) {
            values.put(BusinessInputs.CONNECTIONS, connections);
        }
        Double value = values.get(input);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
