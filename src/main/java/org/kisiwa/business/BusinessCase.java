package org.kisiwa.business;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.cost.CostKind;
import org.kisiwa.cost.Costs;
import org.kisiwa.data.Customers;
import org.kisiwa.data.SiteData;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.Finance;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** The operator's accounts for one design, in today's money unless a name says otherwise. A figure that is undefined is NaN. */
public final class BusinessCase {
    private final Result result;
    private final Settings settings;
    private final Costs costs;
    private final double connections;

    public BusinessCase(Result result, SiteData data) {
        this.result = result;
        settings = result.settings();
        costs = result.costs();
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
        return costs.total(CostKind.CAPITAL) + network(0);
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
        return revenue(year) + grant(year) - network(year) - costs.paidIn(year);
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
    public Message whyNoIrr() {
        if (net(0) >= 0) {
            return Message.of("business.irr.granted");
        }
        List<Double> roots = returns(this::net).roots();
        if (roots.size() > 1) {
            Stream<Text> rates = roots.stream().map(Amount::percent);
            Optional<Text> listed = rates.reduce((first, next) -> Message.of("business.irr.andAt", first, next));
            return Message.of("business.irr.several", listed.orElseThrow());
        }
        return Message.of(npv() > 0 ? "business.irr.huge" : "business.irr.loss");
    }

    /** Salvage is left out: it is a book value, and pays nobody back. */
    public double paybackYears() {
        IntToDoubleFunction withoutSalvage = year -> net(year) + costs.paidIn(year) - costs.spentIn(year);
        return hasTariff() ? returns(withoutSalvage).paybackYears() : Double.NaN;
    }

    /** The tariff at which the NPV is zero, given the grant. */
    public double breakEvenTariff() {
        double toEarn = Math.max(0, costs.npc() + network(0) - grant(0));
        return discountedPaidKwh() > 0 ? toEarn / discountedPaidKwh() : Double.NaN;
    }

    /** The whole grant at which the NPV is zero, given the tariff. */
    public double grantNeeded() {
        return Math.max(0, shortfall());
    }

    public double savedAgainstGenerator() {
        return result.baseline().costs().npc() - costs.npc();
    }

    /** The years until what is saved on the generator alone has repaid the extra upfront cost, for good. */
    public double paybackAgainstGenerator() {
        return returns(year -> result.baseline().costs().spentIn(year) - costs.spentIn(year))
                .paybackYears();
    }

    private double shortfall() {
        return costs.npc() + network(0) - tariff() * discountedPaidKwh();
    }

    private double paidKwh(int year) {
        return settings.get(BusinessInputs.COLLECTION_RATE) * result.servedKwhIn(year);
    }

    private double discountedPaidKwh() {
        Finance finance = costs.finance();
        return IntStream.rangeClosed(1, finance.years())
                .mapToDouble(year -> paidKwh(year) * finance.worthAt(year))
                .sum();
    }

    private Returns returns(IntToDoubleFunction net) {
        return new Returns(Series.generate(costs.yearCount(), net));
    }

    /** What a reader must know before quoting a return. */
    public List<Message> warnings() {
        return hasTariff() && Double.isNaN(irr()) && returns(this::net).roots().size() > 1
                ? List.of(Message.warning("text.sentence", whyNoIrr()))
                : List.of();
    }
}
