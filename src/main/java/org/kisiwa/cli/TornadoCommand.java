package org.kisiwa.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Tornado;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "tornado",
        description = "List what moves the saved design's cost of energy most.",
        footer = "  kisiwa tornado site.kisiwa")
final class TornadoCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Mixin
    private ProjectOptions options = new ProjectOptions();

    @Override
    public Integer call() throws IOException {
        Scenario scenario = options.open().scenario();
        Tornado tornado = Tornado.of(scenario);
        List<Message> warnings = Stream.concat(
                        tornado.notes().stream(), new Evaluator(scenario).analyse().warnings().stream())
                .toList();
        if (options.json()) {
            JsonOutput.print(terminal.out(), json -> {
                json.number("lcoe", tornado.base().lcoe());
                json.number("dpsp", tornado.base().worstDpsp());
                json.number("change", Tornado.CHANGE);
                json.objects("swings", tornado.swings(), swing -> out -> {
                    out.text("key", swing.input().key());
                    out.number("lcoeIfLower", swing.lower().lcoe());
                    out.number("lcoeIfHigher", swing.higher().lcoe());
                    out.number("dpspIfLower", swing.lower().worstDpsp());
                    out.number("dpspIfHigher", swing.higher().worstDpsp());
                });
                json.messages("warnings", warnings);
            });
            return 0;
        }
        terminal.print(Message.of(
                "cli.tornado.now", Metric.LCOE.format(tornado.base()), Metric.WORST_DPSP.format(tornado.base())));
        TextTable table = new TextTable(column -> column == 0);
        String cost = Wording.KEYS.say("cli.tornado.cost");
        String unmet = Wording.KEYS.say("cli.tornado.unmet");
        String lower = Wording.KEYS.say("cli.tornado.lower", Amount.percent(Tornado.CHANGE));
        String higher = Wording.KEYS.say("cli.tornado.higher", Amount.percent(Tornado.CHANGE));
        table.add(List.of("", cost, cost, unmet, unmet));
        table.add(List.of("", lower, higher, lower, higher));
        tornado.swings()
                .forEach(swing -> table.add(List.of(
                        swing.input(),
                        Metric.LCOE.digits(swing.lower()),
                        Metric.LCOE.digits(swing.higher()),
                        Metric.WORST_DPSP.format(swing.lower()),
                        Metric.WORST_DPSP.format(swing.higher()))));
        table.print(terminal.out());
        ResultText.warnings(terminal.out(), warnings);
        return 0;
    }
}
