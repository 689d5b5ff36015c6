package org.kisiwa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.chart.BusinessCharts;
import org.kisiwa.economics.BusinessCase;
import org.kisiwa.economics.BusinessFigure;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.BusinessInputs;
import org.kisiwa.model.Conventions;
import org.kisiwa.model.Design;
import org.kisiwa.model.Duty;
import org.kisiwa.model.FinanceInputs;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.Horizon;
import org.kisiwa.model.LifetimeInputs;
import org.kisiwa.model.Metric;
import org.kisiwa.model.ModelYear;
import org.kisiwa.model.Numbers;
import org.kisiwa.model.Quantity;
import org.kisiwa.model.SearchInputs;
import org.kisiwa.model.Shortfalls;
import org.kisiwa.model.SiteData;
import org.kisiwa.model.Unit;
import org.kisiwa.model.YearFigure;
import org.kisiwa.sizing.LifeCheck;

/** What is proposed, what it costs, what it saves and how reliable it is, for a reader who is no engineer. */
final class FirstPage {
    private FirstPage() {}

    static List<Block> of(Dossier d) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text(Block.Voice.TITLE, d.title()));
        blocks.add(Block.small(Stream.of(
                        d.cover().organisation(),
                        "Off-grid power supply",
                        "Scenario: " + d.scenario().name())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("  ·  "))));
        List<String> cautions = cautions(d);
        cautions.forEach(text -> blocks.add(new Block.Text(Block.Voice.CAUTION, text)));
        blocks.add(new Block.Tiles(List.of(
                new Block.Tile(d.show(BusinessFigure.INVESTMENT), "to build"),
                new Block.Tile(
                        d.show(Metric.LCOE), d.business().network(0) > 0 ? "energy, at the plant" : "cost of energy"),
                new Block.Tile(d.show(Metric.RENEWABLE_SHARE), "from renewables"),
                new Block.Tile(Numbers.percent(1 - Metric.DPSP.of(d.result())) + "%", "of demand met"))));
        blocks.addAll(List.of(
                Block.heading("What is proposed"),
                Block.body(proposal(d)),
                Block.heading("What it costs"),
                Block.body(cost(d) + secondStage(d)),
                Block.body(tariff(d)),
                Block.heading("What it saves"),
                Block.body(saving(d) + unlikeService(d)),
                Block.heading("How reliable it is"),
                Block.body(reliability(d)),
                new Block.Charts(cautions.isEmpty() ? 210 : 150, List.of(BusinessCharts.runningTotals(d.business()))),
                Block.small(basis(d))));
        return blocks;
    }

    private static List<String> cautions(Dossier d) {
        List<String> cautions = new ArrayList<>(Conventions.notices(d.settings()));
        if (d.result().excessDpsp() > 0) {
            cautions.add("This design leaves up to %s of the demand unmet, above its limit of %s."
                    .formatted(d.show(Metric.WORST_DPSP), d.show(SearchInputs.MAX_DPSP)));
        }
        LifeCheck.failureOf(d.scenario(), d.analysis().year(), d.result())
                .map(LifeCheck::describe)
                .ifPresent(cautions::add);
        if (d.result().costs().finance().realRate() < 0) {
            cautions.add(
                    "The discount rate is below inflation, which no investor accepts. The cost of energy and the tariff are too low.");
        }
        if (d.result().excessCapital() > 0) {
            cautions.add("This plant costs more than its budget of " + d.show(SearchInputs.MAX_CAPITAL) + ".");
        }
        return cautions;
    }

    private static String proposal(Dossier d) {
        Design design = d.result().design();
        List<String> parts = Stream.of(
                        design.pvCount() > 0
                                ? "%s of solar panels (%s modules)"
                                        .formatted(d.show(Metric.PV_KW), d.show(Metric.PV_COUNT))
                                : "",
                        design.windCount() > 0
                                ? "%s of wind turbines (%s)"
                                        .formatted(d.show(Metric.WIND_KW), d.show(Metric.WIND_COUNT))
                                : "",
                        design.batteryKwh() > 0
                                ? "a battery of %s (%s)"
                                        .formatted(d.show(Metric.BATTERY_KWH), d.show(BatteryInputs.TYPE))
                                : "",
                        design.generatorKw() > 0
                                ? "a generator of %s (%s)"
                                        .formatted(d.show(Metric.GENERATOR_KW), lower(d.show(GeneratorInputs.TYPE)))
                                : "")
                .filter(part -> !part.isEmpty())
                .toList();
        return "A stand-alone power plant with %s. It is to supply %s kWh a day%s, with a peak of %s kW%s."
                .formatted(
                        parts.isEmpty() ? "no source of power" : inWords(parts),
                        Numbers.readable(d.analysis().year().demandKwh() / ModelYear.DAYS),
                        Double.isNaN(d.business().connections())
                                ? ""
                                : " to " + d.show(BusinessFigure.CONNECTIONS) + " connections",
                        Numbers.readable(d.analysis().year().loadKw().max()),
                        Horizon.of(d.settings()).growth() == 0
                                ? ""
                                : ", and a load that changes by " + d.show(LifetimeInputs.LOAD_GROWTH));
    }

    private static String cost(Dossier d) {
        return "Building it takes %s%s, %s. Over %s, with fuel, upkeep and replacements, the plant alone costs %s (discounted), or %s."
                .formatted(
                        d.show(BusinessFigure.INVESTMENT),
                        Double.isNaN(d.business().connections())
                                ? ""
                                : ", or " + d.show(BusinessFigure.PER_CONNECTION) + " a connection",
                        d.business().network(0) > 0
                                ? "of which " + Unit.MONEY.format(d.business().network(0), d.settings())
                                        + " is for the network and other costs"
                                : "without lines, meters or land",
                        d.show(FinanceInputs.YEARS),
                        d.show(Metric.NPC),
                        d.show(Metric.LCOE));
    }

    private static String secondStage(Dossier d) {
        return d.result().design().hasSecondStage()
                ? " That includes a second stage, for which a further %s is due at the end of year %d."
                        .formatted(
                                d.show(Metric.LATER_CAPITAL),
                                Horizon.of(d.settings()).stageYear() - 1)
                : "";
    }

    private static String unlikeService(Dossier d) {
        double served = 1 - Metric.DPSP.of(d.result());
        return served < 0.99
                ? " But the generator and the grid would meet all of the demand, and this plant meets "
                        + Numbers.percent(served) + "%."
                : "";
    }

    private static String tariff(Dossier d) {
        BusinessCase business = d.business();
        if (Double.isNaN(business.breakEvenTariff())) {
            return "It serves no energy, so no tariff can pay for it.";
        }
        String breakEven = "With %s, and %s of the energy paid for, the project breaks even at a tariff of %s."
                .formatted(
                        business.grant(0) > 0
                                ? "a grant of " + Unit.MONEY.format(business.grant(0), d.settings())
                                : "no grant",
                        d.show(BusinessInputs.COLLECTION_RATE),
                        d.show(BusinessFigure.BREAK_EVEN_TARIFF));
        if (!business.hasTariff()) {
            return breakEven;
        }
        return breakEven
                + " At the planned %s it needs %s.%s"
                        .formatted(
                                d.show(BusinessInputs.TARIFF_PER_KWH),
                                business.grantNeeded() > 0
                                        ? "a grant of " + d.show(BusinessFigure.GRANT_NEEDED) + " in all"
                                        : "no grant",
                                business.npv() >= 0 && business.paybackYears() > 0
                                        ? " As funded, it repays the investor in " + d.show(BusinessFigure.PAYBACK)
                                                + "."
                                        : "");
    }

    private static String saving(Dossier d) {
        BusinessCase business = d.business();
        double saved = business.savedAgainstGenerator();
        return "From a generator alone, energy would cost %s. Against that, this plant %s over its life (discounted)%s. %s %s"
                .formatted(
                        d.show(Metric.BASELINE_LCOE),
                        saved >= 0
                                ? "saves " + d.show(BusinessFigure.SAVED)
                                : "costs " + Unit.MONEY.format(-saved, d.settings()) + " more",
                        business.paybackAgainstGenerator() > 0
                                ? ", and repays its higher price in " + d.show(BusinessFigure.SAVED_PAYBACK)
                                : "",
                        fuelSaving(d),
                        Metric.BREAK_EVEN_KM.of(d.result()) > 0
                                ? "If a line costs "
                                        + FinanceInputs.GRID_EXTENSION_PER_KM
                                                .unit()
                                                .format(
                                                        d.settings().get(FinanceInputs.GRID_EXTENSION_PER_KM),
                                                        d.settings())
                                        + ", it is cheaper than a grid that is more than "
                                        + d.show(Metric.BREAK_EVEN_KM) + " away."
                                : "It is cheaper than the grid at any distance.");
    }

    private static String fuelSaving(Dossier d) {
        Function<BusinessFigure, String> amount =
                figure -> figure.unit().format(Math.abs(figure.of(d.business())), d.settings());
        return (BusinessFigure.FUEL_AVOIDED.of(d.business()) >= 0
                        ? "It avoids %s of fuel and %s of CO₂."
                        : "It burns %s more fuel, and emits %s more CO₂.")
                .formatted(amount.apply(BusinessFigure.FUEL_AVOIDED), amount.apply(BusinessFigure.CO2_AVOIDED));
    }

    private static String reliability(Dossier d) {
        Shortfalls shortfalls = d.result().operation().shortfalls();
        Duty generator = d.result().operation().generator();
        return (!d.result().years().isEmpty()
                        ? YearFigure.describe(d.result())
                        : !shortfalls.any()
                                ? "In the simulated year it meets the whole demand in every hour."
                                : "In the simulated year it leaves %s of the demand unmet. Power falls short in %s."
                                        .formatted(d.show(Metric.DPSP), shortfalls.describe()))
                + (generator.hours() > 0
                        ? " That relies on the generator for %s, and on %s of fuel."
                                .formatted(d.show(Metric.GENERATOR_HOURS), d.show(Metric.FUEL))
                        : "")
                + " Breakdowns and repairs are not simulated.";
    }

    private static String basis(Dossier d) {
        SiteData data = d.scenario().data();
        List<String> synthetic = Arrays.stream(Quantity.values())
                .filter(each -> data.has(each) && data.isSynthetic(each))
                .map(each -> lower(each.label()))
                .toList();
        int warnings = d.warnings().size();
        return "Sums are in today's money. Discounted sums count later payments for less, by %s%% a year above inflation. %s%s"
                .formatted(
                        Numbers.percent(d.result().costs().finance().realRate()),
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
