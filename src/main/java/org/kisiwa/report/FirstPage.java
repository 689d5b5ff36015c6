package org.kisiwa.report;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Clientele;
import org.kisiwa.accounts.Line;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.chart.BusinessCharts;
import org.kisiwa.chart.Figure;
import org.kisiwa.data.Quantity;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.LifeCheck;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.input.Conventions;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.result.Metric;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.site.Place;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;

/** All that a funder needs for a first answer: the ask, the return, who is served and what is built. */
record FirstPage(ReportData report, Result result, BusinessCase business, FundingSummary funding) {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
    private static final int MOST_CLASSES = 5;

    /** Warnings on the inputs that make every sum wrong. */
    private static final Set<String> GRAVE = Set.of(
            "advice.dollars",
            "advice.weatherElsewhere",
            "generator.wholesaleGas",
            "load.townSized",
            "battery.longLife",
            "battery.infiniteLife",
            "hydro.noWorks",
            "generator.freeFeedstock");

    static List<Block> of(ReportData report) {
        return new FirstPage(report, report.result(), report.business(), new FundingSummary(report)).blocks();
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(Block.Voice.TITLE, Text.of(report.title())));
        blocks.add(new Block.Paragraph(
                Block.Voice.SUBTITLE,
                Text.join(
                        "  ·  ",
                        List.of(
                                Text.of(DATE.format(report.request().date())),
                                Text.of(report.cover().organisation()),
                                Message.of("summary.subject"),
                                Message.of("summary.scenario", report.scenario().name())))));
        cautions().forEach(text -> blocks.add(Block.caution(text)));
        blocks.addAll(funding.tiles());
        blocks.addAll(List.of(
                Block.heading(Message.of("summary.askTitle")),
                Block.body(funding.ask()),
                funding.funds().table(),
                Block.heading(Message.of("summary.servedTitle")),
                Block.body(Text.sentences(served(), tariff()))));
        blocks.addAll(classes());
        blocks.addAll(List.of(
                Block.heading(Message.of("summary.builtTitle")),
                Block.body(Text.sentences(new PlantSummary(report).proposal(), reliability(), saving())),
                Block.heading(Message.of("summary.returnTitle")),
                Block.body(funding.returns()),
                new Block.Filler(charts()),
                Block.small(basis())));
        return blocks;
    }

    private List<Figure> charts() {
        Figure chart =
                report.showsReturns() ? BusinessCharts.cashToOwners(business) : BusinessCharts.runningTotals(business);
        return chart.constant().isEmpty() ? List.of(chart) : List.of();
    }

    private Text served() {
        Accounts accounts = business.accounts();
        Horizon horizon = Horizon.of(report.settings());
        Text place = Place.of(report.settings())
                .<Text>map(at -> Message.of("report.place", Place.describe(at.latitude(), at.longitude())))
                .orElse(Text.NONE);
        double allKwh = accounts.fullYearKwh() / ModelYear.DAYS;
        double dailyKwh = Numbers.significant(allKwh * (1 - result.waitingShare()), 3);
        return Text.sentences(
                place,
                Double.isNaN(accounts.connections())
                        ? Message.of("summary.served.unknown", dailyKwh)
                        : Message.of("summary.served", accounts.connections(), dailyKwh),
                Message.of(
                                "summary.ramp",
                                Amount.percent(horizon.connectedShare(1)),
                                Amount.percent(
                                        horizon.connectedShare(horizon.ramp().size())),
                                horizon.ramp().size())
                        .onlyIf(BusinessInputs.hasRamp(report.settings())),
                Message.of("summary.growth", report.show(LifetimeInputs.LOAD_GROWTH))
                        .onlyIf(horizon.growth() != 0),
                Message.of("summary.waiting", Numbers.significant(allKwh * result.waitingShare(), 3))
                        .onlyIf(result.waitingShare() > 0));
    }

    private Text tariff() {
        if (!business.hasTariff()) {
            return Message.of("summary.tariff.none");
        }
        Settings settings = report.settings();
        Clientele clientele = business.accounts().clientele();
        OptionalDouble index = settings.get(BusinessInputs.TARIFF_INDEX);
        Text rise = index.isEmpty()
                ? Message.of("summary.tariff.indexed")
                : index.getAsDouble() == 0
                        ? Message.of("summary.tariff.frozen")
                        : Message.of("summary.tariff.rises", report.show(BusinessInputs.TARIFF_INDEX));
        return Text.sentences(
                Message.of(
                        clientele.hasOneTariff() ? "summary.tariff" : "summary.tariff.mean",
                        Unit.PER_KWH.format(clientele.meanTariff(), settings),
                        rise),
                !hasClasses() && clientele.connections() > 0
                        ? bill(clientele.groups().get(0))
                        : Text.NONE,
                Message.of("summary.collection", report.show(BusinessInputs.COLLECTION_RATE)));
    }

    private Text bill(Clientele.Group all) {
        double kwh = business.accounts().fullYearKwh();
        return Text.sentences(
                Message.of("summary.bill", all.monthlyKwh(kwh), funding.money(all.monthlyBill(kwh))),
                Message.of("summary.fixed", funding.money(all.fixedPerMonth())).onlyIf(all.fixedPerMonth() > 0),
                Message.of("summary.fee", funding.money(all.fee())).onlyIf(all.fee() > 0));
    }

    /** The load that can wait has a sentence, and needs no table. */
    private boolean hasClasses() {
        return business.accounts().clientele().groups().size() > (result.waitingShare() > 0 ? 2 : 1);
    }

    /** Those with the most customers, whose bills are the typical ones. */
    private List<Block> classes() {
        List<Clientele.Group> groups = business.accounts().clientele().groups();
        if (!hasClasses()) {
            return List.of();
        }
        List<Integer> largest = IntStream.range(0, groups.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -groups.get(i).count()))
                .limit(MOST_CLASSES)
                .toList();
        Block table = Finances.customerTable(business.accounts(), largest::contains);
        double shownShare =
                largest.stream().mapToDouble(i -> groups.get(i).share()).sum();
        return groups.size() == largest.size()
                ? List.of(table)
                : List.of(
                        table,
                        Block.small(Message.of(
                                "summary.classes", largest.size(), groups.size(), Amount.percent(shownShare))));
    }

    private List<Message> cautions() {
        List<Message> cautions = new ArrayList<>(Conventions.notices(report.settings()));
        if (result.excessDpsp() > 0) {
            cautions.add(Message.warning(
                    "summary.overLimit", report.show(Metric.WORST_DPSP), report.show(SearchInputs.MAX_DPSP)));
        }
        if (result.exceedsHours()) {
            cautions.add(ReliabilityLimits.hoursWarning(result));
        }
        report.chance().stream()
                .flatMap(chance -> chance.warnings(result).stream())
                .forEach(cautions::add);
        LifeCheck.failureOf(report.scenario(), report.analysis().year(), result)
                .map(LifeCheck::describe)
                .ifPresent(cautions::add);
        if (result.costs().finance().realRate() < 0) {
            cautions.add(Message.warning("summary.negativeRate"));
        }
        if (result.excessCapital() > 0) {
            cautions.add(Message.warning("summary.overBudget", report.show(SearchInputs.MAX_CAPITAL)));
        }
        report.analysis().warnings().stream()
                .filter(warning -> GRAVE.contains(warning.id()))
                .forEach(cautions::add);
        cautions.addAll(business.warnings());
        if (report.showsReturns() && business.statement().get(Line.TO_EQUITY).sum() < 0) {
            cautions.add(Message.warning("summary.loss"));
        }
        return cautions;
    }

    private Text saving() {
        double tonnes = BusinessFigure.CO2_AVOIDED.of(business);
        return Text.sentences(
                Message.of("summary.renewable", report.show(Metric.RENEWABLE_SHARE)),
                Message.of(tonnes >= 0 ? "summary.avoids" : "summary.emits", Math.abs(tonnes)));
    }

    private Text reliability() {
        Shortfalls shortfalls = result.shortfalls();
        Message oneYear = shortfalls.any()
                ? Message.of("summary.unmet", report.show(Metric.DPSP), shortfalls.describe())
                : Message.of("summary.allMet");
        return Text.sentences(
                result.years().isEmpty() ? oneYear : YearFigure.describe(result),
                report.chance()
                        .filter(chance -> chance.warnings(result).isEmpty())
                        .<Text>map(chance -> chance.describe(result))
                        .orElse(Text.NONE),
                new PlantSummary(report).reliance(),
                Message.of("summary.noBreakdowns"));
    }

    private Text basis() {
        List<Quantity> synthetic = Arrays.stream(Quantity.values())
                .filter(report.scenario().data()::isSynthetic)
                .toList();
        int warnings = report.warnings().size();
        boolean monthlyRiver = result.design().has(Equipment.HYDRO)
                && !report.scenario().data().has(Quantity.RIVER_FLOW)
                && report.settings().get(Equipment.HYDRO.monthlyFlow).size() > 0;
        return Text.sentences(
                Message.of(
                        "summary.money", Amount.percent(result.costs().finance().realRate())),
                synthetic.isEmpty()
                        ? Message.of("summary.imported").onlyIf(!monthlyRiver)
                        : Message.of("summary.synthetic", synthetic),
                Message.of("summary.monthlyRiver").onlyIf(monthlyRiver),
                Message.of("summary.warnings", warnings, Message.of("report.origins"))
                        .onlyIf(warnings > 0));
    }
}
