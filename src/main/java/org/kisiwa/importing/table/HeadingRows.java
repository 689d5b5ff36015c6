package org.kisiwa.importing.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.LabelNames;
import org.kisiwa.importing.cell.StampText;
import org.kisiwa.importing.cell.Units;

/**
 * Finds the heading above a run of dated rows. Dates mark the data however many words the rows hold, and whatever lies between
 * the heading and them: units, further rows of names, or settings.
 */
final class HeadingRows {
    private static final int RUN = 6;

    /** How many rows above the data a heading may be. */
    private static final int REACH = 16;

    /** What a logger did with its samples. */
    private static final String STATISTIC = "|avg|smp|tot|max|min|std|wvc|sum|mean|average|sample";

    private final List<Row> head;
    private final int first;
    private final int dateColumn;
    private final Predicate<String> known;

    private HeadingRows(List<Row> head, int first, int dateColumn, Predicate<String> known) {
        this.head = head;
        this.first = first;
        this.dateColumn = dateColumn;
        this.known = known;
    }

    /** Empty if no run of dates has a heading above it. */
    static Optional<Header> find(List<Row> head, Predicate<String> known) {
        for (int first = 0; first + RUN <= head.size(); first++) {
            List<Row> run = head.subList(first, first + RUN);
            OptionalInt dates = IntStream.range(0, run.get(0).cells().size())
                    .filter(column -> run.stream().allMatch(row -> StampText.isDate(row.cell(column))))
                    .findFirst();
            if (dates.isPresent()) {
                return new HeadingRows(head, first, dates.getAsInt(), known).header();
            }
        }
        return Optional.empty();
    }

    private Optional<Header> header() {
        // The rows of words above the data, the nearest first.
        List<Row> above = new ArrayList<>();
        for (int index = first - 1; index >= Math.max(0, first - REACH); index--) {
            Row row = head.get(index);
            if (above.isEmpty() && row.cell(dateColumn).matches("\\d.*")) {
                // A row of data with a bad date, which the reader must report.
                return Optional.empty();
            }
            if (isNames(row) || (above.isEmpty() && isNumberedNames(row))) {
                above.add(row);
            }
        }
        int top = IntStream.range(0, above.size())
                .filter(index -> !qualifies(above.get(index)) && isTelling(above.get(index)))
                .findFirst()
                .orElse(-1);
        if (top < 0) {
            return unnamed(above);
        }
        while (top + 1 < above.size() && hasTwins(merge(above.subList(0, top + 1))) && isGroups(above.get(top + 1))) {
            top++;
        }
        return Optional.of(Header.of(merge(above.subList(0, top + 1)), head.subList(first, head.size())));
    }

    /** Where no name is known, the nearest row of names serves, with the units under it. */
    private Optional<Header> unnamed(List<Row> above) {
        if (above.isEmpty() || !above.get(0).equals(head.get(first - 1))) {
            return Optional.empty();
        }
        int rows = above.size() > 1 && qualifies(above.get(0)) && isGroups(above.get(1)) ? 2 : 1;
        return Optional.of(Header.of(merge(above.subList(0, rows)), head.subList(first, head.size())));
    }

    private boolean isNames(Row row) {
        return row.cells().size() > 1
                && row.cells().size() > dateColumn
                && !row.cell(0).startsWith("# ")
                && row.cells().stream().noneMatch(Cells::isData);
    }

    /** Meters may head their columns with their numbers. "Time step, 15" is a setting. */
    private boolean isNumberedNames(Row row) {
        return row.cells().size() > 1
                && Cells.words(row.cell(dateColumn)).matches("|(local |utc )?(date ?)?(time ?(stamp)?)?( utc| local)?");
    }

    /** A row that stands over the columns, as against a title or a setting. */
    private boolean isGroups(Row row) {
        return row.cell(dateColumn).isEmpty()
                || row.cells().size() >= head.get(first).cells().size();
    }

    private Stream<String> overValues(Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> column != dateColumn)
                .mapToObj(row::cell);
    }

    private boolean isTelling(Row row) {
        return LabelNames.namesTime(row.cell(dateColumn))
                || overValues(row)
                        .anyMatch(name -> known.test(name)
                                || Units.find(Quantity.LOAD, name).isPresent());
    }

    /** Whether a row only says more about the names above it: their units, or a logger's statistics. */
    private boolean qualifies(Row row) {
        return isUnits(row) || isStatistics(row);
    }

    private boolean isUnits(Row row) {
        boolean ownNames = LabelNames.namesTime(row.cell(dateColumn))
                && !row.cell(dateColumn).matches("[(\\[].*");
        return !ownNames
                && overValues(row).anyMatch(cell -> Units.isUnit(cell) || cell.matches("[(\\[]?-[)\\]]?"))
                && overValues(row).allMatch(cell -> Units.isUnit(cell) || !known.test(cell));
    }

    private boolean isStatistics(Row row) {
        return !LabelNames.namesTime(row.cell(dateColumn))
                && overValues(row).allMatch(cell -> Cells.words(cell).matches(STATISTIC));
    }

    private static boolean hasTwins(List<String> names) {
        List<String> given = names.stream().filter(name -> !name.isEmpty()).toList();
        return given.stream().distinct().count() < given.size();
    }

    /** One name for each column, with its unit last. The rows come from the bottom up. */
    private List<String> merge(List<Row> rows) {
        if (rows.size() == 1) {
            return rows.get(0).cells();
        }
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        List<String> names = new ArrayList<>(Collections.nCopies(width, ""));
        List<String> units = new ArrayList<>(names);
        for (int index = rows.size() - 1; index >= 0; index--) {
            Row row = rows.get(index);
            boolean isUnits = index < rows.size() - 1 && isUnits(row);
            boolean isStatistics = isStatistics(row);
            boolean spans = index == rows.size() - 1 && row.cell(dateColumn).isEmpty();
            for (int column = 0; column < width; column++) {
                String cell = spans ? spanning(row, column) : row.cell(column);
                if (isUnits && !Cells.words(cell).isEmpty()) {
                    units.set(column, " (" + cell + ")");
                } else if (!isUnits && (!isStatistics || Cells.words(cell).matches("max|min|std"))) {
                    names.set(column, (names.get(column) + " " + cell).strip());
                }
            }
        }
        return IntStream.range(0, width)
                .mapToObj(column -> names.get(column) + units.get(column))
                .toList();
    }

    /** A merged cell has its text only in its first column. */
    private static String spanning(Row row, int column) {
        return IntStream.iterate(column, left -> left >= 0, left -> left - 1)
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    }
}
