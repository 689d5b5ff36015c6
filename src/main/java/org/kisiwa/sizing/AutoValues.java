package org.kisiwa.sizing;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.kisiwa.economics.BusinessCase;
import org.kisiwa.model.Advisor;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.AutoInput;
import org.kisiwa.model.BusinessInputs;
import org.kisiwa.model.Components;
import org.kisiwa.model.Place;
import org.kisiwa.model.Result;
import org.kisiwa.model.SiteInputs;
import org.kisiwa.model.Size;

/** The numbers that inputs on "auto" stand for. */
public final class AutoValues {
    private AutoValues() {}

    /** Empty for an input that is unknown, not automatic. */
    public static OptionalDouble of(AutoInput input, Analysis analysis) {
        Result result = analysis.result();
        for (Size size : Components.SIZES) {
            if (input.equals(size.max())) {
                return OptionalDouble.of(SearchBox.of(result.settings(), analysis.year(), result.plant())
                        .axis(size)
                        .max());
            }
        }
        Map<AutoInput, Double> values = new HashMap<>();
        Components.allOf(Advisor.class).forEach(component -> values.putAll(component.autoValues(result)));
        Place.of(result.settings()).ifPresent(place -> values.put(SiteInputs.UTC_OFFSET_H, place.utcOffsetH()));
        values.put(BusinessInputs.CONNECTIONS, BusinessCase.of(analysis).connections());
        double value = values.getOrDefault(input, Double.NaN);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
