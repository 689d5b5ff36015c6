package org.kisiwa.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.repair.Gaps;
import org.kisiwa.importing.time.Stretch;
import org.kisiwa.importing.time.Timeline;
import org.kisiwa.importing.time.YearGrid;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Reads the years of a weather or river record beside its typical one, and treats each as that one was treated. */
final class RecordReader {
    private final Timeline timeline;
    private final Stretch typical;
    private final Map<Quantity, double[]> readings;
    private final ImportOptions options;
    private final List<Integer> filled = new ArrayList<>();
    private final List<Integer> leftOut = new ArrayList<>();
    private double shiftMinutes;

    RecordReader(
            Timeline timeline,
            Stretch typical,
            Map<Quantity, double[]> readings,
            ImportOptions options,
            double shiftMinutes) {
        this.timeline = timeline;
        this.typical = typical;
        this.readings = readings;
        this.options = options;
        this.shiftMinutes = shiftMinutes;
    }

    /** For a time zone that was settled only once the typical year was read. */
    void shift(double hours) {
        shiftMinutes += 60 * hours;
    }

    /** Adds the other years to the typical year's sources. Whoever names a year gets that year alone. */
    void addTo(Map<Quantity, Source> sources, double windFactor, List<Message> notes) {
        int own = Timeline.timeOf(typical.from()).getYear();
        boolean isCalendarYear =
                typical.from() == Stretch.ofYear(own).from() && typical.years().contains(own);
        if (options.kind() == ImportOptions.Kind.LOAD
                || options.get(ImportOption.YEAR).isPresent()
                || !isCalendarYear) {
            return;
        }
        Map<Integer, Map<Quantity, Series>> years = new TreeMap<>();
        typical.years().stream()
                .filter(year -> year != own)
                .sorted(Comparator.reverseOrder())
                .limit(Source.Hourly.MAX_OTHER_YEARS)
                .forEach(year -> read(year, windFactor)
                        .filter(hours -> isCredible(hours, sources))
                        .ifPresentOrElse(hours -> years.put(year, hours), () -> leftOut.add(year)));
        sources.replaceAll((quantity, source) -> ((Source.Hourly) source)
                .withOtherYears(years.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                year -> Objects.requireNonNull(year.getValue().get(quantity))))));
        filled.removeAll(leftOut);
        if (!years.isEmpty()) {
            notes.add(Message.of("import.year.kept", years.size() + 1, WeatherInputs.REAL_YEARS));
        }
        if (!filled.isEmpty()) {
            notes.add(Message.warning("import.year.filled", names(filled)));
        }
        if (!leftOut.isEmpty()) {
            notes.add(Message.warning("import.year.leftOut", names(leftOut)));
        }
    }

    private static List<Text> names(List<Integer> years) {
        return years.stream().sorted().map(year -> Text.of(year.toString())).toList();
    }

    /** Empty for a year that would be refused if it were read on its own. */
    private Optional<Map<Quantity, Series>> read(int year, double windFactor) {
        Map<Quantity, Series> hours = new EnumMap<>(Quantity.class);
        List<Message> repairs = new ArrayList<>();
        try {
            YearGrid grid = new YearGrid(timeline, Stretch.ofYear(year), new ArrayList<>());
            readings.forEach((quantity, column) -> {
                Series slots = Series.of(grid.lay(column, shiftMinutes, Quantity.SUN.contains(quantity)));
                double[] steps = (timeline.isDaily()
                                ? Series.generate(ModelYear.DAYS, day -> slots.get(24 * day))
                                : slots)
                        .toArray();
                Gaps.fill(quantity, steps, ModelYear.DAYS, day -> 0, options, repairs);
                double factor = quantity == Quantity.WIND_SPEED ? windFactor : 1;
                hours.put(
                        quantity,
                        rounded(
                                quantity,
                                Series.of(steps).resampled(ModelYear.HOURS).times(factor)));
            });
        } catch (InputException refused) {
            return Optional.empty();
        }
        if (!repairs.isEmpty()) {
            filled.add(year);
        }
        return Optional.of(hours);
    }

    /** To the decimals that the weather services give, so that the year packs well. */
    private static Series rounded(Quantity quantity, Series hours) {
        double scale = switch (quantity) {
            case PV_YIELD, WIND_YIELD, RIVER_FLOW -> 1e4;
            default -> 1e2;
        };
        return hours.map(value -> Math.round(value * scale) / scale);
    }

    /** A dead sensor's year must not pass for a dark or a calm one. A river can really fail. */
    private static boolean isCredible(Map<Quantity, Series> hours, Map<Quantity, Source> typicalYear) {
        return hours.entrySet().stream().allMatch(each -> {
            Quantity quantity = each.getKey();
            Series year = each.getValue();
            double usual = ((Source.Hourly) Objects.requireNonNull(typicalYear.get(quantity)))
                    .values()
                    .mean();
            double leastShare = Quantity.SUN.contains(quantity) ? 0.6 : Quantity.WIND.contains(quantity) ? 0.2 : 0;
            return year.stream().allMatch(quantity.range()::contains)
                    && (leastShare == 0 || year.mean() >= leastShare * usual);
        });
    }
}
