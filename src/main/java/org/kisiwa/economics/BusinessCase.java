package org.kisiwa.economics;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kisiwa.data.Customers;
import org.kisiwa.data.SiteData;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.BusinessInputs;
import org.kisiwa.model.CashFlow;
import org.kisiwa.model.CostKind;
import org.kisiwa.model.Finance;
import org.kisiwa.model.Result;
import org.kisiwa.model.Settings;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** The operator's accounts for one design, in today's money unless a name says otherwise. A figure that is undefined is NaN. */
public final class BusinessCase {
    private final Result result;
    private final Settings settings;
    private final List<CashFlows.Year> years;
    private final double connections;

    public BusinessCase(Result result, SiteData data) {
        this.result = result;
        settings = result.settings();
        years = CashFlows.byYear(result.costs());
        connections = settings.get(BusinessInputs.CONNECTIONS).orElse(customers(data));
    }

    public static BusinessCase of(Analysis analysis) {
        return new BusinessCase(analysis.result(), analysis.scenario().data());
    }

    private static double customers(SiteData data) {
        double count = data.village().stream().mapToDouble(Customers::count).sum();
        return count > 0 ? count : Double.NaN;
    }

    public Result result() {
        return result;
    }

    /** The plant's own costs, from year 0. */
    public List<CashFlows.Year> years() {
        return years;
    }

    public double connections() {
        return connections;
    }

    public double tariff() {
        return settings.get(BusinessInputs.TARIFF_PER_KWH).orElse(Double.NaN);
    }

    public boolean hasTariff() {
        return !Double.isNaN(tariff());
    }

    /** The plant and the network. */
    public double investment() {
        return result.costs().total(CostKind.CAPITAL) + network(0);
    }

    public double network(int year) {
        return year == 0 ? settings.get(BusinessInputs.NETWORK_COST) : 0;
    }

    public double grant(int year) {
        return year == 0 ? settings.get(BusinessInputs.GRANT) : 0;
    }

    public double revenue(int year) {
        return year == 0 ? 0 : tariff() * paidKwh(year);
    }

    public double net(int year) {
        return revenue(year) + grant(year) - network(year) - years.get(year).cost();
    }

    public double cumulativeNet(int year) {
        return IntStream.rangeClosed(0, year).mapToDouble(this::net).sum();
    }

    public double npv() {
        return grant(0) - shortfall();
    }

    /** The real rate of return on what the grant leaves to be invested. */
    public double irr() {
        return net(0) < 0 ? returns(this::net).internalRate() : Double.NaN;
    }

    /** Meant for when {@link #irr} is NaN. */
    public String whyNoIrr() {
        if (net(0) >= 0) {
            return "No IRR exists: the grant covers the whole investment";
        }
        List<Double> roots = returns(this::net).roots();
        if (roots.size() > 1) {
            return "No single IRR exists: the NPV is zero at %s. Go by the NPV"
                    .formatted(roots.stream()
                            .map(rate -> Numbers.percent(rate) + "%")
                            .collect(Collectors.joining(" and at ")));
        }
        return npv() > 0 ? "Beyond 100,000% a year" : "No IRR exists: the income never repays the costs";
    }

    /** Salvage is left out: it is a book value, and pays nobody back. */
    public double paybackYears() {
        return hasTariff()
                ? returns(year -> net(year) + salvage(years.get(year))).paybackYears()
                : Double.NaN;
    }

    /** The tariff at which the NPV is zero, given the grant. */
    public double breakEvenTariff() {
        double toEarn = Math.max(0, result.costs().npc() + network(0) - grant(0));
        return discountedPaidKwh() > 0 ? toEarn / discountedPaidKwh() : Double.NaN;
    }

    /** The whole grant at which the NPV is zero, given the tariff. */
    public double grantNeeded() {
        return Math.max(0, shortfall());
    }

    public double savedAgainstGenerator() {
        return result.baseline().costs().npc() - result.costs().npc();
    }

    /** The years until what is saved on the generator alone has repaid the extra upfront cost, for good. */
    public double paybackAgainstGenerator() {
        List<CashFlows.Year> alone = CashFlows.byYear(result.baseline().costs());
        Predicate<CashFlow> paid = flow -> flow.kind() != CostKind.SALVAGE;
        return returns(year -> alone.get(year).cost(paid) - years.get(year).cost(paid))
                .paybackYears();
    }

    private double shortfall() {
        return result.costs().npc() + network(0) - tariff() * discountedPaidKwh();
    }

    private double paidKwh(int year) {
        return settings.get(BusinessInputs.COLLECTION_RATE) * result.servedKwhIn(year);
    }

    private double discountedPaidKwh() {
        Finance finance = result.costs().finance();
        return IntStream.rangeClosed(1, finance.years())
                .mapToDouble(year -> paidKwh(year) * finance.worthAt(year))
                .sum();
    }

    private Returns returns(IntToDoubleFunction net) {
        return new Returns(Series.generate(years.size(), net));
    }

    private static double salvage(CashFlows.Year year) {
        return year.cost(flow -> flow.kind() == CostKind.SALVAGE);
    }

    /** What a reader must know before quoting a return. */
    public List<String> warnings() {
        return hasTariff() && Double.isNaN(irr()) && returns(this::net).roots().size() > 1
                ? List.of(whyNoIrr() + ".")
                : List.of();
    }
}
