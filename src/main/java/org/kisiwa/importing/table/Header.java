package org.kisiwa.importing.table;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.StampText;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.cell.Vocabulary;
import org.kisiwa.text.InputException;

/**
 * Where a table's data begin, and what its columns are called.
 *
 * @param names empty strings where there is no heading
 * @param sample the first rows of data
 */
public record Header(List<String> names, List<Row> sample) {
    private static final int RUN = 4;

    /** Finds the heading row below any titles and settings. */
    public static Header find(List<Row> head) {
        return find(head, Vocabulary::namesAnything);
    }

    /** The same, where {@code known} tells the names that head a column of readings. */
    public static Header find(List<Row> head, Predicate<String> known) {
        return HeadingRows.find(head, known).orElseGet(() -> aboveNumbers(head, known));
    }

    private static Header aboveNumbers(List<Row> head, Predicate<String> known) {
        for (int i = 0; i + 1 < head.size(); i++) {
            if (isUnits(head.get(i + 1)) && namesNumbers(head, i, i + 2, known)) {
                return withUnits(head, i);
            }
            if (namesNumbers(head, i, i + 1, known)) {
                return at(head, i);
            }
        }
        int first = IntStream.range(0, head.size())
                .filter(i -> startsRun(head, i) && !isNumberedHeading(head, i))
                .boxed()
                .findFirst()
                .or(() -> firstMonth(head))
                .orElseThrow(() -> InputException.of("import.table.noNumbers"));
        if (first >= 2
                && isUnits(head.get(first - 1))
                && head.get(first - 2).cells().size()
                        >= head.get(first - 1).cells().size()
                && head.get(first - 2).cells().size() > 1) {
            return withUnits(head, first - 2);
        }
        return first == 0 ? of(List.of(), head) : at(head, first - 1);
    }

    /** The header in a known row. */
    public static Header at(List<Row> head, int index) {
        return of(head.get(index).cells(), head.subList(index + 1, head.size()));
    }

    public static Header of(List<String> names, List<Row> sample) {
        if (sample.isEmpty()) {
            throw InputException.of("import.table.onlyHeading");
        }
        int width = Math.max(names.size(), sample.get(0).cells().size());
        return new Header(
                IntStream.range(0, width)
                        .mapToObj(i -> i < names.size() ? names.get(i) : "")
                        .toList(),
                List.copyOf(sample));
    }

    private static Header withUnits(List<Row> head, int index) {
        Row names = head.get(index);
        Row units = head.get(index + 1);
        return of(
                IntStream.range(0, names.cells().size())
                        .mapToObj(i -> names.cell(i)
                                + (Cells.words(units.cell(i)).isEmpty() ? "" : " (" + units.cell(i) + ")"))
                        .toList(),
                head.subList(index + 2, head.size()));
    }

    /** Whether a row names a quantity above a column of numbers. A bad cell among the first is left for the reader to report. */
    private static boolean namesNumbers(List<Row> head, int index, int firstData, Predicate<String> known) {
        Row names = head.get(index);
        if (firstData >= head.size() || isData(names) || isNumberedHeading(head, firstData)) {
            return false;
        }
        Row first = head.get(firstData);
        boolean anotherHeading = first.cells().stream()
                .noneMatch(cell -> Cells.isData(cell)
                        || Cells.isMissing(cell)
                        || cell.matches("(?iU)#.*|-?inf.*|.*\\d[.,．]\\d.*"));
        List<Row> rows = head.subList(firstData, Math.min(head.size(), firstData + RUN));
        IntPredicate holdsNumbers =
                column -> nearlyAll(rows, row -> Cells.isNumber(row.cell(column)) || Cells.isMissing(row.cell(column)));
        return !anotherHeading
                && (names.cells().size() > 1 || first.cells().size() == 1)
                && IntStream.range(0, names.cells().size())
                        .filter(column -> known.test(names.cell(column)))
                        .anyMatch(holdsNumbers);
    }

    /** A dash stands for "no unit". */
    private static boolean isUnits(Row row) {
        return row.cells().stream().noneMatch(Cells::isData)
                && row.cells().stream().anyMatch(cell -> Units.isUnit(cell) || cell.matches("[(\\[]?-[)\\]]?"));
    }

    private static boolean isData(Row row) {
        long data = row.cells().stream().filter(Cells::isData).count();
        long words = row.cells().stream().filter(cell -> !Cells.isMissing(cell)).count() - data;
        return words == 0 || (data >= words && data > 1);
    }

    /** Data that go on, as against a setting with a number in it. One bad row is left for the reader to report. */
    private static boolean startsRun(List<Row> head, int index) {
        List<Row> rows = head.subList(index, Math.min(head.size(), index + RUN));
        return isData(rows.get(0)) && nearlyAll(rows, Header::isData);
    }

    /** Where the rows begin that hold a month and a number, as bills do. */
    private static Optional<Integer> firstMonth(List<Row> head) {
        return IntStream.rangeClosed(0, head.size() - RUN)
                .filter(i -> head.subList(i, i + RUN).stream()
                        .allMatch(row -> StampText.parseMonth(row.cell(0)) != StampText.NONE
                                && row.cells().stream().skip(1).anyMatch(Cells::isNumber)))
                .boxed()
                .findFirst();
    }

    private static boolean nearlyAll(List<Row> rows, Predicate<Row> test) {
        return rows.stream().filter(test).count() >= Math.max(1, rows.size() - 1);
    }

    /** Python's tables head their columns with numbers, and leave the cell above the row numbers empty. */
    private static boolean isNumberedHeading(List<Row> head, int index) {
        List<String> cells = head.get(index).cells();
        return cells.size() > 1
                && cells.get(0).isEmpty()
                && index + 1 < head.size()
                && !head.get(index + 1).cell(0).isEmpty()
                && cells.stream().skip(1).allMatch(cell -> cell.matches("\\d{1,2}"));
    }

    /** Whether cells count up in ones, as row numbers do. */
    public static boolean isCounting(List<String> cells) {
        List<Double> first = cells.stream().limit(20).map(Cells::setting).toList();
        return first.size() > 2
                && first.get(0) <= 1
                && IntStream.range(1, first.size()).allMatch(i -> first.get(i) == first.get(0) + i);
    }

    public long firstLine() {
        return sample.get(0).line();
    }

    public boolean hasNames() {
        return names.stream().anyMatch(name -> !name.isEmpty());
    }

    public String name(int column) {
        return names.get(column);
    }

    public List<String> cells(int column) {
        return sample.stream().map(row -> row.cell(column)).toList();
    }

    /** The first column whose name matches a pattern over {@link Cells#words}, or -1. */
    public int indexOf(String pattern) {
        return IntStream.range(0, names.size())
                .filter(i -> Cells.words(names.get(i)).matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    /** The column that the user means: by its name, as "#3", by a spreadsheet's letter, or by words that no other name has. Else -1. */
    public int indexOfChoice(String choice) {
        String words = Cells.words(choice);
        IntPredicate holdsWords = column -> (" " + Cells.words(name(column)) + " ").contains(" " + words + " ");
        return Stream.<IntPredicate>of(
                        column -> label(column).equalsIgnoreCase(choice.strip()) || choice.equals("#" + (column + 1)),
                        column -> !words.isEmpty()
                                && Cells.words(name(column).replaceAll("[(\\[].*", ""))
                                        .equals(words),
                        column -> choice.length() == 1 && Character.toUpperCase(choice.charAt(0)) - 'A' == column,
                        column -> words.contains(" ")
                                && holdsWords.test(column)
                                && columns().filter(holdsWords).count() == 1)
                .flatMapToInt(test -> columns().filter(test))
                .findFirst()
                .orElse(-1);
    }

    public IntStream columns() {
        return IntStream.range(0, names.size());
    }

    public List<String> labels(List<Integer> columns) {
        return columns.stream().map(this::label).toList();
    }

    /** A column's name, or its number where it has none of its own. */
    public String label(int column) {
        String name = names.get(column);
        return name.isEmpty() || names.indexOf(name) != column ? "#" + (column + 1) : name;
    }
}
