package org.kisiwa.data;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Where one quantity's year comes from: the hours themselves, or a recipe from which they are made. */
public sealed interface Source {
    /** Where the figures came from, in words. */
    String origin();

    /** The place whose weather this is, if that is known. */
    default Optional<Coordinates> place() {
        return Optional.empty();
    }

    /** The same figures as the weather of a place. A load profile has none. */
    default Source at(Optional<Coordinates> place) {
        if (this instanceof Hourly hourly) {
            return new Hourly(
                    hourly.values(), origin(), hourly.firstDay(), place, hourly.otherYears(), hourly.shortPeak());
        }
        return this instanceof Monthly monthly ? new Monthly(monthly.means(), origin(), place) : this;
    }

    /**
     * A value for each hour or shorter step, in the quantity's unit.
     *
     * @param firstDay the date on which the record began, which tells its weekdays
     * @param otherYears the hours of a longer record's other years, by calendar year. The values are then its typical year
     * @param shortPeak of a load that was recorded in steps of less than an hour
     */
    record Hourly(
            Series values,
            String origin,
            Optional<LocalDate> firstDay,
            Optional<Coordinates> place,
            Map<Integer, Series> otherYears,
            Optional<ShortPeak> shortPeak)
            implements Source {
        public static final int MAX_OTHER_YEARS = 99;

        public Hourly {
            if (ModelYear.STEPS_MINUTES.stream().noneMatch(step -> values.size() == 60 / step * ModelYear.HOURS)) {
                requireSize(Message.of("data.series.year"), values, ModelYear.HOURS);
            }
            otherYears = Collections.unmodifiableMap(new TreeMap<>(otherYears));
            otherYears.values().forEach(year -> requireSize(Message.of("data.series.year"), year, ModelYear.HOURS));
            if (otherYears.size() > MAX_OTHER_YEARS) {
                throw InputException.of("data.record.tooLong", MAX_OTHER_YEARS + 1);
            }
            if (!otherYears.isEmpty()
                    && (firstDay.isEmpty()
                            || otherYears.containsKey(firstDay.get().getYear()))) {
                throw InputException.of("data.record.undated");
            }
        }

        public Hourly(Series values, String origin, Optional<LocalDate> firstDay, Optional<Coordinates> place) {
            this(values, origin, firstDay, place, Map.of(), Optional.empty());
        }

        public Hourly(Series values, String origin, Optional<LocalDate> firstDay) {
            this(values, origin, firstDay, Optional.empty());
        }

        public Hourly(Series values, String origin) {
            this(values, origin, Optional.empty());
        }

        public Hourly withOtherYears(Map<Integer, Series> years) {
            return new Hourly(values, origin, firstDay, place, years, shortPeak);
        }

        public Hourly withShortPeak(Optional<ShortPeak> peak) {
            return new Hourly(values, origin, firstDay, place, otherYears, peak);
        }

        /** The calendar years of the record in rising order, or none where only one year is held. */
        public List<Integer> years() {
            return otherYears.isEmpty()
                    ? List.of()
                    : Stream.concat(
                                    otherYears.keySet().stream(),
                                    Stream.of(firstDay.orElseThrow().getYear()))
                            .sorted()
                            .toList();
        }
    }

    /** Twelve monthly means: kWh/m² a day for sunshine, else in the quantity's unit. */
    record Monthly(Series means, String origin, Optional<Coordinates> place) implements Source {
        public Monthly {
            requireSize(Message.of("data.series.means"), means, 12);
        }

        public Monthly(Series means, String origin) {
            this(means, origin, Optional.empty());
        }

        /** The mean of the year, in the quantity's own unit. */
        public double yearMean(Quantity quantity) {
            Series sums = Series.generate(12, month -> means.get(month) * ModelYear.daysIn(month));
            return sums.sum() / ModelYear.DAYS / scale(quantity);
        }

        /** From the quantity's own unit to that of its means: a steady 1 W/m² is 0.024 kWh/m² a day. */
        public static double scale(Quantity quantity) {
            return quantity == Quantity.GHI ? 0.024 : 1;
        }

        public static String unit(Quantity quantity) {
            return quantity == Quantity.GHI ? "kWh/m²/day" : quantity.unit();
        }

        /** The monthly means of a year, in the unit in which they are entered. */
        public static Series meansOf(Quantity quantity, Series year) {
            return year.monthlyMeans().times(scale(quantity));
        }

        /** The monthly means of any source of weather. */
        public static Series meansOf(Quantity quantity, Source source) {
            return source instanceof Hourly hourly ? meansOf(quantity, hourly.values()) : ((Monthly) source).means();
        }

        /** What a monthly mean of this quantity can be. */
        public static Range range(Quantity quantity) {
            return switch (quantity) {
                case GHI -> Range.of(0, 12);
                case WIND_SPEED -> Range.of(0, 30);
                default -> quantity.range();
            };
        }
    }

    /**
     * A load's typical weekday and weekend day in kW, and a factor for each month.
     *
     * @param village the customers from which it was last built, kept so that they can be edited again
     */
    record Profile(Series weekdayKw, Series weekendKw, Series monthlyFactors, String origin, List<Customers> village)
            implements Source {
        public static final Range FACTOR = Range.of(0, 100);

        public Profile {
            requireSize(Message.of("data.series.weekday"), weekdayKw, 24);
            requireSize(Message.of("data.series.weekend"), weekendKw, 24);
            requireSize(Message.of("data.series.factors"), monthlyFactors, 12);
            village = List.copyOf(village);
        }

        public Profile(Series weekdayKw, Series weekendKw, Series monthlyFactors, String origin) {
            this(weekdayKw, weekendKw, monthlyFactors, origin, List.of());
        }

        public Profile withDays(Series weekday, Series weekend, Series factors, String newOrigin) {
            return new Profile(weekday, weekend, factors, newOrigin, village);
        }

        /** The same day all year. */
        public static Profile of(Series dayKw, String origin) {
            return new Profile(dayKw, dayKw, Series.constant(12, 1), origin);
        }
    }

    private static void requireSize(Text subject, Series values, int size) {
        if (values.size() != size) {
            throw InputException.of("data.series.wrongSize", subject, size, values.size());
        }
    }
}
