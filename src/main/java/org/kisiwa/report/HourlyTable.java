package org.kisiwa.report;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.kisiwa.data.Quantity;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.Bus;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Renewable;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.text.DataTable;
import org.kisiwa.time.ModelYear;

/** Every step of a simulated year, a row each. */
public final class HourlyTable {

    private HourlyTable() {}

    public static DataTable of(Analysis analysis) {
        List<Step> steps = analysis.steps();
        double stepH = analysis.year().stepH();
        DataTable.Builder table = new DataTable.Builder(steps.size());
        BiConsumer<String, ToDoubleFunction<Step>> flow =
                (name, value) -> table.column(name, row -> value.applyAsDouble(steps.get(row)));
        table.column("hour", row -> row * stepH);
        table.column("local_time", row -> ModelYear.stamp(row * stepH));
        flow.accept("load_kw", Step::loadKw);
        Result result = analysis.result();
        for (Renewable source : result.plant().sources()) {
            VariableSource part = source.component();
            int index = Components.SOURCES.indexOf(part);
            boolean built = result.design().has(part);
            if (Components.newness(part) == 0 || (built && source.feeds().dcShare() > 0)) {
                table.column(
                        Components.newness(part),
                        part.key() + (part.bus() == Bus.RECTIFIED ? "_dc_kw" : "_kw"),
                        row -> steps.get(row).sourcesKw().get(index));
            }
            if (built && source.feeds().acShare() > 0) {
                table.column(
                        1,
                        part.key() + (part.bus() == Bus.AC ? "_kw" : "_ac_kw"),
                        row -> steps.get(row).buses().acSourcesKw().get(index));
            }
        }
        flow.accept("generator_kw", Step::generatorKw);
        flow.accept("battery_charge_kw", Step::chargeKw);
        flow.accept("battery_discharge_kw", Step::dischargeKw);
        flow.accept("generator_to_load_kw", Step::directKw);
        flow.accept("converter_to_load_kw", Step::invertedKw);
        flow.accept("unmet_kw", Step::unmetKw);
        flow.accept("dumped_kw", Step::dumpedKw);
        flow.accept("stored_kwh", Step::storedKwh);
        flow.accept("soc", Step::soc);
        for (Quantity quantity : Quantity.values()) {
            analysis.year().weather(quantity).ifPresent(series -> table.column(quantity.key(), series::get));
        }
        addColumnsOfOtherParts(table, result, steps);
        return table.build();
    }

    /** A plant that has none of these parts has the columns of the first release, and no others. */
    private static void addColumnsOfOtherParts(DataTable.Builder table, Result result, List<Step> steps) {
        BiConsumer<String, ToDoubleFunction<Step>> add =
                (name, value) -> table.column(1, name, row -> value.applyAsDouble(steps.get(row)));
        Design design = result.design();
        if (result.plant().sources().stream()
                .anyMatch(source ->
                        design.has(source.component()) && source.feeds().acShare() > 0)) {
            add.accept("ac_sources_to_load_kw", step -> step.buses().acToLoadKw());
            add.accept("rectified_kw", step -> step.buses().rectifiedKw());
            add.accept("dumped_ac_kw", step -> step.buses().dumpedAcKw());
            add.accept("dumped_dc_kw", step -> step.buses().dumpedDcKw());
        }
        if (result.plant().converter().standbyFraction() > 0) {
            add.accept("converter_standby_kw", step -> step.buses().standbyKw());
        }
        for (Component generator : Components.GENERATORS) {
            int index = Components.GENERATORS.indexOf(generator);
            if (design.hasFurtherGenerators() && design.has(generator)) {
                add.accept(
                        "generator" + (index + 1) + "_kw",
                        step -> step.buses().generatorsKw().get(index));
            }
        }
        if (result.plant().deferrable().isPresent()) {
            add.accept("deferrable_forced_kw", step -> step.waiting().forcedKw());
            add.accept("deferrable_filled_kw", step -> step.waiting().filledKw());
            add.accept("deferrable_stored_kwh", step -> step.waiting().storedKwh());
        }
    }
}
