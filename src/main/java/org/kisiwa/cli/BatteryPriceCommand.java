package org.kisiwa.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.SearchBox;
import org.kisiwa.study.BatteryPrice;
import org.kisiwa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "battery-price",
        description = "Find the battery price at which the choice between Li-ion and lead-acid flips.",
        footer = "  kisiwa battery-price site.kisiwa --set quotes.leadAcidPerKwh=180")
final class BatteryPriceCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Mixin
    private ProjectOptions options = new ProjectOptions();

    @Mixin
    private SeedOption seed = new SeedOption();

    @Override
    public Integer call() throws IOException {
        Scenario scenario = options.open().scenario();
        BatteryPrice flip = options.run(terminal, seed.value(), context -> BatteryPrice.find(scenario, context));
        List<Message> notices = seed.after(
                flip.warnings(),
                !SearchBox.of(new Evaluator(scenario)).variables().isEmpty());
        if (options.json()) {
            JsonOutput.print(terminal.out(), json -> {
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
            ResultText.warnings(terminal.out(), notices);
        }
        return flip.feasible() ? 0 : KisiwaCommand.INFEASIBLE;
    }
}
