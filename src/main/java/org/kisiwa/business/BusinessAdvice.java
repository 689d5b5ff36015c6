package org.kisiwa.business;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Clientele;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.Returns;
import org.kisiwa.accounts.Statement;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.CustomerClass;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** What a loan officer would say of a business case. */
final class BusinessAdvice {
    private static final double NOTABLE_RETURN = 0.01;

    private final BusinessCase business;
    private final Accounts accounts;
    private final Settings settings;
    private final List<Message> warnings = new ArrayList<>();

    private BusinessAdvice(BusinessCase business) {
        this.business = business;
        accounts = business.accounts();
        settings = accounts.settings();
    }

    static List<Message> on(BusinessCase business) {
        BusinessAdvice advice = new BusinessAdvice(business);
        advice.conventions();
        advice.missingCosts();
        advice.funding();
        advice.classes();
        if (business.hasTariff()) {
            business.severalRates().ifPresent(advice.warnings::add);
            advice.cover();
            advice.cash();
            advice.salvage();
        }
        return advice.warnings;
    }

    private void warn(String id, Object... arguments) {
        warnings.add(Message.warning(id, arguments));
    }

    private Text money(double sum) {
        return Unit.MONEY.format(Numbers.significant(sum, 3), settings);
    }

    /** The paper charges one replacement for each year of the project, and those that fall after its end are booked in its last year. */
    private void conventions() {
        if (settings.isPublished()) {
            warn("business.advice.published");
        }
    }

    private void missingCosts() {
        if (Double.isNaN(accounts.connections())
                && Stream.of(
                                BusinessInputs.NETWORK_PER_CONNECTION,
                                BusinessInputs.GRANT_PER_CONNECTION,
                                BusinessInputs.CONNECTION_FEE,
                                BusinessInputs.FIXED_CHARGE)
                        .anyMatch(input -> settings.get(input) > 0)) {
            warn("business.advice.noConnections");
        }
        if (!accounts.hasNetworkAndStaff()) {
            boolean hasStaff = settings.get(BusinessInputs.STAFF) > 0;
            warn(
                    accounts.network() > 0
                            ? "business.advice.noStaff"
                            : hasStaff ? "business.advice.noNetwork" : "business.advice.plantOnly");
        }
    }

    private void funding() {
        if (accounts.loanDrawn() > 0 && accounts.equity() < -1e-9 * accounts.investment()) {
            warn(
                    "business.advice.overfunded",
                    FundingInputs.LOAN_SHARE,
                    BusinessInputs.GRANT,
                    money(accounts.investment()),
                    money(-accounts.equity()));
        }
        double grants = business.statement().get(Line.GRANT).sum();
        if (settings.get(BusinessInputs.GRANT_PER_CONNECTION) > 0 && grants > accounts.investment()) {
            warn("business.advice.overgranted", money(grants), money(accounts.investment()));
        }
    }

    private void classes() {
        List<Clientele.Group> groups = accounts.clientele().groups();
        Set<String> known = groups.stream()
                .filter(group -> group.origin() != Clientele.Origin.REST)
                .map(Clientele.Group::name)
                .collect(Collectors.toSet());
        List<String> unused = settings.get(BusinessInputs.CLASSES).all().stream()
                .map(CustomerClass::name)
                .filter(name -> !known.contains(name))
                .toList();
        if (!unused.isEmpty()) {
            warn("business.advice.unknownClasses", names(unused));
        }
        List<String> empty = groups.stream()
                .filter(group -> group.origin() == Clientele.Origin.OWN && group.share() > 0 && group.count() == 0)
                .map(Clientele.Group::name)
                .toList();
        if (!empty.isEmpty()) {
            warn("business.advice.noCustomers", names(empty));
        }
        List<String> unpriced = groups.stream()
                .filter(group -> group.share() > 0 && Double.isNaN(group.tariff()))
                .map(Clientele.Group::name)
                .toList();
        if (!unpriced.isEmpty() && groups.stream().anyMatch(group -> Double.isFinite(group.tariff()))) {
            warn("business.advice.unpriced", names(unpriced));
        }
    }

    private static List<Text> names(List<String> stored) {
        return stored.stream().map(Text::name).toList();
    }

    private void cover() {
        Statement statement = business.statement();
        double target = settings.get(FundingInputs.TARGET_DSCR);
        if (statement.minDscr() < target - 1e-9) {
            warn(
                    statement.minDscr() < 1 ? "business.advice.default" : "business.advice.thinCover",
                    statement.minDscrYear(),
                    Amount.fixed(Math.floor(100 * statement.minDscr()) / 100, 2),
                    Amount.plain(target));
        }
    }

    /** The DSCR leaves renewals out, so a loan can look safe in a year in which the project has no cash. */
    private void cash() {
        Statement statement = business.statement();
        IntStream.range(1, statement.yearCount())
                .filter(year -> statement.get(Line.DSCR, year) >= 1 && statement.get(Line.TO_EQUITY, year) < 0)
                .boxed()
                .min(Comparator.comparingDouble(year -> statement.get(Line.TO_EQUITY, year)))
                .ifPresent(year ->
                        warn("business.advice.renewalDuringLoan", year, money(-statement.get(Line.TO_EQUITY, year))));
    }

    /** Salvage is a book value. Nobody has offered to pay it, so a return that rests on it is not one to lend against. */
    private void salvage() {
        Statement statement = business.statement();
        double with = statement.equity().internalRate();
        Returns without = new Returns(Series.generate(
                statement.yearCount(),
                year -> statement.get(Line.TO_EQUITY, year) - statement.get(Line.SALVAGE, year)));
        if (with - without.internalRate() > NOTABLE_RETURN) {
            warn(
                    "business.advice.salvage",
                    Amount.percent(with),
                    money(statement.get(Line.SALVAGE).sum()),
                    Amount.percent(without.internalRate()));
        }
    }
}
