package org.kisiwa.report;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.kisiwa.data.Quantity;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.Bus;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.DataTable;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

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
        for (VariableSource source : Components.SOURCES) {
            int index = Components.SOURCES.indexOf(source);
            String suffix = source.bus() == Bus.RECTIFIED ? "_dc_kw" : "_kw";
            Series kw = analysis.series(step -> step.sourcesKw().get(index));
            table.column(Components.newness(source), source.key() + suffix, kw::get);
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
        return table.build();
    }
}
