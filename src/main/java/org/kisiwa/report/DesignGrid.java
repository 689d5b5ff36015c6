package org.kisiwa.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.plant.Components;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** A table of other designs under the proposed one. */
final class DesignGrid {
    private static final List<Metric> OF_PROJECT = List.of(Metric.PROJECT_LCOE, Metric.PER_CONNECTION);

    /** A page has no room for all that the window compares. */
    private static final Set<Metric> LEFT_OUT =
            Set.of(Metric.CO2_KG, Metric.OBJECTIVE, Metric.EQUITY_IRR, Metric.MIN_DSCR);

    private static final double NAME_LETTERS = 21;

    private DesignGrid() {}

    /** The table, and under it each row's shortfalls and warnings. Those of the proposed design end the report. */
    static List<Block> of(Result proposed, List<Map.Entry<Text, Outcome>> others) {
        RowWarnings warnings =
                new RowWarnings(others.stream().map(Map.Entry::getValue).toList());
        List<Map.Entry<Text, Result>> designs = new ArrayList<>();
        designs.add(Map.entry(Message.of("report.proposed"), proposed));
        List<Message> notes = new ArrayList<>();
        if (Metric.PROJECT_LCOE.matters(proposed.settings())) {
            notes.add(Message.of(
                    "report.designColumns",
                    Metric.LCOE.shortLabel(),
                    Metric.CAPITAL.shortLabel(),
                    Metric.NPC.shortLabel(),
                    Metric.PROJECT_LCOE.shortLabel()));
        }
        for (Map.Entry<Text, Outcome> row : others) {
            Result result = row.getValue().result();
            Shortfalls shortfalls = result.shortfalls();
            designs.add(Map.entry(warnings.labelOf(row.getValue(), row.getKey()), result));
            if (shortfalls.any()) {
                notes.add(Message.of("report.rowShortfalls", row.getKey(), shortfalls.describe()));
            }
        }
        warnings.common().forEach(warning -> notes.add(warning.about(Message.of("report.everyAlternative"))));
        notes.addAll(warnings.footnotes());
        return Stream.concat(Stream.of(grid(proposed, designs)), notes.stream().map(Block::small))
                .toList();
    }

    private static Block grid(Result proposed, List<Map.Entry<Text, Result>> designs) {
        List<Result> results = designs.stream().map(Map.Entry::getValue).toList();
        List<Metric> metrics = metrics(results);
        // Scenarios may differ in currency, so each cell then carries its own unit.
        Stream<String> currencies =
                results.stream().map(result -> result.settings().get(GeneralInputs.CURRENCY));
        boolean alike = currencies.distinct().count() == 1;
        List<List<Text>> rows = new ArrayList<>();
        Function<Metric, Text> heading = metric -> alike ? metric.heading(proposed.settings()) : metric.shortLabel();
        rows.add(row(Message.of("figure.design"), metrics, heading));
        for (Map.Entry<Text, Result> design : designs) {
            Result result = design.getValue();
            Text name = result.isFeasible() ? design.getKey() : Message.of("report.outsideLimits", design.getKey());
            rows.add(row(name, metrics, metric -> alike ? metric.format(result).with("") : metric.format(result)));
        }
        return Block.figures(NAME_LETTERS, rows);
    }

    /** The plant's figures and then the whole project's, less a part that no design has. */
    private static List<Metric> metrics(List<Result> results) {
        boolean several = results.stream().anyMatch(Metric.GENERATOR_KW::appliesTo);
        List<Metric> ratings = Components.GENERATORS.stream()
                .map(set -> Metric.ofSize(set.size()))
                .toList();
        // A column for each of several generators would make the type too small to read.
        Stream<Metric> ofPlant = Comparison.METRICS.stream()
                .map(metric -> several && ratings.contains(metric) ? Metric.GENERATOR_KW : metric)
                .distinct()
                .filter(metric -> !LEFT_OUT.contains(metric) && !OF_PROJECT.contains(metric))
                .filter(metric -> !Metric.sizesAnd().contains(metric)
                        || results.stream().anyMatch(result -> metric.of(result) > 0));
        Stream<Metric> ofProject = OF_PROJECT.stream()
                .filter(metric -> results.stream()
                        .anyMatch(result -> metric.matters(result.settings()) && Double.isFinite(metric.of(result))));
        return Comparison.suited(Stream.concat(ofPlant, ofProject).toList(), results);
    }

    private static List<Text> row(Text name, List<Metric> metrics, Function<Metric, Text> cell) {
        return Stream.concat(Stream.of(name), metrics.stream().map(cell)).toList();
    }
}
