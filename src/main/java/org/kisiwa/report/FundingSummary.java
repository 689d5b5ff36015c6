package org.kisiwa.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.Statement;
import org.kisiwa.business.Answer;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.business.GridArrival;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.input.Input;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.result.Metric;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** The money on the first page, in round sums: the headline figures, the ask and the return. */
record FundingSummary(ReportData report, Accounts accounts, Settings settings, SourcesAndUses funds) {
    /** Costs that most projects have, and whose absence a loan officer would want to hear of. */
    private static final List<NumberInput> USUAL_COSTS = List.of(
            BusinessInputs.SOFT_COSTS, BusinessInputs.NETWORK_UPKEEP, LoadInputs.LINE_LOSSES, FundingInputs.TAX_RATE);

    FundingSummary(ReportData report) {
        this(report, report.accounts(), report.settings(), SourcesAndUses.inShort(report.accounts()));
    }

    /** One row of four or two of three. The plant's own figures fill the places that the money leaves. */
    List<Block> tiles() {
        List<Block.Tile> tiles = new ArrayList<>(costTiles());
        if (accounts.hasTariff()) {
            tiles.add(new Block.Tile(
                    Unit.PER_KWH.format(accounts.clientele().meanTariff(), settings),
                    Message.of(
                            accounts.clientele().hasOneTariff() ? "summary.tile.tariff" : "summary.tile.meanTariff")));
        }
        if (report.showsReturns()) {
            Text irr = Double.isFinite(BusinessFigure.EQUITY_IRR.of(report.business()))
                    ? report.show(BusinessFigure.EQUITY_IRR)
                    : Message.of("summary.tile.none");
            tiles.add(new Block.Tile(irr, Message.of("summary.tile.irr")));
            if (report.hasLoan()) {
                tiles.add(new Block.Tile(leastCover(), Message.of("summary.tile.dscr")));
            }
        }
        tiles.add(new Block.Tile(report.show(Metric.RENEWABLE_SHARE), Message.of("summary.fromRenewables")));
        tiles.add(new Block.Tile(Amount.percent(1 - Metric.DPSP.of(report.result())), Message.of("summary.demandMet")));
        return tiles.size() <= 6
                ? List.of(new Block.Tiles(tiles.subList(0, 4)))
                : List.of(new Block.Tiles(tiles.subList(0, 3)), new Block.Tiles(tiles.subList(3, 6)));
    }

    private List<Block.Tile> costTiles() {
        boolean whole = report.countsWholeProject();
        if (!Accounts.goBeyondPlant(settings)) {
            return List.of(
                    new Block.Tile(funds.investment(), Message.of("summary.tile.plant")),
                    new Block.Tile(report.show(Metric.LCOE), Message.of("summary.tile.plantEnergy")));
        }
        Block.Tile investment = new Block.Tile(
                funds.investment(),
                Message.of(accounts.network() > 0 ? "summary.tile.investment" : "summary.tile.noNetwork"));
        Block.Tile energy = new Block.Tile(
                report.show(BusinessFigure.PROJECT_LCOE),
                Message.of(whole ? "summary.tile.energy" : "summary.tile.partEnergy"));
        return Double.isNaN(accounts.connections())
                ? List.of(investment, energy)
                : List.of(
                        investment,
                        new Block.Tile(money(accounts.costPerConnection()), Message.of("summary.tile.perConnection")),
                        energy);
    }

    /** A cover that misses its target is rounded down, as in the caution, so that it never seems to meet it. */
    private Text leastCover() {
        double least = report.business().statement().minDscr();
        return Amount.fixed(
                least < settings.get(FundingInputs.TARGET_DSCR) - 1e-9 ? Math.floor(100 * least) / 100 : least, 2);
    }

    static double laterGrants(ReportData report) {
        Series grants = report.business().statement().get(Line.GRANT);
        return grants.sum() - grants.get(0);
    }

    Text ask() {
        double later = laterGrants(report);
        List<Text> asked = Stream.of(
                        Message.of("summary.ask.loan", funds.loan()).onlyIf(report.hasLoan()),
                        Message.of("summary.ask.grant", funds.grant()).onlyIf(settings.get(BusinessInputs.GRANT) > 0),
                        Message.of(
                                        "summary.ask.perConnection",
                                        Unit.MONEY.format(settings.get(BusinessInputs.GRANT_PER_CONNECTION), settings),
                                        money(later))
                                .onlyIf(later > 0))
                .filter(part -> !part.equals(Text.NONE))
                .toList();
        return Text.sentences(
                asked.isEmpty() ? Message.of("summary.ask.nothing") : Message.of("summary.ask", Text.and(asked)),
                loanTerms().onlyIf(report.hasLoan()),
                Message.of("summary.ask.later").onlyIf(later > 0),
                Message.of(
                                "summary.ask.stage",
                                money(Metric.LATER_CAPITAL.of(report.result())),
                                Horizon.of(settings).stageYear() - 1)
                        .onlyIf(report.result().design().hasSecondStage()));
    }

    private Text loanTerms() {
        int grace = settings.get(FundingInputs.GRACE_YEARS).intValue();
        return Text.sentences(
                Message.of(
                        "summary.loan",
                        settings.get(FundingInputs.LOAN_YEARS).intValue(),
                        report.show(FundingInputs.LOAN_RATE)),
                Message.of("summary.loan.grace", grace).onlyIf(grace > 0),
                Message.of("summary.loan.foreign", report.show(FundingInputs.CURRENCY_FALL))
                        .onlyIf(settings.get(FundingInputs.CURRENCY_FALL) != 0));
    }

    static Text whyNoReturn(ReportData report) {
        Text missing = Message.of(
                report.accounts().network() > 0
                        ? "summary.missing.staff"
                        : report.settings().get(BusinessInputs.STAFF) > 0
                                ? "summary.missing.network"
                                : "summary.missing.both");
        return Message.of("summary.noReturn", missing);
    }

    Text returns() {
        if (!report.countsWholeProject()) {
            return Text.sentences(whyNoReturn(report), uncounted());
        }
        if (!accounts.hasTariff()) {
            return Text.sentences(Message.of("summary.noTariff"), toReachTarget(), uncounted());
        }
        Answer irr = BusinessFigure.EQUITY_IRR.answer(report.business());
        Statement statement = report.business().statement();
        Text target = report.show(FundingInputs.TARGET_RETURN);
        double salvage = statement.get(Line.SALVAGE).sum();
        return Text.sentences(
                irr.exists()
                        ? Message.of(
                                "summary.return",
                                report.show(FinanceInputs.YEARS),
                                report.show(BusinessFigure.EQUITY_IRR),
                                target)
                        : Message.of("text.sentence", irr.remark()),
                Message.of("summary.salvage", money(salvage)).onlyIf(irr.exists() && salvage >= 1),
                laterPayment(statement),
                statement.equity().worthAt(settings.get(FundingInputs.TARGET_RETURN)) < -1e-6 * accounts.investment()
                        ? toReachTarget()
                        : Text.NONE,
                report.hasLoan() ? Message.of("summary.cover", statement.minDscrYear(), leastCover()) : Text.NONE,
                gridArrival(),
                uncounted());
    }

    private Text toReachTarget() {
        Answer tariff = BusinessFigure.TARIFF_FOR_RETURN.answer(report.business());
        Answer grant = BusinessFigure.GRANT_FOR_RETURN.answer(report.business());
        if (!tariff.exists()) {
            return Text.NONE;
        }
        Text target = report.show(FundingInputs.TARGET_RETURN);
        Text price = Unit.PER_KWH.format(tariff.value(), settings);
        return grant.exists()
                ? Message.of("summary.target.either", target, price, money(grant.value()))
                : Message.of("summary.target.tariff", target, price);
    }

    /** No reserve is built up, so a large renewal falls on the owners. */
    private Text laterPayment(Statement statement) {
        return IntStream.range(1, statement.yearCount())
                .boxed()
                .filter(year -> statement.get(Line.TO_EQUITY, year) < 0)
                .min(Comparator.comparingDouble(year -> statement.get(Line.TO_EQUITY, year)))
                .<Text>map(year -> Message.of("summary.payAgain", year, money(-statement.get(Line.TO_EQUITY, year))))
                .orElse(Text.NONE);
    }

    private Text gridArrival() {
        return GridArrival.of(accounts)
                .<Text>map(grid -> {
                    double irr = grid.equity().internalRate();
                    return Text.sentences(
                            Double.isFinite(irr)
                                    ? Message.of(
                                            "summary.grid",
                                            grid.year(),
                                            BusinessFigure.GRID_EQUITY_IRR
                                                    .unit()
                                                    .format(irr, settings))
                                    : Text.NONE,
                            Message.of("summary.grid.short", grid.year(), money(-grid.left()))
                                    .onlyIf(grid.left() < 0));
                })
                .orElse(Text.NONE);
    }

    private Text uncounted() {
        List<Text> missing = USUAL_COSTS.stream()
                .filter(input -> settings.get(input) == 0)
                .map(Input::label)
                .toList();
        return Message.of("summary.uncounted", missing).onlyIf(!missing.isEmpty());
    }

    /** With three significant digits. */
    Text money(double sum) {
        return Unit.MONEY.format(Numbers.significant(sum, 3), settings);
    }
}
