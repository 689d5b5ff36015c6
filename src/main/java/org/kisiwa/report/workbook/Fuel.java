package org.kisiwa.report.workbook;

import java.util.List;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Generator;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/**
 * The fuel of one of the plant's generators, with the names of its cells.
 *
 * @param alone whether it is the only generator, which then needs no name in labels
 */
record Fuel(Generator generator, BackupGenerator set, boolean alone) {
    static List<Fuel> allOf(Result result) {
        List<Generator> built = result.plant().generators(result.design());
        return built.stream()
                .map(each -> new Fuel(each, (BackupGenerator) each.component(), built.size() == 1))
                .toList();
    }

    /** Such as "fuel_price" for the first generator, and "generator2_fuel_price" for the second. */
    String name(String what) {
        return set.equals(Components.GENERATOR) ? what : set.key() + "_" + what;
    }

    Text label(Text what) {
        return alone ? what : Message.of("text.about", set, what);
    }

    /** The formula of a year's cost in today's money. */
    String cost(boolean everyYear) {
        return "[" + name("burnt") + "]*" + name("fuel_price")
                + (everyYear ? "*(1+" + name("fuel_rise") + ")^([year]-1)" : "");
    }
}
