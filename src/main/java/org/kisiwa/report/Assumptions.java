package org.kisiwa.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.advice.Provenance;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.sizing.AutoValues;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** The few inputs on which the case rests, each with its source, and an annex with all others that act on the report. */
record Assumptions(ReportData report, Settings settings) {
    /** Where they are zero nothing is missing, so they get no row. */
    private static final Set<Input<?>> EXTRAS = Set.of(
            DeferrableInputs.KWH_PER_DAY,
            BusinessInputs.NETWORK_COST,
            BusinessInputs.FIXED_CHARGE,
            BusinessInputs.CONNECTION_FEE,
            BusinessInputs.GRANT,
            BusinessInputs.GRANT_PER_CONNECTION,
            FundingInputs.LOAN_SHARE,
            FundingInputs.GRACE_YEARS,
            FundingInputs.CURRENCY_FALL);

    private static final Text DEMAND = Message.of("report.main.demand");
    private static final Text RIVER = Message.of("report.main.river");

    Assumptions(ReportData report) {
        this(report, report.settings());
    }

    List<Block> chapter() {
        List<Block> blocks = new ArrayList<>();
        main().forEach((title, inputs) -> {
            Stream<List<Text>> rows = inputs.stream()
                    .filter(this::deservesRow)
                    .map(input -> row(
                            withGenerator(input).orElse(input.fullLabel()),
                            show(input),
                            Provenance.of(input, settings)));
            blocks.add(Block.grid(
                    Series.of(2.7, -2, 0.2, 3.9),
                    row(title, Message.of("report.value"), Message.of("report.source")),
                    Stream.concat(
                            title.equals(DEMAND) ? demand() : title.equals(RIVER) ? river() : Stream.empty(), rows)));
        });
        boolean onsset = isBuilt(Equipment.HYDRO) && settings.isDefault(Equipment.HYDRO.price());
        blocks.add(Block.small(Text.sentences(
                Message.of("report.main.sources"),
                Message.of("report.main.onsset").onlyIf(onsset))));
        return blocks;
    }

    private Map<Text, List<Input<?>>> main() {
        Map<Text, List<Input<?>>> groups = new LinkedHashMap<>();
        groups.put(
                DEMAND,
                List.of(
                        DeferrableInputs.KWH_PER_DAY,
                        BusinessInputs.RAMP,
                        LifetimeInputs.LOAD_GROWTH,
                        LoadInputs.LINE_LOSSES,
                        BusinessInputs.TARIFF_PER_KWH,
                        BusinessInputs.TARIFF_INDEX,
                        BusinessInputs.FIXED_CHARGE,
                        BusinessInputs.CONNECTION_FEE,
                        BusinessInputs.COLLECTION_RATE));
        List<Input<?>> prices = new ArrayList<>();
        report.result().parts().forEach(part -> prices.addAll(pricesOf(part)));
        if (isBuilt(Equipment.BATTERY)) {
            prices.add(Equipment.BATTERY.lifeYears);
        }
        // The first generator's fuel makes the yardstick of the savings, even where none is built.
        Equipment.GENERATORS.stream()
                .filter(set -> set.equals(Equipment.GENERATOR) || isBuilt(set))
                .forEach(set -> prices.add(set.fuelPrice));
        prices.addAll(List.of(
                BusinessInputs.NETWORK_PER_CONNECTION,
                BusinessInputs.NETWORK_COST,
                BusinessInputs.SOFT_COSTS,
                BusinessInputs.STAFF,
                BusinessInputs.NETWORK_UPKEEP));
        groups.put(Message.of("report.main.prices"), prices);
        if (isBuilt(Equipment.HYDRO)) {
            groups.put(RIVER, List.of(Equipment.HYDRO.headM, Equipment.HYDRO.residualFlow));
        }
        groups.put(
                Message.of("report.main.money"),
                List.of(
                        FinanceInputs.YEARS,
                        FinanceInputs.NOMINAL_RATE,
                        FinanceInputs.INFLATION_RATE,
                        BusinessInputs.GRANT,
                        BusinessInputs.GRANT_PER_CONNECTION,
                        FundingInputs.LOAN_SHARE,
                        FundingInputs.LOAN_RATE,
                        FundingInputs.LOAN_YEARS,
                        FundingInputs.GRACE_YEARS,
                        FundingInputs.CURRENCY_FALL,
                        FundingInputs.TAX_RATE));
        return groups;
    }

    private List<Input<?>> pricesOf(Component part) {
        if (part.equals(Equipment.PV) && settings.get(Equipment.PV.acFraction) > 0) {
            return List.of(part.price(), Equipment.PV.inverterPrice);
        }
        return part.equals(Equipment.HYDRO) ? List.of(part.price(), Equipment.HYDRO.civilWorks) : List.of(part.price());
    }

    /** Generators share their words, so where there are several, an input that is not listed under one needs its name. */
    private Optional<Text> withGenerator(Input<?> input) {
        return Components.GENERATORS.stream()
                .filter(set -> report.result().design().hasFurtherGenerators()
                        && set.inputs().contains(input))
                .findFirst()
                .map(set -> Message.of("text.about", set, input.label()));
    }

    private Stream<List<Text>> river() {
        Text source = report.scenario()
                .data()
                .get(Quantity.RIVER_FLOW)
                .map(flow -> Text.of(flow.origin()))
                .orElse(Message.of("report.source.ownMonths"));
        return Equipment.HYDRO.flowM3S(report.analysis().year(), settings).stream()
                .map(flow -> row(
                        Message.of("report.main.meanFlow"),
                        new Amount(Numbers.plain(Numbers.significant(flow.mean(), 3)), Quantity.RIVER_FLOW.unit()),
                        source));
    }

    /** Parts that few plants have take no room in the report of a plant without them. */
    private boolean isOfAbsentPart(Input<?> input) {
        if (input.info().section() == InputSection.DEFERRABLE) {
            return !DeferrableInputs.isPresent(settings);
        }
        boolean searches = showsSearches();
        return Components.ALL.stream()
                .filter(part -> Components.newness(part) > 0 && part.inputs().contains(input))
                .anyMatch(part -> !isBuilt(part) && !(searches && part.isOnOffer(settings)));
    }

    /** What is not counted is said even where it could not act, as the reader would look for it. */
    private boolean deservesRow(Input<?> input) {
        if (input.equals(BusinessInputs.NETWORK_PER_CONNECTION)
                && report.accounts().network() > 0) {
            return acts(input) && !Provenance.isUncounted(input, settings);
        }
        return Provenance.isUncounted(input, settings) ? !EXTRAS.contains(input) : acts(input);
    }

    private Stream<List<Text>> demand() {
        Source load = report.scenario().data().sources().get(Quantity.LOAD);
        Text origin = load == null ? Text.NONE : Text.of(load.origin());
        Text source = settings.isDefault(LoadInputs.SCALE)
                ? origin
                : Message.of("report.main.scaled", origin, Amount.plain(settings.get(LoadInputs.SCALE)));
        double kwh = report.accounts().fullYearKwh();
        double connections = report.accounts().connections();
        List<Text> sold = row(Message.of("report.main.sold"), Unit.of("kWh/yr").format(kwh, settings), source);
        return Double.isNaN(connections)
                ? Stream.of(sold)
                : Stream.of(
                        sold,
                        row(BusinessFigure.CONNECTIONS, Amount.of(connections), Message.of("report.source.estimate")));
    }

    private static List<Text> row(Text name, Text value, Text source) {
        return List.of(name, value, Text.NONE, source);
    }

    List<Block> annex() {
        Set<Input<?>> shown = main().values().stream().flatMap(List::stream).collect(Collectors.toSet());
        Map<Text, List<Block.Entry>> bySubject = new LinkedHashMap<>();
        for (Input<?> input : Inputs.ALL) {
            if (!shown.contains(input) && acts(input) && !isBlank(input)) {
                Text name = withGenerator(input)
                        .filter(any -> input.subject() instanceof InputSection)
                        .orElse(input.label());
                Text label = settings.isDefault(input) ? name : Message.of("report.annex.own", name);
                bySubject
                        .computeIfAbsent(input.subject(), any -> new ArrayList<>())
                        .add(new Block.Entry(label, show(input)));
            }
        }
        return List.of(
                Block.chapter(Message.of("report.annex")),
                Block.small(Message.of("report.annex.note")),
                new Block.Columns(bySubject.entrySet().stream()
                        .map(each -> new Block.Listing(each.getKey(), each.getValue()))
                        .toList()));
    }

    /** Classes have a table of their own among the finances. */
    private boolean isBlank(Input<?> input) {
        return input.equals(BusinessInputs.CLASSES)
                ? report.has(Section.FINANCES) || settings.isDefault(input)
                : input instanceof AutoInput auto
                        && settings.get(auto).isEmpty()
                        && AutoValues.of(auto, report.analysis()).isEmpty();
    }

    private boolean acts(Input<?> input) {
        boolean searches = showsSearches();
        return report.scenario().whyIdle(input).isEmpty()
                && !isOfAbsentPart(input)
                && switch (input.info().section()) {
                    case DAY_AHEAD -> false;
                    case UNCERTAINTY ->
                        report.has(Section.RISKS) || report.chance().isPresent();
                    case QUOTES ->
                        report.has(Section.ALTERNATIVES) && !(input.is(Fact.FOLDED) && settings.isDefault(input));
                    case WEIGHTS -> searches;
                    case SEARCH ->
                        searches
                                || ReliabilityLimits.inputsOfSearch(settings).contains(input)
                                || input.equals(SearchInputs.MAX_CAPITAL);
                    // The generator's figures make the yardstick of the savings, even where none is built.
                    case EQUIPMENT ->
                        searches
                                || !(input.subject() instanceof Component part)
                                || part.equals(Equipment.GENERATOR)
                                || isBuilt(part);
                    case LOAN -> report.hasLoan();
                    case TAX -> settings.get(FundingInputs.TAX_RATE) > 0 || report.countsWholeProject();
                    case GRID_ARRIVAL -> report.showsReturns();
                    case BUSINESS -> actsOnBusiness(input);
                    default -> true;
                };
    }

    private boolean actsOnBusiness(Input<?> input) {
        if (input.equals(FundingInputs.TARGET_DSCR)) {
            return report.hasLoan() && report.countsWholeProject();
        }
        if (input.equals(FundingInputs.TARGET_RETURN) || input.equals(FundingInputs.ALLOWED_RETURN)) {
            return report.countsWholeProject();
        }
        if (input.equals(BusinessInputs.TARIFF_INDEX) || input.equals(BusinessInputs.COLLECTION_RATE)) {
            return report.business().hasTariff() || report.countsWholeProject();
        }
        // Where every class has a tariff of its own, a general one is not missed.
        return !input.equals(BusinessInputs.TARIFF_PER_KWH)
                || !settings.isDefault(input)
                || !report.business().hasTariff();
    }

    private boolean isBuilt(Component part) {
        return report.result().parts().contains(part);
    }

    private boolean showsSearches() {
        return report.has(Section.ALTERNATIVES) || report.has(Section.TRADE_OFFS);
    }

    /** Prices have their thousands marked, which the form for typing has not. */
    private Text show(Input<?> input) {
        if (input instanceof Numeric<?> number
                && number.unit().isMoney()
                && number.numberIn(settings).orElse(0) >= 1000) {
            return number.unit().format(number.numberIn(settings).orElseThrow(), settings);
        }
        if (input instanceof NumberInput number && number.unit().equals(Unit.YEARS) && settings.get(number) == 1) {
            return Message.of("report.oneYear");
        }
        return input.equals(BusinessInputs.TARIFF_INDEX) && settings.isDefault(input)
                ? Message.of("report.withInflation")
                : report.show(input);
    }
}
