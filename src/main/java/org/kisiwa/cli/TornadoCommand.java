package org.kisiwa.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.kisiwa.model.Conventions;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Numbers;
import org.kisiwa.study.Tornado;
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
        Tornado tornado = Tornado.of(options.open().scenario());
        if (options.json()) {
            JsonOutput.print(terminal.out(), json -> {
                json.number("lcoe", tornado.base().lcoe());
                json.number("change", Tornado.CHANGE);
                json.objects("swings", tornado.swings(), swing -> out -> {
                    out.text("key", swing.input().key());
                    out.number("lcoeIfLower", swing.lcoeIfLower());
                    out.number("lcoeIfHigher", swing.lcoeIfHigher());
                });
                json.texts("warnings", Conventions.notices(tornado.base().settings()));
            });
            return 0;
        }
        terminal.out().println("Cost of energy, now " + Metric.LCOE.format(tornado.base()));
        TextTable table = new TextTable(column -> column == 0);
        table.add("", Stream.of("lower", "higher").map(way -> Numbers.percent(Tornado.CHANGE) + "% " + way));
        tornado.swings()
                .forEach(swing -> table.add(
                        swing.input().key(),
                        Numbers.readable(swing.lcoeIfLower()),
                        Numbers.readable(swing.lcoeIfHigher())));
        table.print(terminal.out());
        ResultText.list(
                terminal.out(), "Notes", Conventions.notices(tornado.base().settings()));
        return 0;
    }
}
