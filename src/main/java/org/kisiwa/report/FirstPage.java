package org.kisiwa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.chart.BusinessCharts;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.economics.BusinessCase;
import org.kisiwa.economics.BusinessFigure;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.BusinessInputs;
import org.kisiwa.model.Conventions;
import org.kisiwa.model.Design;
import org.kisiwa.model.FinanceInputs;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.GeneratorUsage;
import org.kisiwa.model.Horizon;
import org.kisiwa.model.LifetimeInputs;
import org.kisiwa.model.Metric;
import org.kisiwa.model.SearchInputs;
import org.kisiwa.model.Shortfalls;
import org.kisiwa.model.Unit;
import org.kisiwa.model.YearFigure;
import org.kisiwa.sizing.LifeCheck;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;

/** What is proposed, what it costs, what it saves and how reliable it is, for a reader who is no engineer. */
final class FirstPage {
    private FirstPage() {}

    static List<Block> of(ReportData report) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text(Block.Voice.TITLE, report.title()));
        blocks.add(Block.small(Stream.of(
                        report.cover().organisation(),
                        "Off-grid power supply",
                        "Scenario: " + report.scenario().name())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("  ·  "))));
        List<String> cautions = cautions(report);
        cautions.forEach(text -> blocks.add(new Block.Text(Block.Voice.CAUTION, text)));
        blocks.add(new Block.Tiles(List.of(
                new Block.Tile(report.show(BusinessFigure.INVESTMENT), "to build"),
                new Block.Tile(
                        report.show(Metric.LCOE),
                        report.business().network(0) > 0 ? "energy, at the plant" : "cost of energy"),
                new Block.Tile(report.show(Metric.RENEWABLE_SHARE), "from renewables"),
                new Block.Tile(Numbers.percent(1 - Metric.DPSP.of(report.result())) + "%", "of demand met"))));
        blocks.addAll(List.of(
                Block.heading("What is proposed"),
                Block.body(proposal(report)),
                Block.heading("What it costs"),
                Block.body(cost(report) + secondStage(report)),
                Block.body(tariff(report)),
                Block.heading("What it saves"),
                Block.body(saving(report) + unlikeService(report)),
                Block.heading("How reliable it is"),
                Block.body(reliability(report)),
                new Block.Charts(
                        cautions.isEmpty() ? 210 : 150, List.of(BusinessCharts.runningTotals(report.business()))),
                Block.small(basis(report))));
        return blocks;
    }

    private static List<String> cautions(ReportData report) {
        List<String> cautions = new ArrayList<>(Conventions.notices(report.settings()));
        if (report.result().excessDpsp() > 0) {
            cautions.add("This design leaves up to %s of the demand unmet, above its limit of %s."
                    .formatted(report.show(Metric.WORST_DPSP), report.show(SearchInputs.MAX_DPSP)));
        }
        LifeCheck.failureOf(report.scenario(), report.analysis().year(), report.result())
                .map(LifeCheck::describe)
                .ifPresent(cautions::add);
        if (report.result().costs().finance().realRate() < 0) {
            cautions.add(
                    "The discount rate is below inflation, which no investor accepts. The cost of energy and the tariff are too low.");
        }
        if (report.result().excessCapital() > 0) {
            cautions.add("This plant costs more than its budget of " + report.show(SearchInputs.MAX_CAPITAL) + ".");
        }
        return cautions;
    }

    private static String proposal(ReportData report) {
        Design design = report.result().design();
        List<String> parts = Stream.of(
                        design.pvCount() > 0
                                ? "%s of solar panels (%s modules)"
                                        .formatted(report.show(Metric.PV_KW), report.show(Metric.PV_COUNT))
                                : "",
                        design.windCount() > 0
                                ? "%s of wind turbines (%s)"
                                        .formatted(report.show(Metric.WIND_KW), report.show(Metric.WIND_COUNT))
                                : "",
                        design.batteryKwh() > 0
                                ? "a battery of %s (%s)"
                                        .formatted(report.show(Metric.BATTERY_KWH), report.show(BatteryInputs.TYPE))
                                : "",
                        design.generatorKw() > 0
                                ? "a generator of %s (%s)"
                                        .formatted(
                                                report.show(Metric.GENERATOR_KW),
                                                lower(report.show(GeneratorInputs.TYPE)))
                                : "")
                .filter(part -> !part.isEmpty())
                .toList();
        return "A stand-alone power plant with %s. It is to supply %s kWh a day%s, with a peak of %s kW%s."
                .formatted(
                        parts.isEmpty() ? "no source of power" : inWords(parts),
                        Numbers.readable(report.analysis().year().demandKwh() / ModelYear.DAYS),
                        Double.isNaN(report.business().connections())
                                ? ""
                                : " to " + report.show(BusinessFigure.CONNECTIONS) + " connections",
                        Numbers.readable(report.analysis().year().loadKw().max()),
                        Horizon.of(report.settings()).growth() == 0
                                ? ""
                                : ", and a load that changes by " + report.show(LifetimeInputs.LOAD_GROWTH));
    }

    private static String cost(ReportData report) {
        return "Building it takes %s%s, %s. Over %s, with fuel, upkeep and replacements, the plant alone costs %s (discounted), or %s."
                .formatted(
                        report.show(BusinessFigure.INVESTMENT),
                        Double.isNaN(report.business().connections())
                                ? ""
                                : ", or " + report.show(BusinessFigure.PER_CONNECTION) + " a connection",
                        report.business().network(0) > 0
                                ? "of which "
                                        + Unit.MONEY.format(report.business().network(0), report.settings())
                                        + " is for the network and other costs"
                                : "without lines, meters or land",
                        report.show(FinanceInputs.YEARS),
                        report.show(Metric.NPC),
                        report.show(Metric.LCOE));
    }

    private static String secondStage(ReportData report) {
        return report.result().design().hasSecondStage()
                ? " That includes a second stage, for which a further %s is due at the end of year %d."
                        .formatted(
                                report.show(Metric.LATER_CAPITAL),
                                Horizon.of(report.settings()).stageYear() - 1)
                : "";
    }

    private static String unlikeService(ReportData report) {
        double served = 1 - Metric.DPSP.of(report.result());
        return served < 0.99
                ? " But the generator and the grid would meet all of the demand, and this plant meets "
                        + Numbers.percent(served) + "%."
                : "";
    }

    private static String tariff(ReportData report) {
        BusinessCase business = report.business();
        if (Double.isNaN(business.breakEvenTariff())) {
            return "It serves no energy, so no tariff can pay for it.";
        }
        String breakEven = "With %s, and %s of the energy paid for, the project breaks even at a tariff of %s."
                .formatted(
                        business.grant(0) > 0
                                ? "a grant of " + Unit.MONEY.format(business.grant(0), report.settings())
                                : "no grant",
                        report.show(BusinessInputs.COLLECTION_RATE),
                        report.show(BusinessFigure.BREAK_EVEN_TARIFF));
        if (!business.hasTariff()) {
            return breakEven;
        }
        return breakEven
                + " At the planned %s it needs %s.%s"
                        .formatted(
                                report.show(BusinessInputs.TARIFF_PER_KWH),
                                business.grantNeeded() > 0
                                        ? "a grant of " + report.show(BusinessFigure.GRANT_NEEDED) + " in all"
                                        : "no grant",
                                business.npv() >= 0 && business.paybackYears() > 0
                                        ? " As funded, it repays the investor in " + report.show(BusinessFigure.PAYBACK)
                                                + "."
                                        : "");
    }

    private static String saving(ReportData report) {
        BusinessCase business = report.business();
        double saved = business.savedAgainstGenerator();
        return "From a generator alone, energy would cost %s. Against that, this plant %s over its life (discounted)%s. %s %s"
                .formatted(
                        report.show(Metric.BASELINE_LCOE),
                        saved >= 0
                                ? "saves " + report.show(BusinessFigure.SAVED)
                                : "costs " + Unit.MONEY.format(-saved, report.settings()) + " more",
                        business.paybackAgainstGenerator() > 0
                                ? ", and repays its higher price in " + report.show(BusinessFigure.SAVED_PAYBACK)
                                : "",
                        fuelSaving(report),
                        Metric.BREAK_EVEN_KM.of(report.result()) > 0
                                ? "If a line costs "
                                        + FinanceInputs.GRID_EXTENSION_PER_KM
                                                .unit()
                                                .format(
                                                        report.settings().get(FinanceInputs.GRID_EXTENSION_PER_KM),
                                                        report.settings())
                                        + ", it is cheaper than a grid that is more than "
                                        + report.show(Metric.BREAK_EVEN_KM) + " away."
                                : "It is cheaper than the grid at any distance.");
    }

    private static String fuelSaving(ReportData report) {
        Function<BusinessFigure, String> amount =
                figure -> figure.unit().format(Math.abs(figure.of(report.business())), report.settings());
        return (BusinessFigure.FUEL_AVOIDED.of(report.business()) >= 0
                        ? "It avoids %s of fuel and %s of CO₂."
                        : "It burns %s more fuel, and emits %s more CO₂.")
                .formatted(amount.apply(BusinessFigure.FUEL_AVOIDED), amount.apply(BusinessFigure.CO2_AVOIDED));
    }

    private static String reliability(ReportData report) {
        Shortfalls shortfalls = report.result().totals().shortfalls();
        GeneratorUsage generator = report.result().totals().generator();
        return (!report.result().years().isEmpty()
                        ? YearFigure.describe(report.result())
                        : !shortfalls.any()
                                ? "In the simulated year it meets the whole demand in every hour."
                                : "In the simulated year it leaves %s of the demand unmet. Power falls short in %s."
                                        .formatted(report.show(Metric.DPSP), shortfalls.describe()))
                + (generator.hours() > 0
                        ? " That relies on the generator for %s, and on %s of fuel."
                                .formatted(report.show(Metric.GENERATOR_HOURS), report.show(Metric.FUEL))
                        : "")
                + " Breakdowns and repairs are not simulated.";
    }

    private static String basis(ReportData report) {
        SiteData data = report.scenario().data();
        List<String> synthetic = Arrays.stream(Quantity.values())
                .filter(each -> data.has(each) && data.isSynthetic(each))
                .map(each -> lower(each.label()))
                .toList();
        int warnings = report.warnings().size();
        return "Sums are in today's money. Discounted sums count later payments for less, by %s%% a year above inflation. %s%s"
                .formatted(
                        Numbers.percent(report.result().costs().finance().realRate()),
                        synthetic.isEmpty()
                                ? "All hourly data were imported."
                                : "Hourly " + inWords(synthetic) + (synthetic.size() > 1 ? " are" : " is")
                                        + " synthetic, not measured.",
                        warnings == 0
                                ? ""
                                : " Read the " + (warnings == 1 ? "warning" : warnings + " warnings")
                                        + " at the end of this report.");
    }

    private static String inWords(List<String> items) {
        int last = items.size() - 1;
        return (last > 0 ? String.join(", ", items.subList(0, last)) + " and " : "") + items.get(last);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT).replace(" (ghi)", "");
    }
}
