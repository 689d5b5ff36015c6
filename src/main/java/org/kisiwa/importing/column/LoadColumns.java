package org.kisiwa.importing.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.LoadNames;
import org.kisiwa.importing.cell.StampText;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.cell.Vocabulary;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.LoadChoices;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** Decides which columns add up to the load. One that looks like load is never left out in silence. */
public final class LoadColumns {
    /** Rounding and losses keep a total from matching its parts exactly. */
    private static final double TOTAL_TOLERANCE = 0.98;

    /** A column that is further above the others' sum may be the largest part, whatever its name. */
    private static final double TOTAL_WITH_LOSSES = 1.1;

    private static final int MAX_NAMED = 6;

    /** So many headings that are times of day were meant as a matrix, and are no parts of a load. */
    private static final int MATRIX_COLUMNS = 6;

    private final Layout layout;
    private final Header header;
    private final List<Integer> readings;
    private final Map<Integer, LoadNames.Meaning> meanings = new HashMap<>();

    public LoadColumns(Layout layout, ColumnKinds kinds) {
        this.layout = layout;
        header = layout.header;
        readings = kinds.readings();
        readings.forEach(column -> meanings.put(column, LoadNames.meaningOf(header.name(column))));
    }

    /** By the user's word first, then the format's, then the columns' names. */
    public List<Integer> choose(List<String> choices) {
        if (readings.isEmpty() && choices.isEmpty()) {
            throw InputException.of("import.column.noNumbers");
        }
        List<Integer> assigned = layout.columns.get(Quantity.LOAD);
        if (assigned != null && choices.isEmpty()) {
            return assigned;
        }
        List<Integer> chosen = choices.isEmpty()
                ? recognised()
                : choices.stream()
                        .flatMap(choice -> named(choice).stream())
                        .distinct()
                        .toList();
        if (assigned == null) {
            report(chosen);
        }
        return chosen;
    }

    private List<Integer> named(String choice) {
        int column = header.indexOfChoice(choice);
        if (column >= 0) {
            return List.of(column);
        }
        if ((choice.equalsIgnoreCase(LoadChoices.ALL) || choice.isEmpty()) && !parts().isEmpty()) {
            return parts();
        }
        // A sum is accepted as it is reported: "Mill + Clinic".
        List<Integer> terms =
                Arrays.stream(choice.split("\\+")).map(header::indexOfChoice).toList();
        if (terms.isEmpty() || terms.contains(-1)) {
            throw new Ambiguity(
                    Message.error("import.column.unknown", Cells.quoted(choice)),
                    ImportOption.COLUMN,
                    header.labels(readings));
        }
        return terms;
    }

    private List<Integer> meaning(LoadNames.Meaning... wanted) {
        return readings.stream()
                .filter(column -> Arrays.asList(wanted).contains(meanings.get(column)))
                .toList();
    }

    private List<Integer> where(List<Integer> columns, Predicate<String> name) {
        return columns.stream().filter(column -> name.test(header.name(column))).toList();
    }

    private List<String> names(List<Integer> columns) {
        return columns.stream().map(header::name).toList();
    }

    private Optional<Units.Scale> unit(int column) {
        return Units.find(Quantity.LOAD, header.name(column));
    }

    /** The columns that look like load. Where those state no unit, a column that says nothing looks like them. */
    private List<Integer> candidates() {
        List<Integer> likely = meaning(LoadNames.Meaning.LOAD, LoadNames.Meaning.POWER);
        return likely.stream().anyMatch(column -> unit(column).isPresent())
                ? likely
                : meaning(LoadNames.Meaning.LOAD, LoadNames.Meaning.POWER, LoadNames.Meaning.UNKNOWN);
    }

    /** What "all" stands for: the candidates without their totals. */
    public List<Integer> parts() {
        List<Integer> parts = where(candidates(), name -> !LoadNames.isTotal(name));
        return parts.isEmpty() ? candidates() : parts;
    }

    private List<Integer> recognised() {
        if (where(readings, StampText::isClock).size() >= MATRIX_COLUMNS) {
            throw InputException.of("import.shape.partDay");
        }
        List<Integer> plain = where(readings, name -> Vocabulary.isPlain(Quantity.LOAD, name));
        List<Integer> loads = meaning(LoadNames.Meaning.LOAD);
        List<Integer> candidates = candidates();
        if (plain.size() == 1) {
            return plain;
        }
        if (readings.size() == 1
                && (!Vocabulary.namesAnything(header.name(readings.get(0)))
                        || Vocabulary.names(Quantity.LOAD, header.name(readings.get(0))))) {
            return readings;
        }
        Optional<Integer> total = total(candidates);
        if (total.isPresent()) {
            return List.of(total.get());
        }
        List<Integer> withUnit =
                candidates.stream().filter(column -> unit(column).isPresent()).toList();
        if (withUnit.size() == 1
                && !loads.isEmpty()
                && names(candidates).stream().allMatch(LoadNames::isGeneral)) {
            return withUnit;
        }
        // Beside a supply, power that is not named as the load could as well be another supply.
        boolean besideSupply = !where(meaning(LoadNames.Meaning.SUPPLY), name -> !LoadNames.isExport(name))
                .isEmpty();
        if (loads.size() == 1
                && (candidates.size() == 1 || isWhole(loads.get(0)))
                && !(besideSupply && LoadNames.namesSource(header.name(loads.get(0))))) {
            return loads;
        }
        List<Integer> family = loads.isEmpty() && !besideSupply ? meaning(LoadNames.Meaning.POWER) : loads;
        if (isOneLoad(family) || (loads.isEmpty() && family.size() == 1)) {
            return family;
        }
        throw question(candidates, loads);
    }

    /** A simulation's export holds the plant's flows beside the load, and none of them is a part of it. */
    private boolean isWhole(int column) {
        return LoadNames.isGeneral(header.name(column))
                || !meaning(LoadNames.Meaning.OUTCOME).isEmpty();
    }

    private boolean isOneLoad(List<Integer> columns) {
        List<String> names = names(columns);
        boolean buses = names.size() == 2
                && names.stream()
                                .map(name -> name.replaceFirst("\\b[AD]C\\b", ""))
                                .distinct()
                                .count()
                        == 1
                && !names.get(0).equals(names.get(1));
        return buses || LoadNames.arePhases(names) || LoadNames.takeTurns(names);
    }

    /** The one column that is named as a total, or stands beside its own phases, if it is no less than the others together. */
    private Optional<Integer> total(List<Integer> candidates) {
        List<Integer> totals = candidates.stream()
                .filter(column -> LoadNames.isTotal(header.name(column))
                        ? meanings.get(column) != LoadNames.Meaning.UNKNOWN
                                || meaning(LoadNames.Meaning.LOAD).isEmpty()
                        : candidates.size() == 4 && LoadNames.arePhases(names(without(candidates, List.of(column)))))
                .toList();
        if (totals.size() != 1) {
            return Optional.empty();
        }
        int total = totals.get(0);
        List<Integer> others = without(candidates, totals).stream()
                .filter(column -> unit(column).equals(unit(total)))
                .filter(column -> meanings.get(column) != LoadNames.Meaning.UNKNOWN
                        || meanings.get(total) == LoadNames.Meaning.UNKNOWN)
                .toList();
        // A lifetime counter of some other thing is also called a total, so it does not outrank a column named as the
        // load.
        boolean outranked = meanings.get(total) != LoadNames.Meaning.LOAD
                && others.size() < candidates.size() - 1
                && !meaning(LoadNames.Meaning.LOAD).isEmpty();
        double whole = firstRowsSum(total);
        double parts = others.stream().mapToDouble(this::firstRowsSum).sum();
        String name = header.name(total);
        boolean mayBePart = parts > 0
                && whole > TOTAL_WITH_LOSSES * parts
                && LoadNames.isTotal(name)
                && !LoadNames.isGrandTotal(name);
        return Optional.of(total).filter(column -> !outranked && !mayBePart && whole >= TOTAL_TOLERANCE * parts);
    }

    private double firstRowsSum(int column) {
        return header.cells(column).stream()
                .map(cell ->
                        cell.replaceAll("[ '\\u00a0\\u202f]|[.,](?=.*[.,])", "").replace(',', '.'))
                .filter(cell -> cell.matches("\\d+(\\.\\d*)?([eE][-+]?\\d{1,2})?"))
                .mapToDouble(Double::parseDouble)
                .sum();
    }

    private static List<Integer> without(List<Integer> columns, List<Integer> others) {
        return columns.stream().filter(column -> !others.contains(column)).toList();
    }

    private Ambiguity question(List<Integer> candidates, List<Integer> loads) {
        // A meter's power and its energy are one load twice, and must not be added. Nor must seasons.
        boolean addable = parts().size() > 1
                && where(parts(), name -> Cells.words(name).matches(".*(season|summer|winter|scenario).*"))
                        .isEmpty()
                && parts().stream()
                                .map(column -> unit(column).map(Units.Scale::perStep))
                                .distinct()
                                .count()
                        == 1;
        List<Integer> listed = loads.isEmpty() || candidates.size() == 1 ? readings : candidates;
        List<String> answers = new ArrayList<>(header.labels(listed));
        Message problem = loads.isEmpty()
                ? Message.error("import.column.noLoad")
                : Message.error("import.column.several", Quantity.LOAD);
        if (addable) {
            answers.add(0, LoadChoices.ALL);
            problem = problem.followedBy(Message.of("import.column.offerSum", parts().size()));
        }
        return new Ambiguity(problem, ImportOption.COLUMN, answers);
    }

    private void report(List<Integer> chosen) {
        if (chosen.size() > 1) {
            layout.notes.add(Message.of("import.column.summed", chosen.size(), list(chosen)));
        }
        List<Integer> totals = where(chosen, LoadNames::isTotal);
        if (!totals.isEmpty() && totals.size() < chosen.size()) {
            layout.notes.add(Message.warning("import.column.totalInSum", list(totals)));
        }
        List<Integer> left = without(candidates(), chosen);
        if (!left.isEmpty()) {
            layout.notes.add(
                    totals.size() == 1 && chosen.size() == 1
                            ? Message.of("import.column.total", list(chosen), list(left))
                            : Message.warning("import.column.leftOut", list(left)));
        }
        List<Integer> plant = without(meaning(LoadNames.Meaning.SUPPLY, LoadNames.Meaning.OUTCOME), chosen);
        if (!plant.isEmpty()) {
            layout.notes.add(Message.of("import.column.supply", list(plant)));
        }
        if (!where(chosen, LoadNames::isImport).isEmpty()
                && !where(plant, LoadNames::isExport).isEmpty()) {
            layout.notes.add(Message.warning("import.column.importOnly"));
        }
        List<Integer> doubtful =
                without(chosen, meaning(LoadNames.Meaning.LOAD, LoadNames.Meaning.POWER, LoadNames.Meaning.UNKNOWN));
        doubtful = doubtful.stream().filter(meanings::containsKey).toList();
        if (!doubtful.isEmpty()) {
            layout.notes.add(Message.warning("import.column.notDemand", list(doubtful)));
        }
    }

    private Text list(List<Integer> columns) {
        return listOf(header.labels(columns));
    }

    /** The first few names in quotation marks, and the number of the others. */
    public static Text listOf(List<String> names) {
        Text first = Text.join(
                ", ",
                names.stream().limit(MAX_NAMED).map(Cells::quoted).map(Text::of).toList());
        return names.size() > MAX_NAMED ? Message.of("import.andMore", first, names.size() - MAX_NAMED) : first;
    }
}
