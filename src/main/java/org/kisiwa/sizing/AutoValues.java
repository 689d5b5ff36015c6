package org.kisiwa.sizing;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.AutoInput;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Size;
import org.kisiwa.result.Advisor;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;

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
        values.put(DeferrableInputs.STORAGE_KWH, DeferrableInputs.storageKwh(result.settings()));
        values.put(DeferrableInputs.MAX_KW, DeferrableInputs.maxKw(result.settings()));
        values.put(BusinessInputs.CONNECTIONS, result.accounts().connections());
        values.put(BusinessInputs.TARIFF_INDEX, result.settings().get(FinanceInputs.INFLATION_RATE));
        values.put(FundingInputs.ALLOWED_RETURN, result.settings().get(FinanceInputs.NOMINAL_RATE));
        double value = values.getOrDefault(input, Double.NaN);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
