package org.kisiwa.resource;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.kisiwa.data.Customers;
import org.kisiwa.data.Customers.Appliance;
import org.kisiwa.data.Source;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Loads built from a count of customers, and ready-made ones to start from. */
public final class Villages {
    public static final Message ASSUMPTIONS = Message.of("village.assumptions");

    /** The size of a village that nobody has counted yet. */
    public static final int USUAL_CUSTOMERS = 300;

    private Villages() {}

    /** The village of the paper's Table 16. */
    public static List<Customers> paper() {
        return List.of(
                customers(
                        "village.householdsHighIncome",
                        33,
                        use("village.lights", 6, 9, 18, 23, 4),
                        use("village.morningLights", 3, 9, 5, 7, 1.5),
                        use("village.phoneChargers", 2, 5, 18, 23, 3),
                        use("village.television", 1, 70, 12, 23, 5),
                        use("village.refrigerator", 1, 120, 0, 24, 10),
                        use("village.fan", 1, 40, 10, 22, 5),
                        use("village.iron", 1, 1000, 6, 20, 0.3)),
                customers(
                        "village.householdsMediumIncome",
                        33,
                        use("village.lights", 4, 9, 18, 23, 4),
                        use("village.morningLights", 2, 9, 5, 7, 1),
                        use("village.phoneCharger", 1, 5, 18, 23, 3),
                        use("village.television", 1, 50, 17, 23, 4),
                        use("village.radio", 1, 10, 6, 22, 6),
                        use("village.refrigerator", 0.25, 120, 0, 24, 10)),
                customers(
                        "village.householdsLowIncome",
                        33,
                        use("village.lights", 2, 9, 18, 23, 4),
                        use("village.phoneCharger", 1, 5, 18, 23, 3),
                        use("village.radio", 1, 10, 6, 22, 4)),
                customers(
                        "village.shops",
                        10,
                        use("village.lights", 4, 12, 17, 22, 4),
                        use("village.drinksCooler", 1, 150, 0, 24, 10),
                        use("village.phoneChargingRadio", 1, 50, 8, 21, 10)),
                customers("village.mills", 4, use("village.grainMill", 1, 2200, 7, 18, 4)),
                customers("village.waterPumps", 6, use("village.pump", 1, 750, 6, 17, 4)),
                customers(
                        "village.schools",
                        1,
                        new Appliance(name("village.lights"), 16, 18, 7, 17, 6, false),
                        new Appliance(name("village.computers"), 5, 60, 8, 16, 6, false)),
                customers(
                        "village.clinics",
                        3,
                        use("village.lights", 10, 12, 18, 7, 8),
                        use("village.vaccineRefrigerator", 1, 100, 0, 24, 10),
                        use("village.steriliserInstruments", 1, 1000, 8, 17, 1.5),
                        use("village.computer", 1, 60, 8, 17, 8)),
                customers("village.streetLighting", 1, use("village.lamps", 30, 40, 18.5, 6.5, 12)));
    }

    /** Where meters have been read, with what a home and a business use there in a month (AMDA, 2024). */
    public enum Region implements Choice {
        WEST_AND_CENTRAL(8.1, 39.8),
        EAST_AND_SOUTH(6.0, 13.1);

        private final double homeKwh;
        private final double businessKwh;

        Region(double homeKwh, double businessKwh) {
            this.homeKwh = homeKwh;
            this.businessKwh = businessKwh;
        }

        /** A rough division of the continent, which the user can overrule. */
        public static Region near(double latitude, double longitude) {
            return longitude < 28 && latitude > -10 ? WEST_AND_CENTRAL : EAST_AND_SOUTH;
        }
    }

    /** So many customers, who use what meters show in a region. That one in five is a business, and the hours of use, are our assumptions. */
    public static List<Customers> metered(Region region, double customers) {
        double businesses = Math.rint(customers / 5);
        return List.of(
                using(
                        region.homeKwh,
                        customers(
                                "village.households",
                                customers - businesses,
                                use("village.lights", 3, 7, 18, 23, 4),
                                use("village.morningLights", 1, 7, 5, 7, 1.5),
                                use("village.phoneCharger", 1, 5, 8, 22, 3),
                                use("village.radio", 0.5, 10, 6, 22, 5),
                                use("village.television", 0.3, 40, 17, 23, 4),
                                use("village.refrigerator", 0.04, 100, 0, 24, 10))),
                using(
                        region.businessKwh,
                        customers(
                                "village.businesses",
                                businesses,
                                use("village.lights", 3, 9, 18, 22, 4),
                                use("village.phoneChargingRadio", 1, 25, 8, 21, 8),
                                use("village.drinksCooler", 0.25, 120, 0, 24, 10),
                                use("village.tools", 0.15, 800, 8, 17, 2))));
    }

    /** The same customers, with as many of each appliance as gives this use in a month. */
    private static Customers using(double monthlyKwh, Customers kind) {
        double factor =
                monthlyKwh * 12 / ModelYear.DAYS / (new Customers(kind.name(), 1, kind.appliances()).weeklyKwh() / 7);
        return new Customers(
                kind.name(),
                kind.count(),
                kind.appliances().stream()
                        .map(each -> new Appliance(
                                each.name(),
                                Numbers.significant(each.number() * factor, 3),
                                each.watts(),
                                each.fromHour(),
                                each.toHour(),
                                each.hoursADay(),
                                each.atWeekends()))
                        .toList());
    }

    /** These names become the user's own text, to be edited and saved. */
    private static String name(String id) {
        return Names.stored(id);
    }

    private static Customers customers(String nameId, double count, Appliance... appliances) {
        return new Customers(name(nameId), count, List.of(appliances));
    }

    private static Appliance use(
            String nameId, double number, double watts, double fromHour, double toHour, double hoursADay) {
        return new Appliance(name(nameId), number, watts, fromHour, toHour, hoursADay, true);
    }

    public static Source.Profile profile(List<Customers> village) {
        Function<Boolean, Series> day = weekend -> {
            List<Series> parts =
                    village.stream().map(customers -> customers.dayKw(weekend)).toList();
            IntToDoubleFunction kw =
                    hour -> parts.stream().mapToDouble(part -> part.get(hour)).sum();
            return Series.generate(24, kw).map(sum -> Numbers.significant(sum, 9));
        };
        return new Source.Profile(
                day.apply(false), day.apply(true), Series.constant(12, 1), name("village.origin"), village);
    }

    /** The empirical day of the paper's Eq. 25, with t the hour's end, at a given energy. */
    public static Source.Profile equation25(double dailyKwh) {
        Series shape = Series.generate(
                24, hour -> Math.exp(Math.sin(0.3409 - Math.sin(0.68039 * (hour + 1)) - 0.16801 * (hour + 1))));
        return Source.Profile.of(shape.times(dailyKwh / shape.sum()), name("village.originEquation"));
    }
}
