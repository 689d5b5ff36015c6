package org.kisiwa.business;

import java.util.Optional;
import java.util.function.Function;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.Returns;
import org.kisiwa.accounts.Statement;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.text.Message;
import org.kisiwa.time.Series;

/**
 * What is left if the national grid takes over the customers at the end of a year. Sums are in that year's money. The plant is
 * given no resale value, and the compensation is not taxed.
 *
 * @param compensation for the network's book value and for lost revenue
 * @param loanOwed which falls due at once
 * @param equity the owners' flows up to then, with what is left
 */
public record GridArrival(int year, double compensation, double loanOwed, Returns equity) {

    /** Empty without a tariff, or unless the grid arrives before the project's last year. */
    public static Optional<GridArrival> of(Accounts accounts) {
        Settings settings = accounts.settings();
        int year = (int) settings.get(FundingInputs.GRID_YEAR).orElse(accounts.years());
        if (year >= accounts.years() || !accounts.hasTariff()) {
            return Optional.empty();
        }
        Statement statement = accounts.statement();
        double network = accounts.network() * (1 + settings.get(BusinessInputs.SOFT_COSTS));
        double bookValue = network * Math.max(0, 1 - year / settings.get(FundingInputs.DEPRECIATION_YEARS));
        double compensation = settings.get(FundingInputs.NETWORK_COMPENSATED) * bookValue
                + settings.get(FundingInputs.REVENUE_COMPENSATED) * statement.get(Line.REVENUE, year);
        double owed = statement.get(Line.OWED, year);
        Series flows = Series.generate(
                year + 1, each -> statement.get(Line.TO_EQUITY, each) + (each == year ? compensation - owed : 0));
        return Optional.of(new GridArrival(year, compensation, owed, new Returns(flows)));
    }

    /** Negative where the compensation does not repay the loan. */
    public double left() {
        return compensation - loanOwed;
    }

    /** One of its figures, or why there is none. */
    static Answer answer(Accounts accounts, Function<GridArrival, Answer> figure) {
        if (accounts.settings().get(FundingInputs.GRID_YEAR).isEmpty()) {
            return Answer.none(Message.of("business.grid.noYear"));
        }
        return of(accounts)
                .map(figure)
                .orElseGet(() ->
                        Answer.none(accounts.hasTariff() ? Message.of("business.grid.tooLate") : Answer.NO_TARIFF));
    }
}
