package org.kisiwa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kisiwa.model.FinanceInputs;
import org.kisiwa.model.Metric;
import org.kisiwa.model.OldWording;
import org.kisiwa.model.Result;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.time.Series;

/** A table of other designs under the proposed one. */
final class DesignGrid {
    private static final List<Metric> COMPARED = Comparison.METRICS.stream()
            .filter(metric -> metric != Metric.CO2_KG && metric != Metric.OBJECTIVE)
            .toList();

    private static final double NAME_LETTERS = 21;

    private DesignGrid() {}

    /** The table, and under it each row's shortfalls and warnings. Those of the proposed design end the report. */
    static List<Block> of(Result proposed, List<Map.Entry<String, Outcome>> others) {
        RowWarnings warnings =
                new RowWarnings(others.stream().map(Map.Entry::getValue).toList());
        List<Map.Entry<String, Result>> designs = Stream.concat(
                        Stream.of(Map.entry("Proposed", proposed)),
                        others.stream()
                                .map(row -> Map.entry(
                                        warnings.labelOf(row.getValue(), row.getKey()),
                                        row.getValue().result())))
                .toList();
        Stream<String> shortfalls = others.stream()
                .filter(row -> row.getValue().result().totals().shortfalls().any())
                .map(row -> row.getKey() + ": power falls short in "
                        + row.getValue().result().totals().shortfalls().describe() + ".");
        Stream<String> cautions = Stream.concat(
                        warnings.common().stream().map(warning -> "Every alternative: " + warning),
                        warnings.footnotes().stream())
                .map(OldWording.LABELS::of);
        return Stream.concat(
                        Stream.of(grid(proposed, designs)),
                        Stream.concat(shortfalls, cautions).map(Block::small))
                .toList();
    }

    private static Block grid(Result proposed, List<Map.Entry<String, Result>> designs) {
        List<Result> results = designs.stream().map(Map.Entry::getValue).toList();
        List<Metric> metrics = Comparison.suited(COMPARED, results);
        // Scenarios may differ in currency, so each cell then carries its own unit.
        boolean alike = results.stream()
                        .map(result -> result.settings().get(FinanceInputs.CURRENCY))
                        .distinct()
                        .count()
                == 1;
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Design", metrics, metric -> alike ? metric.heading(proposed.settings()) : metric.shortLabel()));
        for (Map.Entry<String, Result> design : designs) {
            Result result = design.getValue();
            rows.add(row(
                    design.getKey() + (result.isFeasible() ? "" : " (outside the limits)"),
                    metrics,
                    metric -> alike ? metric.digits(result) : metric.format(result)));
        }
        return new Block.Grid(
                Series.generate(
                        metrics.size() + 1, column -> column == 0 ? NAME_LETTERS : -2 - longestWord(rows, column)),
                rows);
    }

    private static List<String> row(String name, List<Metric> metrics, Function<Metric, String> cell) {
        return Stream.concat(Stream.of(name), metrics.stream().map(cell)).toList();
    }

    private static int longestWord(List<List<String>> rows, int column) {
        return rows.stream()
                .flatMap(row -> Arrays.stream(row.get(column).split(" ", -1)))
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }
}
