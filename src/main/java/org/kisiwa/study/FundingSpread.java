package org.kisiwa.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Statement;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/**
 * What one design's owners and lender get in the futures that were drawn. Both series are in rising order, and are empty where
 * there is no tariff, or no loan.
 *
 * @param equityIrr a future with no single rate is ranked lowest, as negative infinity
 * @param chanceBelowTarget of an NPV below zero at the owners' target rate, which exists even where an IRR does not
 */
public record FundingSpread(Series equityIrr, Series minDscr, double chanceBelowTarget, double chanceOfShortCash) {

    /** One future. */
    record Draw(double equityIrr, double minDscr, boolean belowTarget) {

        static Optional<Draw> of(Result result) {
            return Optional.of(result)
                    .filter(any -> Metric.EQUITY_IRR.matters(result.settings()))
                    .map(Result::accounts)
                    .filter(Accounts::hasTariff)
                    .map(accounts -> {
                        Statement statement = accounts.statement();
                        double rate = statement.equity().internalRate();
                        return new Draw(
                                Double.isNaN(rate) ? Double.NEGATIVE_INFINITY : rate,
                                statement.minDscr(),
                                statement.equity().worthAt(result.settings().get(FundingInputs.TARGET_RETURN)) < 0);
                    });
        }
    }

    static FundingSpread of(List<Draw> draws) {
        Series cover = Series.of(draws.stream()
                .mapToDouble(Draw::minDscr)
                .filter(Double::isFinite)
                .sorted()
                .toArray());
        return new FundingSpread(
                Series.of(draws.stream().mapToDouble(Draw::equityIrr).sorted().toArray()),
                cover,
                (double) draws.stream().filter(Draw::belowTarget).count() / draws.size(),
                (double) cover.stream().filter(ratio -> ratio < 1).count() / cover.size());
    }

    /** The figures that it has. */
    public List<Metric> metrics() {
        return Stream.of(Metric.EQUITY_IRR, Metric.MIN_DSCR)
                .filter(metric -> draws(metric).size() > 0)
                .toList();
    }

    public Series draws(Metric metric) {
        return metric == Metric.EQUITY_IRR ? equityIrr : minDscr;
    }

    /** NaN where it falls among the futures with no rate. */
    public double percentile(Metric metric, int percent) {
        double value = Uncertainty.Spread.percentile(draws(metric), percent);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    Text describe(Settings settings) {
        if (equityIrr.size() == 0) {
            return Text.NONE;
        }
        long without = equityIrr.stream().filter(Double::isInfinite).count();
        return Text.sentences(
                Message.of(
                        "uncertainty.belowTarget",
                        settings.display(FundingInputs.TARGET_RETURN),
                        Amount.percent(chanceBelowTarget)),
                Message.of("uncertainty.shortCash", Amount.percent(chanceOfShortCash))
                        .onlyIf(minDscr.size() > 0),
                Message.of("uncertainty.noRate", without).onlyIf(without > 0));
    }
}
