package org.kisiwa.accounts;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.kisiwa.data.Customers;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.input.CustomerClass;
import org.kisiwa.input.CustomerClasses;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.text.Numbers;

/** The project around one plant: what it costs, who pays, and its {@link Statement}. A figure that is undefined is NaN. */
public final class Accounts {
    private final Settings settings;
    private final PlantYears plant;
    private final List<Clientele.Kind> village;
    private final double waitingShare;
    private final Clientele clientele;

    private Accounts(Settings settings, PlantYears plant, List<Clientele.Kind> village, double waitingShare) {
        this.settings = settings;
        this.plant = plant;
        this.village = village;
        this.waitingShare = waitingShare;
        clientele = Clientele.of(settings, village).withWaiting(settings, waitingShare);
    }

    public static Accounts of(Settings settings, PlantYears plant, List<Customers> village) {
        return of(settings, plant, village, 0);
    }

    /** {@code waitingShare} is the share of all demand that can wait. */
    public static Accounts of(Settings settings, PlantYears plant, List<Customers> village, double waitingShare) {
        return new Accounts(settings, plant, Clientele.Kind.of(village), waitingShare);
    }

    /** Whether anything but the plant is counted, so that the whole project's figures differ from the plant's. */
    public static boolean goBeyondPlant(Settings settings) {
        return Stream.of(
                        BusinessInputs.NETWORK_COST,
                        BusinessInputs.NETWORK_PER_CONNECTION,
                        BusinessInputs.SOFT_COSTS,
                        BusinessInputs.STAFF,
                        LoadInputs.LINE_LOSSES)
                .anyMatch(input -> settings.get(input) > 0);
    }

    /** The same plant under other terms. They must not differ in anything that bears on the plant. */
    public Accounts under(Settings other) {
        return new Accounts(other, plant, village, waitingShare);
    }

    public Accounts with(Numeric<?> input, double value) {
        return under(settings.withNumber(input, value));
    }

    /** Moves the general tariff and those of the classes in proportion. Where there is no proportion to keep, all get this tariff. */
    public Accounts withMeanTariff(double tariff) {
        double factor = tariff / clientele.meanTariff();
        CustomerClasses classes = settings.get(BusinessInputs.CLASSES);
        if (classes.all().stream()
                .allMatch(each -> each.get(CustomerClass.Term.TARIFF).isEmpty())) {
            return with(BusinessInputs.TARIFF_PER_KWH, tariff);
        }
        if (!Double.isFinite(factor)) {
            return under(settings.with(
                            BusinessInputs.CLASSES,
                            classes.map(each -> each.with(CustomerClass.Term.TARIFF, OptionalDouble.empty()))))
                    .withMeanTariff(tariff);
        }
        Accounts scaled = under(settings.with(
                BusinessInputs.CLASSES, classes.map(each -> each.times(CustomerClass.Term.TARIFF, factor))));
        OptionalDouble general = settings.get(BusinessInputs.TARIFF_PER_KWH);
        return general.isEmpty()
                ? scaled
                : scaled.with(BusinessInputs.TARIFF_PER_KWH, Numbers.significant(general.getAsDouble() * factor, 12));
    }

    public Settings settings() {
        return settings;
    }

    public PlantYears plant() {
        return plant;
    }

    public Clientele clientele() {
        return clientele;
    }

    public int years() {
        return plant.years();
    }

    public boolean hasTariff() {
        return !Double.isNaN(clientele.meanTariff());
    }

    /** Whether the two largest costs beside the plant are counted. Without them no one may say that the project breaks even. */
    public boolean hasNetworkAndStaff() {
        return network() > 0 && settings.get(BusinessInputs.STAFF) > 0;
    }

    public double connections() {
        return clientele.connections() > 0 ? clientele.connections() : Double.NaN;
    }

    public double network() {
        return settings.get(BusinessInputs.NETWORK_COST)
                + settings.get(BusinessInputs.NETWORK_PER_CONNECTION) * clientele.connections();
    }

    public double softCosts() {
        return (plant.capital() + network()) * settings.get(BusinessInputs.SOFT_COSTS);
    }

    public double investment() {
        return plant.capital() + network() + softCosts();
    }

    public double costPerConnection() {
        return investment() / connections();
    }

    public double loanDrawn() {
        return investment() * settings.get(FundingInputs.LOAN_SHARE);
    }

    /** What the owners pay at the start. Grants per connection come later, so the owners advance those too. */
    public double equity() {
        return investment() - loanDrawn() - settings.get(BusinessInputs.GRANT);
    }

    public Statement statement() {
        return statement(Loan.level(loanDrawn(), settings));
    }

    public Statement statement(Loan loan) {
        return new Statement(this, loan);
    }

    public double soldKwh(int year) {
        return plant.servedKwh().get(year) * (1 - settings.get(LoadInputs.LINE_LOSSES));
    }

    /** What the first year would sell with everyone connected. Bills are reckoned on it. */
    public double fullYearKwh() {
        return soldKwh(1) / Horizon.of(settings).connectedShare(1);
    }

    /** What 1 of today's money is in a year's money of the day. */
    public double priceIndex(int year) {
        return Math.pow(1 + settings.get(FinanceInputs.INFLATION_RATE), year);
    }

    /** The same for the tariff and the fixed charge. */
    public double tariffIndex(int year) {
        return Math.pow(
                1 + settings.get(BusinessInputs.TARIFF_INDEX).orElse(settings.get(FinanceInputs.INFLATION_RATE)), year);
    }

    /** The present worth of an amount in each year from 1, in today's money. */
    public double worth(IntToDoubleFunction amount) {
        double worth = 0;
        for (int year = years(); year > 0; year--) {
            worth = plant.costs().finance().discountFactor() * (worth + amount.applyAsDouble(year));
        }
        return worth;
    }

    /** The present worth of every cost before tax and grants. The plant's part is its own net present cost. */
    public double discountedCosts() {
        return Arrays.stream(CostItem.values())
                .mapToDouble(item -> item.discounted(this))
                .sum();
    }

    /** A present worth for each kWh sold. */
    public double perKwh(double worth) {
        double kwh = worth(this::soldKwh);
        return kwh > 1e-6 ? worth / kwh : Double.NaN;
    }

    public double projectLcoe() {
        return perKwh(discountedCosts());
    }
}
