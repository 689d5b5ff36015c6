package org.kisiwa.importing.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;

/** Cells copied from a spreadsheet, turned to lie along a grid's rows. */
public final class PastedBlock {
    private PastedBlock() {}

    /** Drops a heading row, a column of names or running numbers, and turns columns into rows where that is the fit. */
    public static List<List<String>> read(String text, int maxRows, int width) {
        String separator = text.contains("\t") ? "\t" : text.contains(";") ? ";" : ",? +";
        List<List<String>> block = text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> Arrays.stream((separator.length() > 1 ? line.strip() : line).split(separator, -1))
                        .map(String::strip)
                        .toList())
                .toList();
        if (block.isEmpty() || block.stream().map(List::size).distinct().count() > 1) {
            throw InputException.of("import.paste.ragged");
        }
        block = turned(withoutHeading(turned(withoutHeading(block))));
        if (block.get(0).size() != width
                && (block.size() == width || block.get(0).size() == 1)) {
            block = turned(block);
        }
        if (block.size() > 1 && isCounting(block.get(0), width)) {
            block = block.subList(1, block.size());
        }
        if (block.size() > maxRows || block.get(0).size() > width) {
            throw InputException.of(
                    "import.paste.tooLarge", block.size(), block.get(0).size(), maxRows, width);
        }
        return settled(block);
    }

    /** Where other cells show which mark is decimal, a cell such as "5,432" is rewritten so that it can mean only one thing. */
    private static List<List<String>> settled(List<List<String>> block) {
        NumberColumn all = new NumberColumn();
        block.stream().flatMap(List::stream).filter(Cells::isNumber).forEach(cell -> all.add(cell, 0));
        Optional<Character> mark = all.decimalMark();
        if (mark.isEmpty()) {
            return block;
        }
        UnaryOperator<String> settle = cell -> cell.indexOf(mark.get()) >= 0 ? cell + "0" : cell.replaceAll("[.,]", "");
        UnaryOperator<String> rewrite = cell -> Numbers.isDoubtful(cell) ? settle.apply(cell) : cell;
        return block.stream().map(row -> row.stream().map(rewrite).toList()).toList();
    }

    private static List<List<String>> withoutHeading(List<List<String>> block) {
        boolean heading = block.size() > 1
                && block.get(0).stream().noneMatch(cell -> cell.matches("[-+−]?[\\d.,' \\u00a0]+([eE][-+]?\\d+)?"));
        return heading ? block.subList(1, block.size()) : block;
    }

    /** Months from 1 or hours from 0 are names, not values. */
    private static boolean isCounting(List<String> row, int width) {
        return IntStream.of(0, 1)
                .anyMatch(first -> row.equals(IntStream.range(first, first + width)
                        .mapToObj(Integer::toString)
                        .toList()));
    }

    private static List<List<String>> turned(List<List<String>> block) {
        return IntStream.range(0, block.get(0).size())
                .mapToObj(column -> block.stream().map(row -> row.get(column)).toList())
                .toList();
    }
}
