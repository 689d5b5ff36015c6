package org.kisiwa.cli;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kisiwa.cost.CostKind;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Pollutant;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.study.ScheduleFigure;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** Results for people to read. */
final class ResultText {
    private ResultText() {}

    static void print(Terminal terminal, Analysis analysis) {
        Result result = analysis.result();
        Settings settings = result.settings();
        terminal.print(Text.name(analysis.scenario().name()));
        TextTable figures = new TextTable(column -> column != 1);
        for (Metric metric : Metric.shownFor(result)) {
            figures.add(List.of(metric, metric.digits(result), metric.unit().symbol(settings)));
        }
        figures.print(terminal);

        terminal.heading(Unit.MONEY.heading(Message.of("cli.result.costs"), settings));
        TextTable costs = new TextTable(column -> column == 0);
        List<CostKind> kinds = CostKind.of(result.design());
        costs.add("", Stream.concat(kinds.stream(), Stream.of(Message.of("cli.result.total"))));
        result.parts()
                .forEach(part ->
                        costs.add(part, money(kinds, kind -> result.costs().total(part, kind))));
        costs.add(Message.of("cli.result.total"), money(kinds, result.costs()::total));
        costs.print(terminal);

        terminal.heading(Message.of("cli.result.pollutants"));
        TextTable pollutants = new TextTable(column -> false);
        List<Pollutant> all = List.of(Pollutant.values());
        pollutants.add(all);
        pollutants.add(all.stream().map(result::pollutantKg).map(Amount::of).toList());
        pollutants.print(terminal);
        terminal.warnings(analysis.warnings());
    }

    static void printSchedules(Terminal terminal, Map<Text, Schedule> schedules, Settings settings) {
        List<ScheduleFigure> figures = List.of(ScheduleFigure.values());
        TextTable table = new TextTable(column -> column == 0);
        table.add("", figures.stream());
        table.add("", figures.stream().map(figure -> figure.unit().symbol(settings)));
        schedules.forEach((name, schedule) -> table.add(name, figures.stream().map(figure -> figure.digits(schedule))));
        table.print(terminal);
    }

    /** The amount of each kind, and their total. */
    private static Stream<Amount> money(List<CostKind> kinds, ToDoubleFunction<CostKind> byKind) {
        double total = kinds.stream().mapToDouble(byKind).sum();
        return DoubleStream.concat(kinds.stream().mapToDouble(byKind), DoubleStream.of(total))
                .mapToObj(amount -> Amount.fixed(amount, 0));
    }
}
