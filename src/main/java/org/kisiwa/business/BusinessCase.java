package org.kisiwa.business;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.Returns;
import org.kisiwa.accounts.Statement;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.time.Series;

/**
 * The operator's case for one design. Its own figures are real, in today's money, and before loans and tax. Those of the
 * {@link #statement} are in money of the day. A figure that is undefined is NaN.
 */
public final class BusinessCase {
    private final Result result;
    private final Accounts accounts;
    private final Statement statement;

    public BusinessCase(Result result) {
        this.result = result;
        accounts = result.accounts();
        statement = accounts.statement();
    }

    public static BusinessCase of(Analysis analysis) {
        return new BusinessCase(analysis.result());
    }

    public Result result() {
        return result;
    }

    public Accounts accounts() {
        return accounts;
    }

    public Statement statement() {
        return statement;
    }

    public Questions questions() {
        return new Questions(accounts);
    }

    public boolean hasTariff() {
        return accounts.hasTariff();
    }

    /** A line of the statement in today's money. */
    public double real(Line line, int year) {
        return statement.get(line, year) / accounts.priceIndex(year);
    }

    public double network(int year) {
        return year == 0 ? accounts.network() : 0;
    }

    public double softCosts(int year) {
        return year == 0 ? accounts.softCosts() : 0;
    }

    public double grant(int year) {
        return real(Line.GRANT, year);
    }

    public double revenue(int year) {
        return real(Line.REVENUE, year);
    }

    public double net(int year) {
        return statement.beforeLoanAndTax(year) / accounts.priceIndex(year);
    }

    public double cumulativeNet(int year) {
        return IntStream.rangeClosed(0, year).mapToDouble(this::net).sum();
    }

    /** As in the plant's net present cost, each replacement is discounted from its own date. */
    public double npv() {
        return grant(0) + accounts.worth(year -> revenue(year) + grant(year)) - accounts.discountedCosts();
    }

    /** The real rate of return on what the grant leaves to be invested. */
    public double irr() {
        return net(0) < 0 ? returns(this::net).internalRate() : Double.NaN;
    }

    /** Meant for when {@link #irr} is NaN. */
    public Message whyNoIrr() {
        return net(0) >= 0
                ? Message.of("business.irr.granted")
                : returns(this::net).whyNoRate();
    }

    /** Salvage is left out: it is a book value, and pays nobody back. */
    public double paybackYears() {
        return returns(year -> net(year) - real(Line.SALVAGE, year)).paybackYears();
    }

    /** The mean tariff at which the NPV is zero, given the grants, fees and fixed charges. */
    public double breakEvenTariff() {
        Statement free = accounts.withMeanTariff(0).statement();
        double otherIncome = grant(0)
                + accounts.worth(year ->
                        (free.get(Line.REVENUE, year) + free.get(Line.GRANT, year)) / accounts.priceIndex(year));
        double paidKwh = result.settings().get(BusinessInputs.COLLECTION_RATE)
                * accounts.worth(
                        year -> accounts.soldKwh(year) * accounts.tariffIndex(year) / accounts.priceIndex(year));
        return paidKwh > 0 ? Math.max(0, accounts.discountedCosts() - otherIncome) / paidKwh : Double.NaN;
    }

    /** The whole upfront grant at which the NPV is zero, given the tariff and any grant per connection. */
    public double grantNeeded() {
        return Math.max(0, grant(0) - npv());
    }

    public double savedAgainstGenerator() {
        return result.baseline().costs().npc() - result.costs().npc();
    }

    /** The years until what is saved on the generator alone has repaid the extra upfront cost, for good. */
    public double paybackAgainstGenerator() {
        return returns(year ->
                        result.baseline().costs().spentIn(year) - result.costs().spentIn(year))
                .paybackYears();
    }

    private Returns returns(IntToDoubleFunction net) {
        return new Returns(Series.generate(statement.yearCount(), net));
    }

    /** What a reader must know before quoting a return. */
    public List<Message> warnings() {
        return BusinessAdvice.on(this);
    }

    /** Whether any rate of return is missing because there are several. */
    Optional<Message> severalRates() {
        return Stream.of(statement.equity(), returns(this::net))
                .filter(flows -> flows.roots().size() > 1)
                .findFirst()
                .map(flows -> Message.warning("text.sentence", flows.whyNoRate()));
    }
}
