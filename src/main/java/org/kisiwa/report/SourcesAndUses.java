package org.kisiwa.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.CostItem;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.cost.CostKind;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** What the investment buys and who pays it at the start, rounded so that each side adds up to the same total. */
record SourcesAndUses(Settings settings, Map<Text, Double> uses, Map<Text, Double> sources, double total) {
    private static final Text LOAN = BusinessFigure.LOAN;
    private static final Text GRANT = BusinessInputs.GRANT.label();
    private static final Text EQUITY = Message.of("report.funds.equity");

    /** In round sums, with the plant as one item. */
    static SourcesAndUses inShort(Accounts accounts) {
        Map<Text, Double> uses =
                uses(accounts, Map.of(CostItem.PLANT, accounts.plant().capital()));
        Series all = Series.of(Stream.concat(uses.values().stream(), sources(accounts).values().stream())
                .mapToDouble(sum -> sum)
                .toArray());
        return of(accounts, uses, Rounding.suiting(accounts.investment(), all));
    }

    /** In whole units of money, with each part of the plant. */
    static SourcesAndUses inFull(Accounts accounts) {
        Map<Text, Double> plant = new LinkedHashMap<>();
        for (Component part : Components.ALL) {
            plant.put(
                    part,
                    accounts.plant()
                            .costs()
                            .paidIn(0, entry -> entry.component().equals(part) && entry.kind() == CostKind.CAPITAL));
        }
        return of(accounts, uses(accounts, plant), Rounding.WHOLE);
    }

    private static SourcesAndUses of(Accounts accounts, Map<Text, Double> uses, Rounding rounding) {
        double total = accounts.investment();
        return new SourcesAndUses(
                accounts.settings(),
                rounded(uses, total, rounding),
                rounded(sources(accounts), total, rounding),
                rounding.of(total));
    }

    private static Map<Text, Double> uses(Accounts accounts, Map<Text, Double> plant) {
        Map<Text, Double> uses = new LinkedHashMap<>(plant);
        uses.put(CostItem.NETWORK, accounts.network());
        uses.put(Message.of("report.funds.soft"), accounts.softCosts());
        return uses;
    }

    private static Map<Text, Double> sources(Accounts accounts) {
        Map<Text, Double> sources = new LinkedHashMap<>();
        sources.put(GRANT, accounts.settings().get(BusinessInputs.GRANT));
        sources.put(LOAN, accounts.loanDrawn());
        sources.put(EQUITY, accounts.equity());
        return sources;
    }

    /** Without the items that are nothing. */
    private static Map<Text, Double> rounded(Map<Text, Double> items, double total, Rounding rounding) {
        List<Text> names = List.copyOf(items.keySet());
        Series sums = rounding.parts(
                Series.of(items.values().stream().mapToDouble(sum -> sum).toArray()), total);
        Map<Text, Double> kept = new LinkedHashMap<>();
        IntStream.range(0, names.size())
                .filter(i -> sums.get(i) != 0)
                .forEach(i -> kept.put(names.get(i), sums.get(i)));
        return kept;
    }

    Text investment() {
        return money(total);
    }

    Text loan() {
        return money(sources.getOrDefault(LOAN, 0.0));
    }

    Text grant() {
        return money(sources.getOrDefault(GRANT, 0.0));
    }

    Block table() {
        List<List<Text>> rows = new ArrayList<>();
        Text sum = Message.of("report.funds.sum");
        rows.add(List.of(
                Message.of("report.funds.uses"),
                sum,
                Text.NONE,
                Message.of("report.funds.sources"),
                sum,
                Message.of("report.funds.share")));
        List<Map.Entry<Text, Double>> left = List.copyOf(uses.entrySet());
        List<Map.Entry<Text, Double>> right = List.copyOf(sources.entrySet());
        Series percents = Rounding.WHOLE.parts(
                Series.generate(
                        right.size(), i -> 100 * Numbers.share(right.get(i).getValue(), total)),
                100);
        for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
            Text share = i < right.size() ? Amount.fixed(percents.get(i), 0).with("%") : Text.NONE;
            rows.add(Stream.of(cells(left, i), List.of(Text.NONE), cells(right, i), List.of(share))
                    .flatMap(List::stream)
                    .toList());
        }
        Text all = Message.of("report.funds.total");
        rows.add(List.of(all, investment(), Text.NONE, all, investment(), Text.NONE));
        return new Block.Grid(Series.of(3, -1.9, 0.4, 2.1, -1.9, -0.8), rows, true);
    }

    private List<Text> cells(List<Map.Entry<Text, Double>> items, int row) {
        return row < items.size()
                ? List.of(items.get(row).getKey(), money(items.get(row).getValue()))
                : List.of(Text.NONE, Text.NONE);
    }

    private Text money(double sum) {
        return Unit.MONEY.format(sum, settings);
    }
}
