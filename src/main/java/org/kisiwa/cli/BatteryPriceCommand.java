package org.kisiwa.cli;

import java.util.List;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.BatteryPrice;
import org.kisiwa.text.Message;
import picocli.CommandLine.Command;

@Command(
        name = "battery-price",
        description = "Find the battery price at which the choice between Li-ion and lead-acid flips.",
        footer = "  kisiwa battery-price site.kisiwa --set quotes.leadAcidPerKwh=180")
final class BatteryPriceCommand extends SeededCommand {
    @Override
    public Integer call() {
        Scenario scenario = open().scenario();
        BatteryPrice flip = run(context -> BatteryPrice.find(scenario, context));
        List<Message> notices = withSeedWarning(flip.warnings(), hasSizesToSearch(scenario));
        if (asJson) {
            terminal.json(json -> {
                json.text("type", scenario.settings().text(Equipment.BATTERY.type));
                json.text("rival", flip.rival().key());
                json.number("flipsAtPerKwh", flip.pricePerKwh());
                json.number("rivalFlipsAtPerKwh", flip.rivalPricePerKwh());
                json.flag("feasible", flip.feasible());
                json.flag("winsNow", flip.winsNow());
                json.messages("warnings", notices);
            });
        } else {
            terminal.print(flip.describe());
            terminal.warnings(notices);
        }
        return flip.feasible() ? 0 : KisiwaCommand.INFEASIBLE;
    }
}
