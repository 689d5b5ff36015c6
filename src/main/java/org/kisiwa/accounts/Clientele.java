package org.kisiwa.accounts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.kisiwa.data.Customers;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.CustomerClass;
import org.kisiwa.input.CustomerClasses;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Wording;

/** All customers in their classes, once everyone is connected. The shares add up to 1. */
public record Clientele(List<Group> groups) {

    /** How the names of households begin, in the languages of the region. The user can overrule the guess. */
    private static final Pattern HOMES =
            Pattern.compile("(?iu)\\b(house|home|residen|résiden|domest|doméstic|m[eé]nage|foyer|maison|kaya)");

    /** Where a class comes from, which decides what can be said of it. */
    public enum Origin {
        /** A kind of customer of the village builder, which gives its count and its use. */
        VILLAGE,
        /** A share of the load that the user has named. */
        OWN,
        /** Whoever is in no class, and the load that can wait. They pay the general prices. */
        REST
    }

    /**
     * One class with the prices that it pays, in today's money.
     *
     * @param tariff NaN where none is given
     */
    public record Group(
            String name,
            Origin origin,
            double count,
            double share,
            double tariff,
            double fixedPerMonth,
            double fee,
            boolean homes) {

        /** What one customer uses, where all together use so much in a year. NaN without customers. */
        public double monthlyKwh(double yearKwh) {
            return count > 0 ? share * yearKwh / count / 12 : Double.NaN;
        }

        public double monthlyBill(double yearKwh) {
            return monthlyKwh(yearKwh) * tariff + fixedPerMonth;
        }
    }

    /** The size of one of the village's kinds of customer. */
    record Kind(String name, double count, double weeklyKwh) {

        /** Kinds of one name are one class. */
        static List<Kind> of(List<Customers> village) {
            Map<String, Kind> kinds = new LinkedHashMap<>();
            for (Customers each : village) {
                kinds.merge(
                        each.name(),
                        new Kind(each.name(), each.count(), each.weeklyKwh()),
                        (a, b) -> new Kind(a.name, a.count + b.count, a.weeklyKwh + b.weeklyKwh));
            }
            return kinds.values().stream().filter(kind -> kind.count > 0).toList();
        }
    }

    static Clientele of(Settings settings, List<Kind> village) {
        CustomerClasses classes = settings.get(BusinessInputs.CLASSES);
        boolean fromVillage = !classes.divideLoad() && village.stream().anyMatch(kind -> kind.weeklyKwh > 0);
        return new Clientele(
                fromVillage
                        ? ofVillage(settings, village)
                        : ofShares(settings, classes.divideLoad() ? classes : CustomerClasses.NONE));
    }

    /** {@code waitingShare} is the share of all demand that can wait. */
    public static Clientele of(Scenario scenario, double waitingShare) {
        return of(scenario.settings(), Kind.of(scenario.data().village()))
                .withWaiting(scenario.settings(), waitingShare);
    }

    /**
     * Adds the load that can wait as a class of its own, so that its energy is on nobody else's bill. It has no count, since its
     * owners are among the connections already.
     */
    Clientele withWaiting(Settings settings, double share) {
        if (share == 0) {
            return this;
        }
        List<Group> all = new ArrayList<>();
        groups.forEach(each -> all.add(new Group(
                each.name,
                each.origin,
                each.count,
                each.share * (1 - share),
                each.tariff,
                each.fixedPerMonth,
                each.fee,
                each.homes)));
        all.add(group(
                settings,
                new CustomerClass(Wording.LABELS.of(InputSection.DEFERRABLE), Map.of()),
                Origin.REST,
                0,
                share));
        return new Clientele(List.copyOf(all));
    }

    /** A number of connections that differs from the village's is shared among its kinds in proportion. */
    private static List<Group> ofVillage(Settings settings, List<Kind> village) {
        double count = village.stream().mapToDouble(Kind::count).sum();
        double kwh = village.stream().mapToDouble(Kind::weeklyKwh).sum();
        double connections = settings.get(BusinessInputs.CONNECTIONS).orElse(count);
        CustomerClasses classes = settings.get(BusinessInputs.CLASSES);
        return village.stream()
                .map(kind -> group(
                        settings,
                        classes.get(kind.name),
                        Origin.VILLAGE,
                        kind.count * (connections / count),
                        kind.weeklyKwh / kwh))
                .toList();
    }

    private static List<Group> ofShares(Settings settings, CustomerClasses classes) {
        List<Group> groups = new ArrayList<>();
        for (CustomerClass each : classes.all()) {
            groups.add(group(
                    settings,
                    each,
                    Origin.OWN,
                    each.get(CustomerClass.Term.COUNT).orElse(0),
                    each.get(CustomerClass.Term.SHARE).orElse(0)));
        }
        double count =
                Math.max(0, settings.get(BusinessInputs.CONNECTIONS).orElse(0) - classes.sum(CustomerClass.Term.COUNT));
        double share = 1 - classes.sum(CustomerClass.Term.SHARE);
        if (count > 0 || share > 1e-9) {
            String name = Names.stored(groups.isEmpty() ? "business.allCustomers" : "business.otherCustomers");
            groups.add(
                    group(settings, new CustomerClass(name, Map.of()), Origin.REST, count, share > 1e-9 ? share : 0));
        }
        return List.copyOf(groups);
    }

    private static Group group(Settings settings, CustomerClass given, Origin origin, double count, double share) {
        return new Group(
                given.name(),
                origin,
                count,
                share,
                given.get(CustomerClass.Term.TARIFF)
                        .orElse(settings.get(BusinessInputs.TARIFF_PER_KWH).orElse(Double.NaN)),
                given.get(CustomerClass.Term.FIXED).orElse(settings.get(BusinessInputs.FIXED_CHARGE)),
                given.get(CustomerClass.Term.FEE).orElse(settings.get(BusinessInputs.CONNECTION_FEE)),
                given.get(CustomerClass.Term.HOMES)
                                .orElse(HOMES.matcher(given.name()).find() ? 1 : 0)
                        == 1);
    }

    /** Zero where it is not known. */
    public double connections() {
        return Numbers.significant(sum(Group::count), 12);
    }

    /** The price of the average kWh. NaN if any of the energy has no tariff. */
    public double meanTariff() {
        return hasOneTariff() ? groups.get(0).tariff : sum(group -> group.share > 0 ? group.share * group.tariff : 0);
    }

    public boolean hasOneTariff() {
        return groups.stream().allMatch(group -> Double.compare(group.tariff, groups.get(0).tariff) == 0);
    }

    public double fixedPerYear() {
        return 12 * sum(group -> group.count * group.fixedPerMonth);
    }

    public double fees() {
        return sum(group -> group.count * group.fee);
    }

    private double sum(ToDoubleFunction<Group> amount) {
        double sum = 0;
        for (Group group : groups) {
            sum += amount.applyAsDouble(group);
        }
        return sum;
    }
}
