package org.kisiwa.data;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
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
            Names.require(Message.of("data.appliance.name"), name, Names.MAX_LENGTH);
            require(number, COUNT, range -> Message.error("data.appliance.number", range));
            require(watts, Range.of(0, 1e7), range -> Message.error("data.appliance.watts", range));
            require(fromHour, Range.of(0, 24), range -> Message.error("data.appliance.hour", range));
            require(toHour, Range.of(0, 24), range -> Message.error("data.appliance.hour", range));
            Range window = Range.of(0, windowH(fromHour, toHour));
            require(hoursADay, window, range -> Message.error("data.appliance.use", range));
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
        Names.require(Message.of("data.customers.name"), name, Names.MAX_LENGTH);
        require(count, COUNT, range -> Message.error("data.customers.number", range));
        appliances = List.copyOf(appliances);
    }

    /** The mean load of them all in each hour of a day. */
    public Series dayKw(boolean weekend) {
        return Series.generate(24, hour -> {
            Stream<Appliance> used = appliances.stream().filter(each -> !weekend || each.atWeekends());
            return count * used.mapToDouble(each -> each.meanKw(hour)).sum();
        });
    }

    /** What they all use in five weekdays and a weekend. */
    public double weeklyKwh() {
        double wattHours = 0;
        for (Appliance each : appliances) {
            wattHours += each.number() * each.watts() * each.hoursADay() * (each.atWeekends() ? 7 : 5);
        }
        return count * wattHours / 1000;
    }

    private static void require(double value, Range range, Function<Text, Message> refusal) {
        if (!range.contains(value)) {
            throw new InputException(refusal.apply(range.text(1)));
        }
    }
}
