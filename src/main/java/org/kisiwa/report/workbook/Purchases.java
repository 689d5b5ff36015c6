package org.kisiwa.report.workbook;

import org.kisiwa.cost.CostKind;
import org.kisiwa.cost.Costs;
import org.kisiwa.cost.Payments;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Part;
import org.kisiwa.plant.Plant;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Text;

/**
 * What the plant buys and when, as quantities that hold at any price.
 *
 * @param ledger its amounts are kW or kWh instead of money
 */
record Purchases(Plant plant, Costs ledger) {
    /**
     * No price bears on how a plant runs, so at a price of 1 its ledger holds the quantities. Its real ledger would not do, as it
     * leaves out a part that is free.
     */
    static Purchases of(Scenario scenario, Plant plant) {
        Settings settings = scenario.settings();
        for (Component component : Components.ALL) {
            settings = settings.withNumber(component.price(), 1).withNumber(replacementShare(component), 1);
        }
        return new Purchases(
                plant,
                new Evaluator(scenario.withSettings(settings))
                        .analyse()
                        .result()
                        .costs());
    }

    static NumberInput replacementShare(Component component) {
        return (NumberInput) component.inputs().stream()
                .filter(input -> input.key().equals(component.key() + ".replacementFraction"))
                .findFirst()
                .orElseThrow();
    }

    /** The kW or kWh of a part that are bought at the start, or for a second stage. */
    double units(Part part, CostKind kind) {
        return ledger.ledger().stream()
                .filter(entry -> entry.kind() == kind && entry.component().equals(part.component()))
                .mapToDouble(Payments::amount)
                .sum();
    }

    static Text unitOf(Component component) {
        return Text.of(component instanceof Component.Storage ? "kWh" : "kW");
    }

    /** The name of one of a part's cells in the bill of quantities, such as "pv_price". */
    static String name(Component component, String what) {
        return component.key() + "_" + what;
    }
}
