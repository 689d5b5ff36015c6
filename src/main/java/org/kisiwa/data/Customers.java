package org.kisiwa.data;

import java.util.List;
import java.util.stream.DoubleStream;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.time.Series;

/** Customers of one kind, such as shops, and the appliances that each of them has. */
public record Customers(String name, double count, List<Appliance> appliances) {
    public static final Range COUNT = Range.of(0, 1e6);

    /**
     * An appliance that runs for {@code hoursADay}, spread evenly over a window that may pass midnight.
     *
     * @param number how many each customer has; 0.5 means that half of them have one
     */
    public record Appliance(
            String name,
            double number,
            double watts,
            double fromHour,
            double toHour,
            double hoursADay,
            boolean atWeekends) {
        public Appliance {
            Names.require("An appliance's name", name, Names.MAX_LENGTH);
            require("The number of appliances", number, COUNT);
            require("The power in watts", watts, Range.of(0, 1e7));
            require("An hour of the day", fromHour, Range.of(0, 24));
            require("An hour of the day", toHour, Range.of(0, 24));
            require(
                    "The hours of use, which must fit their window,",
                    hoursADay,
                    Range.of(0, windowH(fromHour, toHour)));
        }

        /** A window that ends where it starts is the whole day. */
        public static double windowH(double fromHour, double toHour) {
            return toHour > fromHour ? toHour - fromHour : Math.min(24, toHour - fromHour + 24);
        }

        double meanKw(int hour) {
            double end = fromHour + windowH(fromHour, toHour);
            double inside = DoubleStream.of(hour, hour + 24)
                    .map(start -> Math.max(0, Math.min(end, start + 1) - Math.max(fromHour, start)))
                    .sum();
            return number * watts / 1000 * inside * Numbers.share(hoursADay, end - fromHour);
        }
    }

    public Customers {
        Names.require("A name for customers", name, Names.MAX_LENGTH);
        require("The number of customers", count, COUNT);
        appliances = List.copyOf(appliances);
    }

    /** The mean load of them all in each hour of a day. */
    public Series dayKw(boolean weekend) {
        return Series.generate(
                24,
                hour -> count
                        * appliances.stream()
                                .filter(each -> !weekend || each.atWeekends())
                                .mapToDouble(each -> each.meanKw(hour))
                                .sum());
    }

    private static void require(String subject, double value, Range range) {
        if (!range.contains(value)) {
            throw new InputException(subject + " must be " + range.describe(1) + ".");
        }
    }
}
