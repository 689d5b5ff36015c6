package org.kisiwa.importing.column;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.LabelNames;
import org.kisiwa.importing.cell.LoadNames;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.time.TimeColumns;

/** Sorts the columns of a load's table, by its first rows, into readings and labels. */
public final class ColumnKinds {
    /** Each may take two bytes for every row. */
    private static final int MAX_LABELS = 10;

    /** A spreadsheet may give a meter's number its thousands marks, or ".0". */
    private static final Pattern WHOLE = Pattern.compile("\\d+(\\.0)?|[1-9]\\d{0,2}([.,' \\u00a0\\u202f]\\d{3})+");

    private final Header header;
    private final List<Integer> untimed;

    public ColumnKinds(Header header, TimeColumns time) {
        this.header = header;
        untimed = header.columns().filter(column -> !time.uses(column)).boxed().toList();
    }

    /** The columns that hold numbers, or may do so further down, and that are no labels or row numbers. */
    public List<Integer> readings() {
        List<Integer> filled = where(column -> holdsNumbers(column) || (isEmpty(column) && saysPower(column)));
        List<Integer> late = where(column ->
                isEmpty(column) && !header.name(column).isEmpty() && !LabelNames.namesRemark(header.name(column)));
        if (filled.isEmpty() && late.isEmpty()) {
            // The reader will name the first cell that is no number.
            return where(this::saysPower);
        }
        // One empty column beside one of readings is for remarks. Among many, it is a customer who joins later.
        return filled.size() == 1 ? filled : where(column -> filled.contains(column) || late.contains(column));
    }

    /** The columns that could tell rows of one time apart, the likeliest first. */
    public List<Integer> labels(List<Integer> read) {
        Stream<Integer> likely = where(column -> isText(column) || isNumberedLabel(column)).stream()
                .sorted(Comparator.comparing(column ->
                        !LabelNames.namesMeter(header.name(column)) && !LabelNames.namesUnit(header.name(column))));
        Stream<Integer> whole =
                where(column -> isWhole(column) && meaning(column) == LoadNames.Meaning.UNKNOWN).stream();
        return Stream.concat(likely, whole)
                .distinct()
                .filter(column -> !read.contains(column))
                .limit(MAX_LABELS)
                .toList();
    }

    private List<Integer> where(Predicate<Integer> test) {
        return untimed.stream().filter(test).toList();
    }

    private LoadNames.Meaning meaning(int column) {
        return LoadNames.meaningOf(header.name(column));
    }

    private boolean saysPower(int column) {
        return meaning(column) == LoadNames.Meaning.LOAD
                || Units.find(Quantity.LOAD, header.name(column)).isPresent();
    }

    private List<String> filled(int column) {
        return header.cells(column).stream()
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
    }

    private boolean isEmpty(int column) {
        return filled(column).isEmpty();
    }

    private boolean isText(int column) {
        List<String> cells = filled(column);
        return 2 * cells.stream().filter(Cells::isData).count() < cells.size();
    }

    private boolean isWhole(int column) {
        return !isEmpty(column)
                && filled(column).stream().allMatch(cell -> WHOLE.matcher(cell).matches());
    }

    private boolean holdsNumbers(int column) {
        if (isText(column) || filled(column).stream().noneMatch(Cells::isNumber) || isNumberedLabel(column)) {
            return false;
        }
        boolean counts = header.names().size() > 1 && Header.isCounting(header.cells(column));
        return saysPower(column) || !(counts || LabelNames.namesTime(header.name(column)));
    }

    /** A column named "Meter" that stands alone beside the times holds the meter's readings. */
    private boolean isNumberedLabel(int column) {
        return isWhole(column)
                && LabelNames.namesNumberedLabel(header.name(column))
                && untimed.stream().anyMatch(other -> other != column && (!isText(other) || saysPower(other)));
    }
}
