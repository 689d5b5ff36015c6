package org.kisiwa.ui.start;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.kisiwa.data.Customers;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.resource.Loads;
import org.kisiwa.resource.Villages;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.Place;

/** What a count of customers does to a new site's load. */
final class CustomerCount {
    private CustomerCount() {}

    /** That of the village, or else the connections of a measured load. */
    static OptionalDouble of(Scenario scenario) {
        List<Customers> village = scenario.data().village();
        return village.isEmpty()
                ? scenario.settings().get(BusinessInputs.CONNECTIONS)
                : OptionalDouble.of(total(village));
    }

    /** A measured load stays as it is, and a village that the user has built keeps its kinds of customer. */
    static Scenario with(Scenario scenario, double count) {
        BusinessInputs.CONNECTIONS.check(OptionalDouble.of(count));
        List<Customers> village = scenario.data().village();
        if (village.isEmpty()) {
            return scenario.with(BusinessInputs.CONNECTIONS, OptionalDouble.of(count));
        }
        Scenario next = isMetered(scenario)
                ? withVillage(scenario, count)
                : Loads.with(scenario, Villages.profile(scaled(village, count)));
        return hasOwnEnergy(scenario) ? Loads.withDailyKwh(next, Loads.dailyKwh(scenario)) : next;
    }

    /** Whether the user has typed a daily energy over that of the customers. */
    static boolean hasOwnEnergy(Scenario scenario) {
        double ofCustomersKwh = Loads.dailyKwh(
                Loads.with(scenario, Villages.profile(scenario.data().village())));
        return Math.abs(Loads.dailyKwh(scenario) - ofCustomersKwh) > 1e-9 * ofCustomersKwh;
    }

    static Scenario withVillage(Scenario scenario, double count) {
        return Loads.with(scenario, Villages.profile(Villages.metered(region(scenario), count)));
    }

    /** A load that is only a count takes the use of the region that the site has moved to. */
    static Scenario afterMove(Scenario before, Scenario after) {
        double count = total(before.data().village());
        boolean follows = region(before) != region(after)
                && isMetered(before)
                && withVillage(before, count)
                        .data()
                        .profile()
                        .equals(after.data().profile());
        return follows ? withVillage(after, count) : after;
    }

    /** Whether the village is the ready-made one of its region. */
    static boolean isMetered(Scenario scenario) {
        List<Customers> village = scenario.data().village();
        return village.equals(Villages.metered(region(scenario), total(village)));
    }

    static Villages.Region region(Scenario scenario) {
        Place place = Place.of(scenario.settings()).orElseThrow();
        return Villages.Region.near(place.latitude(), place.longitude());
    }

    /** Rounds the running total, so that whole customers add up to the count. */
    private static List<Customers> scaled(List<Customers> village, double count) {
        List<Customers> next = new ArrayList<>();
        double soFar = 0;
        for (Customers kind : village) {
            soFar += kind.count();
            next.add(new Customers(
                    kind.name(), Math.rint(soFar * count / total(village)) - total(next), kind.appliances()));
        }
        return next;
    }

    private static double total(List<Customers> village) {
        return village.stream().mapToDouble(Customers::count).sum();
    }
}
