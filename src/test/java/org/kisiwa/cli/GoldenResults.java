package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kisiwa.text.Numbers;

/**
 * Commands with the numbers that they once gave, one JSON object on each line. Running this class stores today's numbers.
 * Do that only after a change that is meant to move results, and read the difference.
 */
public final class GoldenResults {
    static final List<Path> FILES =
            List.of(Path.of("src/test/resources/golden/years.jsonl"), Path.of("src/test/resources/golden/days.jsonl"));
    private static final double TOLERANCE = 1e-9;
    private static final JsonMapper JSON = new JsonMapper();
    /** Their hourly files would take a minute to write. */
    private static final Pattern SHORT_STEPS = Pattern.compile("stepMinutes=(15|10|5)\\b");

    /** A command, and its numbers by field. A field within a list has one number for each item. */
    record Case(String command, Map<String, List<Double>> numbers) {
        @Override
        public String toString() {
            return command;
        }

        /** The stored fields whose numbers are no longer the same. */
        List<String> movedIn(Map<String, List<Double>> today) {
            return numbers.keySet().stream()
                    .filter(field -> !agree(numbers.get(field), today.getOrDefault(field, List.of())))
                    .map(field -> field + ": " + numbers.get(field) + " became " + today.get(field))
                    .toList();
        }
    }

    private GoldenResults() {}

    /** Leaves each case as it is while it still holds, so that the difference shows only what moved. */
    public static void main(String[] arguments) throws IOException {
        for (Path file : FILES) {
            List<String> lines = new ArrayList<>();
            for (Case stored : read(file)) {
                Map<String, List<Double>> today = run(stored.command());
                boolean holds =
                        stored.numbers() != null && stored.movedIn(today).isEmpty();
                lines.add(JSON.writeValueAsString(holds ? stored : new Case(stored.command(), today)));
            }
            Files.write(file, lines);
        }
    }

    static List<Case> read(Path file) throws IOException {
        return JSON.readerFor(Case.class).<Case>readValues(file.toFile()).readAll();
    }

    static Map<String, List<Double>> run(String command) throws IOException {
        Map<String, List<Double>> numbers = new TreeMap<>();
        Path hours = Files.createTempFile("golden", ".csv");
        try {
            boolean withHours = command.startsWith("simulate")
                    && !SHORT_STEPS.matcher(command).find();
            Run run = withHours ? Run.of(command, "--json --hourly", hours) : Run.of(command, "--json");
            assertThat(run.out()).as(run.err()).isNotEmpty();
            collect("", run.json(), numbers);
            sumColumns(Files.readAllLines(hours), numbers);
        } finally {
            Files.delete(hours);
        }
        return numbers;
    }

    private static void collect(String field, JsonNode node, Map<String, List<Double>> numbers) {
        if (node.isObject()) {
            node.properties()
                    .forEach(child ->
                            collect((field.isEmpty() ? "" : field + ".") + child.getKey(), child.getValue(), numbers));
        } else if (node.isArray()) {
            node.forEach(item -> collect(field, item, numbers));
        } else if (!node.isTextual()) {
            numbers.computeIfAbsent(field, any -> new ArrayList<>())
                    .add(node.isNull() ? null : Numbers.significant(node.asDouble(), 12));
        }
    }

    /** Each column's mean, and its mean weighted by the row, which also changes if a flow moves to another step. */
    private static void sumColumns(List<String> lines, Map<String, List<Double>> numbers) {
        List<String[]> rows = lines.stream().map(line -> line.split(",", -1)).toList();
        for (int column = 2; !rows.isEmpty() && column < rows.get(0).length; column++) {
            double plain = 0;
            double weighted = 0;
            for (int row = 1; row < rows.size(); row++) {
                double value = rows.get(row)[column].isEmpty() ? 0 : Double.parseDouble(rows.get(row)[column]);
                plain += value / rows.size();
                weighted += value * (row % 97) / rows.size();
            }
            numbers.put(
                    "hourly." + rows.get(0)[column],
                    List.of(Numbers.significant(plain, 12), Numbers.significant(weighted, 12)));
        }
    }

    private static boolean agree(List<Double> stored, List<Double> today) {
        return stored.size() == today.size()
                && IntStream.range(0, stored.size()).allMatch(i -> agree(stored.get(i), today.get(i)));
    }

    private static boolean agree(Double stored, Double today) {
        return stored == null || today == null
                ? Objects.equals(stored, today)
                : Math.abs(stored - today) <= TOLERANCE * Math.max(1, Math.abs(stored));
    }
}
