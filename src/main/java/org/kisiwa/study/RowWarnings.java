package org.kisiwa.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kisiwa.input.Conventions;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** The warnings on a study's rows, as footnotes: each sentence is given once, and each row names its numbers. */
public final class RowWarnings {
    private final List<Message> common;
    private final Map<Message, Integer> numbers = new LinkedHashMap<>();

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
    private static Stream<Message> of(Outcome row) {
        return row.warnings().stream().filter(warning -> !warning.equals(Conventions.PUBLISHED_NOTICE));
    }

    /** Those that every row has. They get no number. */
    public List<Message> common() {
        return common;
    }

    /** The others, each after its number. */
    public List<Message> footnotes() {
        return numbers.entrySet().stream()
                .map(note -> Message.warning("compare.footnote", note.getValue(), note.getKey()))
                .toList();
    }

    /** The warnings of one row that not every row has, without their numbers. */
    public List<Message> particularTo(Outcome row) {
        return own(row).toList();
    }

    /** Those of a study's notes that no row has as a warning, so that none is shown twice. */
    public List<Message> otherThanListed(List<Message> notes) {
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
    public Text labelOf(Outcome row, Text name) {
        return Text.sentences(name, Text.of(marksOf(row)));
    }

    /** The warnings of a few designs in one list. One that not all of them have comes after the name of its design. */
    static <T> List<Message> named(List<T> designs, Function<T, List<Message>> warnings, Function<T, Object> name) {
        Predicate<Message> isCommon = warning ->
                designs.stream().allMatch(design -> warnings.apply(design).contains(warning));
        return designs.stream()
                .flatMap(design -> warnings.apply(design).stream()
                        .map(warning -> isCommon.test(warning) ? warning : warning.about(name.apply(design))))
                .distinct()
                .toList();
    }

    private Stream<Message> own(Outcome row) {
        return of(row).filter(numbers::containsKey).sorted(Comparator.comparing(numbers::get));
    }
}
