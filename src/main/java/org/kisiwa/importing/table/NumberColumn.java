package org.kisiwa.importing.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;

/** Gathers one column's numbers. Whether "1,234" is one or a thousand is decided at the end, from the whole column. */
public final class NumberColumn {
    private static final Pattern SIMPLE = Pattern.compile("[-+]?\\d+(\\.\\d+)?");

    private final Spool values = new Spool();
    private final Map<Character, BitSet> doubtful = new HashMap<>();

    private String example = "";
    private boolean decimalPoint;
    private boolean decimalComma;
    private boolean hundreds;

    /** NaN for a gap. A doubtful mark is read as decimal for now. */
    public static double parse(String cell) {
        if (Cells.isMissing(cell)) {
            return Double.NaN;
        }
        if (cell.length() < 40 && SIMPLE.matcher(cell).matches()) {
            return Double.parseDouble(cell);
        }
        return Numbers.parse(Numbers.isDoubtful(cell) ? cell.replace(',', '.') : cell.replace('’', '\''));
    }

    public void add(String cell, double value) {
        int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        if (last < 0) {
            hundreds |= value >= 100;
        } else if (cell.length() - last == 4 && Numbers.isDoubtful(cell)) {
            doubtful.computeIfAbsent(cell.charAt(last), mark -> new BitSet()).set(values.size());
            example = cell;
        } else {
            // A mark that occurs twice separates thousands, so the decimal mark is the other one.
            boolean point = (cell.charAt(last) == '.') == (cell.indexOf(cell.charAt(last)) == last);
            decimalPoint |= point;
            decimalComma |= !point;
        }
        values.add(Double.doubleToRawLongBits(value));
    }

    /** The decimal mark, if this column shows one and only one. */
    public Optional<Character> decimalMark() {
        return decimalPoint == decimalComma ? Optional.empty() : Optional.of(decimalPoint ? '.' : ',');
    }

    /** {@code mark} is the user's word or, failing the column's own evidence, that of the other columns. */
    public double[] finish(Optional<Character> mark, boolean pointIsDecimal) {
        double[] numbers = new double[values.size()];
        values.drain((row, bits) -> numbers[row] = Double.longBitsToDouble(bits));
        doubtful.forEach((written, rows) -> {
            // Where points are usual, only plain hundreds among the values would suggest thousands.
            Optional<Character> decimal = mark.or(
                    () -> Optional.of('.').filter(point -> written.equals(point) && (pointIsDecimal || !hundreds)));
            if (decimal.isEmpty()) {
                String asDecimal = example.replace(',', '.');
                String asWhole = example.replaceAll("[.,]", "");
                Message problem = Message.error("import.table.decimalMark", Cells.quoted(example), asDecimal, asWhole);
                throw new Ambiguity(problem, ImportOption.DECIMAL, ImportOption.DECIMAL.words());
            }
            if (!decimal.get().equals(written)) {
                rows.stream().forEach(row -> numbers[row] = Math.rint(1000 * numbers[row]));
            }
        });
        return numbers;
    }
}
