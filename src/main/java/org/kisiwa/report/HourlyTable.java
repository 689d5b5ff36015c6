package org.kisiwa.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.kisiwa.data.Quantity;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Step;
import org.kisiwa.text.DataTable;
import org.kisiwa.time.ModelYear;

/** Every step of a simulated year, a row each. */
public final class HourlyTable {

    private HourlyTable() {}

    public static DataTable of(Analysis analysis) {
        List<Step> steps = analysis.steps();
        double stepH = analysis.year().stepH();
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        BiConsumer<String, ToDoubleFunction<Step>> flow =
                (name, value) -> columns.put(name, row -> value.applyAsDouble(steps.get(row)));
        columns.put("hour", row -> row * stepH);
        columns.put("local_time", row -> ModelYear.stamp(row * stepH));
        flow.accept("load_kw", Step::loadKw);
        flow.accept("pv_kw", Step::pvKw);
        flow.accept("wind_dc_kw", Step::windKw);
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
            analysis.year().weather(quantity).ifPresent(series -> columns.put(quantity.key(), series::get));
        }
        return DataTable.ofColumns(steps.size(), columns);
    }
}
