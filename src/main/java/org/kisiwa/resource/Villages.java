package org.kisiwa.resource;

import java.util.List;
import java.util.function.Function;
import org.kisiwa.data.Customers;
import org.kisiwa.data.Customers.Appliance;
import org.kisiwa.data.Source;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** Loads built from a count of customers, and ready-made ones to start from. */
public final class Villages {
    public static final String ASSUMPTIONS =
            "It starts from the paper's village, in which every appliance, wattage and hour of use is our own assumption,"
                    + " chosen to come near the paper's 203 kWh a day: replace them with your survey.";

    private Villages() {}

    /** The village of the paper's Table 16. */
    public static List<Customers> paper() {
        return List.of(
                new Customers(
                        "Households, high income",
                        33,
                        List.of(
                                use("Lights", 6, 9, 18, 23, 4),
                                use("Morning lights", 3, 9, 5, 7, 1.5),
                                use("Phone chargers", 2, 5, 18, 23, 3),
                                use("Television", 1, 70, 12, 23, 5),
                                use("Refrigerator", 1, 120, 0, 24, 10),
                                use("Fan", 1, 40, 10, 22, 5),
                                use("Iron", 1, 1000, 6, 20, 0.3))),
                new Customers(
                        "Households, medium income",
                        33,
                        List.of(
                                use("Lights", 4, 9, 18, 23, 4),
                                use("Morning lights", 2, 9, 5, 7, 1),
                                use("Phone charger", 1, 5, 18, 23, 3),
                                use("Television", 1, 50, 17, 23, 4),
                                use("Radio", 1, 10, 6, 22, 6),
                                use("Refrigerator", 0.25, 120, 0, 24, 10))),
                new Customers(
                        "Households, low income",
                        33,
                        List.of(
                                use("Lights", 2, 9, 18, 23, 4),
                                use("Phone charger", 1, 5, 18, 23, 3),
                                use("Radio", 1, 10, 6, 22, 4))),
                new Customers(
                        "Shops",
                        10,
                        List.of(
                                use("Lights", 4, 12, 17, 22, 4),
                                use("Drinks cooler", 1, 150, 0, 24, 10),
                                use("Phone charging, radio", 1, 50, 8, 21, 10))),
                new Customers("Mills", 4, List.of(use("Grain mill", 1, 2200, 7, 18, 4))),
                new Customers("Water pumps", 6, List.of(use("Pump", 1, 750, 6, 17, 4))),
                new Customers(
                        "Schools",
                        1,
                        List.of(
                                new Appliance("Lights", 16, 18, 7, 17, 6, false),
                                new Appliance("Computers", 5, 60, 8, 16, 6, false))),
                new Customers(
                        "Clinics",
                        3,
                        List.of(
                                use("Lights", 10, 12, 18, 7, 8),
                                use("Vaccine refrigerator", 1, 100, 0, 24, 10),
                                use("Steriliser, instruments", 1, 1000, 8, 17, 1.5),
                                use("Computer", 1, 60, 8, 17, 8))),
                new Customers("Street lighting", 1, List.of(use("Lamps", 30, 40, 18.5, 6.5, 12))));
    }

    private static Appliance use(
            String name, double number, double watts, double fromHour, double toHour, double hoursADay) {
        return new Appliance(name, number, watts, fromHour, toHour, hoursADay, true);
    }

    public static Source.Profile profile(List<Customers> village) {
        Function<Boolean, Series> day = weekend -> {
            List<Series> parts =
                    village.stream().map(customers -> customers.dayKw(weekend)).toList();
            return Series.generate(
                    24,
                    hour -> Numbers.significant(
                            parts.stream().mapToDouble(part -> part.get(hour)).sum(), 9));
        };
        return new Source.Profile(
                day.apply(false),
                day.apply(true),
                Series.constant(12, 1),
                "Synthetic, built from a count of customers and their appliances",
                village);
    }

    /** The empirical day of the paper's Eq. 25, with t the hour's end, at a given energy. */
    public static Source.Profile equation25(double dailyKwh) {
        Series shape = Series.generate(
                24, hour -> Math.exp(Math.sin(0.3409 - Math.sin(0.68039 * (hour + 1)) - 0.16801 * (hour + 1))));
        return Source.Profile.of(
                shape.times(dailyKwh / shape.sum()), "Synthetic, from the shape of the paper's Eq. 25");
    }
}
