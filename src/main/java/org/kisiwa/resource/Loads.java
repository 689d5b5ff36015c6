package org.kisiwa.resource;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Edits to a scenario's load that need its year. None of them draws random numbers. */
public final class Loads {
    private static final double LARGEST_LIKELY_KW = 5000;

    private Loads() {}

    /** The mean demand of a day, after {@code load.scale}. */
    public static double dailyKwh(Scenario scenario) {
        double scale = scenario.settings().get(LoadInputs.SCALE);
        return 24 * scale * regular(scenario).mean();
    }

    /** Scales a profile's own figures, or sets {@code load.scale} for a measured year. */
    public static Scenario withDailyKwh(Scenario scenario, double kwh) {
        double now = dailyKwh(scenario);
        if (kwh <= 0 || now <= 0) {
            throw InputException.of(kwh <= 0 ? "load.noEnergy" : "load.noShape");
        }
        double factor = kwh / now;
        Source.Profile profile = scenario.data().profile().orElse(null);
        if (profile == null) {
            return scenario.with(LoadInputs.SCALE, factor * scenario.settings().get(LoadInputs.SCALE));
        }
        Series weekday = profile.weekdayKw().times(factor);
        Series weekend = profile.weekendKw().times(factor);
        return with(scenario, profile.withDays(weekday, weekend, profile.monthlyFactors(), profile.origin()));
    }

    /** Replaces a measured year by its average weekday, weekend day and months. */
    public static Scenario asProfile(Scenario scenario) {
        Series year = regular(scenario).means(ModelYear.HOURS);
        Optional<Source> load = scenario.data().get(Quantity.LOAD);
        Optional<LocalDate> firstDay =
                load.orElse(null) instanceof Source.Hourly hourly ? hourly.firstDay() : Optional.empty();
        Function<Boolean, Series> day = weekend -> Series.generate(
                24,
                hour -> IntStream.range(0, ModelYear.DAYS)
                        .filter(each -> (ModelYear.weekday(each, firstDay) >= ModelYear.SATURDAY) == weekend)
                        .mapToDouble(each -> year.get(24 * each + hour))
                        .average()
                        .orElse(0));
        Series factors = year.monthlyMeans().map(mean -> year.mean() > 0 ? mean / year.mean() : 1);
        String origin =
                Names.stored("load.origin.averageDays", load.map(Source::origin).orElse("–"));
        return with(scenario, new Source.Profile(day.apply(false), day.apply(true), factors, origin));
    }

    /** A warning, if a load is too large for a village. */
    public static Optional<Message> implausiblePeak(Series loadKw) {
        return Optional.of(loadKw.max())
                .filter(kw -> kw > LARGEST_LIKELY_KW)
                .map(kw -> Message.warning("load.townSized", kw / 1000));
    }

    public static Scenario with(Scenario scenario, Source load) {
        return scenario.withData(scenario.data().with(Quantity.LOAD, load));
    }

    private static Series regular(Scenario scenario) {
        Source load = scenario.data().get(Quantity.LOAD).orElse(null);
        if (load instanceof Source.Profile profile) {
            return SyntheticLoad.regular(profile);
        }
        return load instanceof Source.Hourly hourly ? hourly.values() : Series.constant(ModelYear.HOURS, 0);
    }
}
