package org.kisiwa.cli;

import java.util.ArrayList;
import java.util.List;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Tornado;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "tornado",
        description = "List what moves the saved design's cost of energy, or its return, most.",
        footer = "  kisiwa tornado site.kisiwa")
final class TornadoCommand extends ProjectCommand {
    @Option(
            names = "--figure",
            paramLabel = "NAME",
            description = "One of lcoe, projectLcoe, equityIrr, minDscr. Default: lcoe.")
    private String figureKey = Metric.LCOE.key();

    @Override
    public Integer call() {
        Metric figure = Choice.parse("--figure", Tornado.FIGURES, figureKey);
        Scenario scenario = open().scenario();
        Tornado tornado = Tornado.of(scenario, figure);
        List<Message> warnings = new ArrayList<>(tornado.notes());
        warnings.addAll(new Evaluator(scenario).analyse().warnings());
        if (asJson) {
            terminal.json(json -> {
                json.number("lcoe", tornado.base().lcoe());
                json.number("dpsp", tornado.base().worstDpsp());
                json.number("change", Tornado.CHANGE);
                json.text("figure", figure.key());
                json.number("value", figure.of(tornado.base()));
                json.objects("swings", tornado.swings(), swing -> {
                    json.text("key", swing.input().key());
                    json.number("lcoeIfLower", swing.lower().lcoe());
                    json.number("lcoeIfHigher", swing.higher().lcoe());
                    json.number("dpspIfLower", swing.lower().worstDpsp());
                    json.number("dpspIfHigher", swing.higher().worstDpsp());
                    json.number("valueIfLower", figure.of(swing.lower()));
                    json.number("valueIfHigher", figure.of(swing.higher()));
                });
                json.messages("warnings", warnings);
            });
            return 0;
        }
        terminal.print(
                Message.of("cli.tornado.now", figure.format(tornado.base()), Metric.WORST_DPSP.format(tornado.base())));
        TextTable table = new TextTable(column -> column == 0);
        Text cost = figure == Metric.LCOE ? Message.of("cli.tornado.cost") : figure.shortLabel();
        Message unmet = Message.of("cli.tornado.unmet");
        Message lower = Message.of("cli.tornado.lower", Amount.percent(Tornado.CHANGE));
        Message higher = Message.of("cli.tornado.higher", Amount.percent(Tornado.CHANGE));
        table.add(List.of("", cost, cost, unmet, unmet));
        table.add(List.of("", lower, higher, lower, higher));
        tornado.swings()
                .forEach(swing -> table.add(List.of(
                        swing.input(),
                        figure.digits(swing.lower()),
                        figure.digits(swing.higher()),
                        Metric.WORST_DPSP.format(swing.lower()),
                        Metric.WORST_DPSP.format(swing.higher()))));
        table.print(terminal);
        terminal.warnings(warnings);
        return 0;
    }
}
