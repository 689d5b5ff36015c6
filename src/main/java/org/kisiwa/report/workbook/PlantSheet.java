package org.kisiwa.report.workbook;

import java.util.function.IntToDoubleFunction;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.PlantYears;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.finance.Horizon;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Generator;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** What the simulation found for each year, and what that costs at the workbook's prices. */
final class PlantSheet {
    private final Page page = new Page(Message.of("workbook.plant"), Page.Paper.YEARS, 34, 11);
    private final Result result;

    private PlantSheet(Result result) {
        this.result = result;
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
        Generator generator = result.plant().generator();
        double ratedKw = result.design().generatorKw();
        value("connected", Message.of("workbook.connected"), Horizon.of(settings)::connectedShare, Format.PERCENT);
        value("served", Unit.KWH.heading(Message.of("workbook.served"), settings), result::servedKwhIn, Format.WHOLE);
        value(
                "burnt",
                Components.GENERATOR.fuelUnit("{fuel}").heading(Message.of("workbook.burnt"), settings),
                year -> generator.fuel(ratedKw, usage(year)),
                Format.WHOLE);
        value(
                "servicing",
                Unit.MONEY.heading(Message.of("workbook.servicing"), settings),
                year -> generator.runningUpkeep(ratedKw, usage(year)),
                Format.WHOLE);
    }

    private GeneratorUsage usage(int year) {
        return (result.years().isEmpty()
                        ? result.totals()
                        : result.years().get(year - 1).totals())
                .generator();
    }

    private void costs(PlantYears plant) {
        Settings settings = result.settings();
        page.section(Unit.MONEY.heading(Message.of("workbook.today"), settings));
        String later = result.design().hasSecondStage() && Horizon.isStaged(settings)
                ? "+IF([year]>=stage_year,stage_upkeep,0)"
                : "";
        cost("upkeep_today", Line.UPKEEP, "IF([year]=0,0,plant_upkeep+[servicing]" + later + ")", plant.upkeep());
        cost(
                "fuel_today",
                Line.FUEL,
                "[burnt]*fuel_price" + (Horizon.of(settings).everyYear() ? "*(1+fuel_rise)^([year]-1)" : ""),
                plant.fuel());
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
