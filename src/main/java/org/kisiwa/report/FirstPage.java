package org.kisiwa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.chart.BusinessCharts;
import org.kisiwa.data.Quantity;
import org.kisiwa.evaluation.LifeCheck;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.input.Conventions;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.plant.Size;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;

/** What is proposed, what it costs, what it saves and how reliable it is, for a reader who is no engineer. */
record FirstPage(ReportData report, Result result, BusinessCase business) {
    static List<Block> of(ReportData report) {
        return new FirstPage(report, report.result(), report.business()).blocks();
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(Block.Voice.TITLE, Text.of(report.title())));
        Text organisation = Text.of(report.cover().organisation());
        Text scenario = Message.of("summary.scenario", report.scenario().name());
        blocks.add(Block.small(Text.join("  ·  ", List.of(organisation, Message.of("summary.subject"), scenario))));
        List<Message> cautions = cautions();
        cautions.forEach(text -> blocks.add(Block.caution(text)));
        Text costCaption = Message.of(business.network(0) > 0 ? "summary.energyAtPlant" : "summary.costOfEnergy");
        blocks.add(new Block.Tiles(List.of(
                new Block.Tile(report.show(BusinessFigure.INVESTMENT), Message.of("summary.toBuild")),
                new Block.Tile(report.show(Metric.LCOE), costCaption),
                new Block.Tile(report.show(Metric.RENEWABLE_SHARE), Message.of("summary.fromRenewables")),
                new Block.Tile(Amount.percent(servedShare()), Message.of("summary.demandMet")))));
        blocks.addAll(List.of(
                Block.heading(Message.of("summary.proposalTitle")),
                Block.body(proposal()),
                Block.heading(Message.of("summary.costTitle")),
                Block.body(cost()),
                Block.body(tariff()),
                Block.heading(Message.of("summary.savingTitle")),
                Block.body(saving()),
                Block.heading(Message.of("summary.reliabilityTitle")),
                Block.body(reliability()),
                new Block.Charts(cautions.isEmpty() ? 210 : 150, List.of(BusinessCharts.runningTotals(business))),
                Block.small(basis())));
        return blocks;
    }

    private List<Message> cautions() {
        List<Message> cautions = new ArrayList<>(Conventions.notices(report.settings()));
        if (result.excessDpsp() > 0) {
            cautions.add(Message.warning(
                    "summary.overLimit", report.show(Metric.WORST_DPSP), report.show(SearchInputs.MAX_DPSP)));
        }
        LifeCheck.failureOf(report.scenario(), report.analysis().year(), result)
                .map(LifeCheck::describe)
                .ifPresent(cautions::add);
        if (result.costs().finance().realRate() < 0) {
            cautions.add(Message.warning("summary.negativeRate"));
        }
        if (result.excessCapital() > 0) {
            cautions.add(Message.warning("summary.overBudget", report.show(SearchInputs.MAX_CAPITAL)));
        }
        return cautions;
    }

    private Text proposal() {
        List<Message> parts = Components.FIRST_SIZES.stream()
                .filter(size -> result.design().get(size) > 0)
                .map(this::proposed)
                .toList();
        SiteYear year = report.analysis().year();
        return Text.sentences(
                parts.isEmpty() ? Message.of("summary.emptyPlant") : Message.of("summary.plant", Text.and(parts)),
                Message.of(
                        Double.isNaN(business.accounts().connections())
                                ? "summary.supply"
                                : "summary.supplyConnections",
                        year.demandKwh() / ModelYear.DAYS,
                        year.loadKw().max(),
                        report.show(BusinessFigure.CONNECTIONS)),
                Message.of("summary.growth", report.show(LifetimeInputs.LOAD_GROWTH))
                        .onlyIf(Horizon.of(report.settings()).growth() != 0));
    }

    /** A source with its rating and its count, or another part with its size and its type. */
    private Message proposed(Size size) {
        Component part = size.component();
        Text amount = report.show(Metric.ofSize(size));
        Text type = part.types().map(quotes -> report.show(quotes.type())).orElse(Text.NONE);
        return size.isCount()
                ? part.word("proposed", report.show(Metric.rating(part)), amount)
                : part.word("proposed", amount, type);
    }

    private Text cost() {
        Text investment = report.show(BusinessFigure.INVESTMENT);
        if (!Double.isNaN(business.accounts().connections())) {
            investment = Message.of("summary.perConnection", investment, report.show(BusinessFigure.PER_CONNECTION));
        }
        double network = business.network(0);
        Text years = report.show(FinanceInputs.YEARS);
        int yearsToStage = Horizon.of(report.settings()).stageYear() - 1;
        return Text.sentences(
                Message.of(
                        network > 0 ? "summary.buildingWithNetwork" : "summary.building", investment, money(network)),
                Message.of("summary.lifetimeCost", years, report.show(Metric.NPC), report.show(Metric.LCOE)),
                Message.of("summary.secondStage", report.show(Metric.LATER_CAPITAL), yearsToStage)
                        .onlyIf(result.design().hasSecondStage()));
    }

    private Text tariff() {
        if (Double.isNaN(business.breakEvenTariff())) {
            return Message.of("summary.noEnergy");
        }
        Message breakEven = Message.of(
                business.grant(0) > 0 ? "summary.breakEvenWithGrant" : "summary.breakEven",
                report.show(BusinessInputs.COLLECTION_RATE),
                report.show(BusinessFigure.BREAK_EVEN_TARIFF),
                money(business.grant(0)));
        if (!business.hasTariff()) {
            return breakEven;
        }
        Text tariff = report.show(BusinessInputs.TARIFF_PER_KWH);
        Text grant = report.show(BusinessFigure.GRANT_NEEDED);
        boolean paysBack = business.npv() >= 0 && business.paybackYears() > 0;
        return breakEven.followedBy(
                Message.of(business.grantNeeded() > 0 ? "summary.needsGrant" : "summary.needsNoGrant", tariff, grant),
                Message.of("summary.payback", report.show(BusinessFigure.PAYBACK))
                        .onlyIf(paysBack));
    }

    private Text saving() {
        double saved = business.savedAgainstGenerator();
        Function<BusinessFigure, Text> amount =
                figure -> figure.unit().format(Math.abs(figure.of(business)), report.settings());
        NumberInput line = FinanceInputs.GRID_EXTENSION_PER_KM;
        Text linePrice = line.unit().format(report.settings().get(line), report.settings());
        return Text.sentences(
                Message.of("summary.generatorAlone", report.show(Metric.BASELINE_LCOE)),
                Message.of(saved >= 0 ? "summary.saves" : "summary.costsMore", money(Math.abs(saved))),
                Message.of("summary.repays", report.show(BusinessFigure.SAVED_PAYBACK))
                        .onlyIf(business.paybackAgainstGenerator() > 0),
                Message.of(
                        BusinessFigure.FUEL_AVOIDED.of(business) >= 0 ? "summary.avoidsFuel" : "summary.burnsMore",
                        amount.apply(BusinessFigure.FUEL_AVOIDED),
                        amount.apply(BusinessFigure.CO2_AVOIDED)),
                Metric.BREAK_EVEN_KM.of(result) > 0
                        ? Message.of("summary.grid", linePrice, report.show(Metric.BREAK_EVEN_KM))
                        : Message.of("summary.beatsGrid"),
                Message.of("summary.unlikeService", Amount.percent(servedShare()))
                        .onlyIf(servedShare() < 0.99));
    }

    private Text reliability() {
        Shortfalls shortfalls = result.shortfalls();
        Message oneYear = shortfalls.any()
                ? Message.of("summary.unmet", report.show(Metric.DPSP), shortfalls.describe())
                : Message.of("summary.allMet");
        return Text.sentences(
                result.years().isEmpty() ? oneYear : YearFigure.describe(result),
                Message.of("summary.reliesOnGenerator", report.show(Metric.GENERATOR_HOURS), report.show(Metric.FUEL))
                        .onlyIf(result.totals().generator().hours() > 0),
                Message.of("summary.noBreakdowns"));
    }

    private Text basis() {
        List<Quantity> synthetic = Arrays.stream(Quantity.values())
                .filter(report.scenario().data()::isSynthetic)
                .toList();
        int warnings = report.warnings().size();
        double realRate = result.costs().finance().realRate();
        return Text.sentences(
                Message.of("summary.money", Amount.percent(realRate)),
                synthetic.isEmpty() ? Message.of("summary.imported") : Message.of("summary.synthetic", synthetic),
                Message.of("summary.readWarnings", warnings).onlyIf(warnings > 0));
    }

    private double servedShare() {
        return 1 - Metric.DPSP.of(result);
    }

    private Text money(double sum) {
        return Unit.MONEY.format(sum, report.settings());
    }
}
