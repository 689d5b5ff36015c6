package org.kisiwa.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kisiwa.model.Conventions;

/** The warnings on a study's rows, as footnotes: each sentence is given once, and each row names its numbers. */
public final class RowWarnings {
    private final List<String> common;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    public RowWarnings(List<Outcome> rows) {
        common = rows.stream()
                .limit(1)
                .flatMap(RowWarnings::of)
                .filter(warning -> rows.stream().allMatch(row -> row.warnings().contains(warning)))
                .toList();
        rows.stream()
                .flatMap(RowWarnings::of)
                .filter(warning -> !common.contains(warning))
                .forEach(warning -> numbers.putIfAbsent(warning, numbers.size() + 1));
    }

    /** The published conventions have a notice of their own above or below every table. */
    private static Stream<String> of(Outcome row) {
        return row.warnings().stream().filter(warning -> !warning.equals(Conventions.PUBLISHED_NOTICE));
    }

    /** Those that every row has. They get no number. */
    public List<String> common() {
        return common;
    }

    /** The others, each after its number. */
    public List<String> footnotes() {
        return numbers.entrySet().stream()
                .map(note -> "[" + note.getValue() + "] " + note.getKey())
                .toList();
    }

    /** The warnings of one row that not every row has, without their numbers. */
    public List<String> particularTo(Outcome row) {
        return own(row).toList();
    }

    /** Those of a study's notes that no row has as a warning, so that none is shown twice. */
    public List<String> otherThanListed(List<String> notes) {
        return notes.stream()
                .filter(note -> !common.contains(note) && !numbers.containsKey(note))
                .toList();
    }

    /** Such as "[1, 3]", or empty. */
    public String marksOf(Outcome row) {
        List<Integer> marks = own(row).map(numbers::get).toList();
        return marks.isEmpty() ? "" : marks.toString();
    }

    /** A row's name with its marks. */
    public String labelOf(Outcome row, String name) {
        return marksOf(row).isEmpty() ? name : name + " " + marksOf(row);
    }

    private Stream<String> own(Outcome row) {
        return of(row).filter(numbers::containsKey).sorted(Comparator.comparing(numbers::get));
    }
}
