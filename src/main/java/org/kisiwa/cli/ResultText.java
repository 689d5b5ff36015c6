package org.kisiwa.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kisiwa.cost.CostKind;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Pollutant;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/** A result for people to read. */
final class ResultText {
    private ResultText() {}

    static void print(PrintWriter out, Analysis analysis) {
        Result result = analysis.result();
        Settings settings = result.settings();
        out.println(analysis.scenario().name());
        TextTable figures = new TextTable(column -> column != 1);
        for (Metric metric : Metric.shownFor(result.settings())) {
            figures.add(List.of(metric, metric.digits(result), metric.unit().symbol(settings)));
        }
        figures.print(out);

        heading(out, Unit.MONEY.heading(Message.of("cli.result.costs"), settings));
        TextTable costs = new TextTable(column -> column == 0);
        List<CostKind> kinds = CostKind.of(result.design());
        costs.add("", Stream.concat(kinds.stream(), Stream.of(Message.of("cli.result.total"))));
        Components.ALL.forEach(part ->
                costs.add(part, money(kinds, kind -> result.costs().total(part, kind))));
        costs.add(Message.of("cli.result.total"), money(kinds, result.costs()::total));
        costs.print(out);

        heading(out, Message.of("cli.result.pollutants"));
        TextTable pollutants = new TextTable(column -> false);
        pollutants.add(List.of(Pollutant.values()));
        pollutants.add(Arrays.stream(Pollutant.values())
                .map(each -> Numbers.readable(result.pollutantKg(each)))
                .toList());
        pollutants.print(out);
        warnings(out, analysis.warnings());
    }

    static void warnings(PrintWriter out, List<? extends Text> lines) {
        list(out, Message.of("cli.warnings"), lines);
    }

    static void notes(PrintWriter out, List<? extends Text> lines) {
        list(out, Message.of("cli.notes"), lines);
    }

    static void list(PrintWriter out, Text title, List<? extends Text> lines) {
        if (!lines.isEmpty()) {
            heading(out, title);
            lines.forEach(line -> out.println("  - " + Wording.KEYS.of(line)));
        }
    }

    private static void heading(PrintWriter out, Text title) {
        out.println();
        out.println(Wording.KEYS.of(title));
    }

    private static Stream<String> money(List<CostKind> kinds, ToDoubleFunction<CostKind> byKind) {
        double[] amounts = kinds.stream().mapToDouble(byKind).toArray();
        return DoubleStream.concat(
                        Arrays.stream(amounts),
                        DoubleStream.of(Arrays.stream(amounts).sum()))
                .mapToObj(amount -> Numbers.fixed(amount, 0));
    }
}
