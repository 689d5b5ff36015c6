package org.kisiwa.business;

import java.util.stream.IntStream;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.Returns;
import org.kisiwa.accounts.Statement;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.time.Series;

/**
 * The tariff that a regulator would allow: running costs, depreciation, a return on the assets that grants did not pay for, and
 * tax, over the kWh sold. It is one price for the whole project, in today's money, which takes in all charges and fees.
 */
final class CostOfService {

    private CostOfService() {}

    static Answer of(Accounts accounts) {
        Settings settings = accounts.settings();
        double rate = settings.get(FundingInputs.ALLOWED_RETURN).orElse(settings.get(FinanceInputs.NOMINAL_RATE));
        Settings oneTariff = settings.withNumber(
                        BusinessInputs.CONNECTIONS,
                        Math.max(1, Math.rint(accounts.clientele().connections())))
                .reset(BusinessInputs.CLASSES)
                .reset(BusinessInputs.FIXED_CHARGE)
                .reset(BusinessInputs.CONNECTION_FEE)
                .plain(BusinessInputs.COLLECTION_RATE)
                .plain(BusinessInputs.NETWORK_PER_CONNECTION)
                .with(
                        BusinessInputs.NETWORK_COST,
                        Math.min(BusinessInputs.NETWORK_COST.range().max(), accounts.network()));
        Series assets = assetsThatEarn(accounts);
        // The tax depends on the tariff, so the tariff is a root.
        double tariff = Questions.leastWith(price -> {
            Statement statement =
                    accounts.under(oneTariff).withMeanTariff(price).statement();
            Series surplus = Series.generate(
                    statement.yearCount(),
                    year -> statement.cashForDebt(year)
                            - statement.get(Line.DEPRECIATION, year)
                            - rate * assets.get(year));
            return new Returns(surplus).worthAt(rate);
        });
        return Answer.of(
                tariff,
                Message.of("business.ask.costOfService", Amount.percent(rate)),
                () -> Message.of("business.nothingServed"));
    }

    /** Their book value as each year begins. Grants are taken to pay for a share of the first investment. */
    private static Series assetsThatEarn(Accounts accounts) {
        Statement statement = accounts.statement();
        double ownMoney =
                Math.max(0, accounts.investment() - statement.get(Line.GRANT).sum());
        double life = accounts.settings().get(FundingInputs.DEPRECIATION_YEARS);
        return Series.generate(
                statement.yearCount(),
                year -> IntStream.range(0, year)
                        .mapToDouble(paid -> (paid == 0 ? ownMoney : statement.get(Line.RENEWALS, paid))
                                * Math.max(0, 1 - (year - 1 - paid) / life))
                        .sum());
    }
}
