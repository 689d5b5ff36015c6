package org.kisiwa.report.workbook;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.PlantYears;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.finance.Horizon;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Generator;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** What the simulation found for each year, and what that costs at the workbook's prices. */
final class PlantSheet {
    private final Page page = new Page(Message.of("workbook.plant"), Page.Paper.YEARS, 34, 11);
    private final Result result;
    private final List<Fuel> fuels;

    private PlantSheet(Result result) {
        this.result = result;
        fuels = Fuel.allOf(result);
    }

    static Page of(BusinessCase business) {
        PlantSheet sheet = new PlantSheet(business.result());
        sheet.page.paragraph(Cell.BLANK, Cell.note(Message.of("workbook.plant.note")));
        sheet.page.yearHeadings(business.accounts().years());
        sheet.simulated();
        sheet.costs(business.accounts().plant());
        return sheet.page;
    }

    private void simulated() {
        Settings settings = result.settings();
        value("connected", Message.of("workbook.connected"), Horizon.of(settings)::connectedShare, Format.PERCENT);
        value("served", Unit.KWH.heading(Message.of("workbook.served"), settings), result::servedKwhIn, Format.WHOLE);
        for (Fuel fuel : fuels) {
            Generator generator = fuel.generator();
            value(
                    fuel.name("burnt"),
                    fuel.set().fuelUnit("{fuel}").heading(fuel.label(Message.of("workbook.burnt")), settings),
                    year -> generator.fuel(
                            generator.firstUnits(result.design()), generator.usageIn(result.totalsIn(year))),
                    Format.WHOLE);
        }
        if (!fuels.isEmpty()) {
            value(
                    "servicing",
                    Unit.MONEY.heading(Message.of("workbook.servicing"), settings),
                    this::servicing,
                    Format.WHOLE);
        }
    }

    private double servicing(int year) {
        return fuels.stream()
                .map(Fuel::generator)
                .mapToDouble(each ->
                        each.runningUpkeep(each.firstUnits(result.design()), each.usageIn(result.totalsIn(year))))
                .sum();
    }

    private void costs(PlantYears plant) {
        Settings settings = result.settings();
        page.section(Unit.MONEY.heading(Message.of("workbook.today"), settings));
        String later = result.design().hasSecondStage() && Horizon.isStaged(settings)
                ? "+IF([year]>=stage_year,stage_upkeep,0)"
                : "";
        String servicing = fuels.isEmpty() ? "" : "+[servicing]";
        cost("upkeep_today", Line.UPKEEP, "IF([year]=0,0,plant_upkeep" + servicing + later + ")", plant.upkeep());
        boolean everyYear = Horizon.of(settings).everyYear();
        String burnt = fuels.stream().map(fuel -> fuel.cost(everyYear)).collect(Collectors.joining("+"));
        cost("fuel_today", Line.FUEL, fuels.isEmpty() ? "0" : burnt, plant.fuel());
        cost("renewals_today", Line.RENEWALS, "SUMIF(renewal_years,[year],renewal_costs)", plant.renewals());
        cost("salvage_today", Line.SALVAGE, "SUMIF(renewal_years,[year],renewal_salvage)", plant.salvage());
    }

    private void value(String key, Text label, IntToDoubleFunction value, Format format) {
        page.yearly(key, Cell.text(label), year -> Cell.simulated(year == 0 ? 0 : value.applyAsDouble(year), format));
    }

    private void cost(String key, Text label, String formula, Series results) {
        page.yearly(key, Cell.text(label), year -> Cell.formula(formula, results.get(year), Format.WHOLE));
    }
}
