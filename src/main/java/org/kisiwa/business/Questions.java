package org.kisiwa.business;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Loan;
import org.kisiwa.accounts.Returns;
import org.kisiwa.accounts.Statement;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** What it would take to meet the owners' and the lender's targets. Each answer is found by a root search on the statement. */
public record Questions(Accounts accounts) {
    private static final int MAX_EVALUATIONS = 500;

    /** Leaves room for the tariff of a class that is far above the mean. */
    private static final double LARGEST_PRICE = 1e9;

    /** The mean tariff at which the equity earns its target. */
    public Answer tariffForReturn() {
        Text remark = accounts.clientele().hasOneTariff()
                ? Message.of("business.ask.tariff")
                : Message.of("business.ask.meanTariff");
        return forReturn(accounts::withMeanTariff, Unit.PER_KWH, remark, Message.of("business.ask.noTariffNeeded"));
    }

    /** The grant for each connection at which the equity earns its target. */
    public Answer grantForReturn() {
        if (!accounts.hasTariff() || Double.isNaN(accounts.connections())) {
            return Answer.none(accounts.hasTariff() ? Answer.NO_CONNECTIONS : Answer.NO_TARIFF);
        }
        return forReturn(
                grant -> accounts.with(BusinessInputs.GRANT_PER_CONNECTION, grant),
                Unit.MONEY,
                Message.of("business.ask.grant"),
                Message.of("business.ask.noGrantNeeded"));
    }

    private Answer forReturn(DoubleFunction<Accounts> entered, Unit unit, Text remark, Text notNeeded) {
        double target = accounts.settings().get(FundingInputs.TARGET_RETURN);
        double found =
                leastWith(value -> entered.apply(value).statement().equity().worthAt(target));
        if (Double.isNaN(found)) {
            return Answer.none(Message.of("business.nothingServed"));
        }
        if (found == 0) {
            return new Answer(0, notNeeded);
        }
        Returns equity = entered.apply(found).statement().equity();
        return Double.isFinite(equity.internalRate())
                ? new Answer(found, remark)
                : Answer.none(Message.of("business.ask.noSingleRate", unit.format(found, accounts.settings())));
    }

    /** The least price at which a rising function is not negative, or NaN. */
    static double leastWith(UnivariateFunction surplus) {
        if (surplus.value(0) >= 0) {
            return 0;
        }
        double high = 1;
        while (!(surplus.value(high) >= 0)) {
            if (high >= LARGEST_PRICE) {
                return Double.NaN;
            }
            high *= 10;
        }
        return root(surplus, high);
    }

    private static double root(UnivariateFunction function, double high) {
        return new BrentSolver(1e-13, 1e-15, 0).solve(MAX_EVALUATIONS, function, 0, high);
    }

    /** The largest loan on the present terms whose DSCR is never below the target. */
    public Answer largestLoan() {
        return whyNoLoan().map(Answer::none).orElseGet(() -> {
            UnivariateFunction spare = drawn -> leastSpareCash(Loan.level(drawn, accounts.settings()));
            double most = unfunded();
            return spare.value(0) <= 0 ? noCashAnswer() : loanAnswer(spare.value(most) >= 0 ? most : root(spare, most));
        });
    }

    /** The same if each year's payment may follow that year's cash, as in project finance. Tax depends on the interest, so it is found by iteration. */
    public Answer largestShapedLoan() {
        return whyNoLoan().map(Answer::none).orElseGet(() -> {
            Settings settings = accounts.settings();
            double target = settings.get(FundingInputs.TARGET_DSCR);
            Loan loan = Loan.level(0, settings);
            for (int round = 0; round < MAX_EVALUATIONS; round++) {
                Statement statement = accounts.statement(loan);
                double before = loan.drawn();
                loan = withinGrace(
                        Loan.shaped(year -> Math.max(0, statement.cashForDebt(year)) / target, settings), statement);
                if (Math.abs(loan.drawn() - before) <= 1e-13 * before) {
                    break;
                }
            }
            return loan.drawn() > 0 ? loanAnswer(Math.min(unfunded(), loan.drawn())) : noCashAnswer();
        });
    }

    /** Interest during the grace cannot be shaped, so it may limit the whole loan. */
    private Loan withinGrace(Loan loan, Statement statement) {
        double factor = 1;
        for (int year = 1; year <= accounts.settings().get(FundingInputs.GRACE_YEARS); year++) {
            double needed = accounts.settings().get(FundingInputs.TARGET_DSCR) * loan.service(year);
            factor = needed > 0 ? Math.min(factor, Math.max(0, statement.cashForDebt(year)) / needed) : factor;
        }
        return loan.times(factor);
    }

    private Optional<Text> whyNoLoan() {
        if (!accounts.hasTariff()) {
            return Optional.of(Answer.NO_TARIFF);
        }
        if (accounts.settings().get(FundingInputs.LOAN_YEARS) > accounts.years()) {
            return Optional.of(Message.of("business.ask.loanTooLong"));
        }
        return unfunded() > 0 ? Optional.empty() : Optional.of(Message.of("business.ask.nothingToLend"));
    }

    private double unfunded() {
        return accounts.investment() - accounts.settings().get(BusinessInputs.GRANT);
    }

    private static Answer noCashAnswer() {
        return new Answer(0, Message.of("business.ask.noCash"));
    }

    private Answer loanAnswer(double drawn) {
        return new Answer(
                drawn,
                drawn >= unfunded()
                        ? Message.of("business.ask.wholeLoan")
                        : Message.of("business.ask.loanShare", Amount.percent(drawn / accounts.investment())));
    }

    /** What the worst year has beyond the cover that the lender asks for. */
    private double leastSpareCash(Loan loan) {
        Statement statement = accounts.statement(loan);
        Loan any = Loan.level(1, accounts.settings());
        double target = accounts.settings().get(FundingInputs.TARGET_DSCR);
        return IntStream.rangeClosed(1, accounts.years())
                .filter(year -> any.service(year) > 0)
                .mapToDouble(year -> statement.cashForDebt(year) - target * loan.service(year))
                .min()
                .orElseThrow();
    }

    /** A grant per connection, and the mean tariff that gives the target return with it. */
    public record Mix(double grantPerConnection, double tariff) {}

    /** From no grant to one that pays the whole investment. Empty where the connections are not known. */
    public List<Mix> tariffAgainstGrant() {
        int steps = 20;
        double most =
                Math.max(accounts.costPerConnection(), accounts.settings().get(BusinessInputs.GRANT_PER_CONNECTION));
        return Double.isNaN(most)
                ? List.of()
                : IntStream.rangeClosed(0, steps)
                        .mapToDouble(step -> Math.min(LARGEST_PRICE, most * step / steps))
                        .mapToObj(grant -> new Mix(
                                grant,
                                new Questions(accounts.with(BusinessInputs.GRANT_PER_CONNECTION, grant))
                                        .tariffForReturn()
                                        .value()))
                        .toList();
    }
}
