package org.kisiwa.cli;

import java.util.ArrayList;
import java.util.List;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Tornado;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import picocli.CommandLine.Command;

@Command(
        name = "tornado",
        description = "List what moves the saved design's cost of energy most.",
        footer = "  kisiwa tornado site.kisiwa")
final class TornadoCommand extends ProjectCommand {
    @Override
    public Integer call() {
        Scenario scenario = open().scenario();
        Tornado tornado = Tornado.of(scenario);
        List<Message> warnings = new ArrayList<>(tornado.notes());
        warnings.addAll(new Evaluator(scenario).analyse().warnings());
        if (asJson) {
            terminal.json(json -> {
                json.number("lcoe", tornado.base().lcoe());
                json.number("dpsp", tornado.base().worstDpsp());
                json.number("change", Tornado.CHANGE);
                json.objects("swings", tornado.swings(), swing -> {
                    json.text("key", swing.input().key());
                    json.number("lcoeIfLower", swing.lower().lcoe());
                    json.number("lcoeIfHigher", swing.higher().lcoe());
                    json.number("dpspIfLower", swing.lower().worstDpsp());
                    json.number("dpspIfHigher", swing.higher().worstDpsp());
                });
                json.messages("warnings", warnings);
            });
            return 0;
        }
        terminal.print(Message.of(
                "cli.tornado.now", Metric.LCOE.format(tornado.base()), Metric.WORST_DPSP.format(tornado.base())));
        TextTable table = new TextTable(column -> column == 0);
        Message cost = Message.of("cli.tornado.cost");
        Message unmet = Message.of("cli.tornado.unmet");
        Message lower = Message.of("cli.tornado.lower", Amount.percent(Tornado.CHANGE));
        Message higher = Message.of("cli.tornado.higher", Amount.percent(Tornado.CHANGE));
        table.add(List.of("", cost, cost, unmet, unmet));
        table.add(List.of("", lower, higher, lower, higher));
        tornado.swings()
                .forEach(swing -> table.add(List.of(
                        swing.input(),
                        Metric.LCOE.digits(swing.lower()),
                        Metric.LCOE.digits(swing.higher()),
                        Metric.WORST_DPSP.format(swing.lower()),
                        Metric.WORST_DPSP.format(swing.higher()))));
        table.print(terminal);
        terminal.warnings(warnings);
        return 0;
    }
}
