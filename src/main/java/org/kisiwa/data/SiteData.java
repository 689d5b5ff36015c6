package org.kisiwa.data;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** A site's weather and load: a source for each quantity that it has. Every value is in range. */
public record SiteData(Map<Quantity, Source> sources) {
    public static final SiteData NONE = new SiteData(Map.of());

    public SiteData {
        Map<Quantity, Source> ordered = new EnumMap<>(Quantity.class);
        ordered.putAll(sources);
        ordered.forEach(SiteData::check);
        sources = Collections.unmodifiableMap(ordered);
    }

    public Optional<Source> get(Quantity quantity) {
        return Optional.ofNullable(sources.get(quantity));
    }

    /** The load, if it is a daily profile. */
    public Optional<Source.Profile> profile() {
        return get(Quantity.LOAD).filter(Source.Profile.class::isInstance).map(Source.Profile.class::cast);
    }

    /** The customers from which the load was last built, or none. */
    public List<Customers> village() {
        return profile().map(Source.Profile::village).orElse(List.of());
    }

    public boolean has(Quantity quantity) {
        return sources.containsKey(quantity);
    }

    /** Whether Kisiwa makes this quantity's hours itself. */
    public boolean isSynthetic(Quantity quantity) {
        return has(quantity) && !(sources.get(quantity) instanceof Source.Hourly);
    }

    public SiteData with(Quantity quantity, Source source) {
        Map<Quantity, Source> next = new HashMap<>(sources);
        next.put(quantity, source);
        return new SiteData(next);
    }

    public SiteData without(Quantity quantity) {
        Map<Quantity, Source> next = new HashMap<>(sources);
        next.remove(quantity);
        return new SiteData(next);
    }

    private static void check(Quantity quantity, Source source) {
        if (source instanceof Source.Hourly hourly) {
            requireInRange(quantity, hourly.values(), quantity.range());
            if (quantity == Quantity.LOAD && !hourly.otherYears().isEmpty()) {
                throw InputException.of("data.wrongForm", quantity);
            }
            hourly.otherYears().values().forEach(year -> requireInRange(quantity, year, quantity.range()));
        } else if (source instanceof Source.Monthly monthly && Quantity.MONTHLY.contains(quantity)) {
            requireInRange(quantity, monthly.means(), Source.Monthly.range(quantity));
        } else if (source instanceof Source.Profile profile && quantity == Quantity.LOAD) {
            requireInRange(Message.of("data.weekdayLoad"), profile.weekdayKw(), quantity.range());
            requireInRange(Message.of("data.weekendLoad"), profile.weekendKw(), quantity.range());
            requireInRange(Message.of("data.monthlyFactor"), profile.monthlyFactors(), Source.Profile.FACTOR);
        } else {
            throw InputException.of("data.wrongForm", quantity);
        }
    }

    private static void requireInRange(Text subject, Series values, Range range) {
        for (int index = 0; index < values.size(); index++) {
            if (!range.contains(values.get(index))) {
                Text value = new Amount(Double.toString(values.get(index)), "");
                throw InputException.of("data.outOfRange", subject, range.text(1), index + 1, value);
            }
        }
    }
}
