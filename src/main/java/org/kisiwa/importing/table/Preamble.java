package org.kisiwa.importing.table;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.text.InputException;

/** The first rows of a file, searched for the settings that formats put above their tables. */
public record Preamble(List<Row> rows, String fileName) {
    /** A number with either decimal mark. */
    static final String NUMBER = "([-+]?\\d+(?:[.,]\\d+)?)";

    /** The first row whose lower-case text holds the pattern, or -1. */
    public int indexOf(String pattern) {
        Pattern compiled = Pattern.compile(pattern);
        return IntStream.range(0, rows.size())
                .filter(i -> compiled.matcher(rows.get(i).text()).find())
                .findFirst()
                .orElse(-1);
    }

    public boolean has(String pattern) {
        return indexOf(pattern) >= 0;
    }

    /** The pattern's first group in the first row that holds it, in lower case. */
    public Optional<String> text(String pattern) {
        Pattern compiled = Pattern.compile(pattern);
        return rows.stream()
                .map(row -> compiled.matcher(row.text()))
                .filter(Matcher::find)
                .findFirst()
                .map(matcher -> matcher.group(1));
    }

    /** The number after a label, or NaN. */
    public double number(String label) {
        return text(label + "[\\s:=\"]*" + NUMBER).map(Cells::setting).orElse(Double.NaN);
    }

    /** The cell under a name, where one row names the values of the next. */
    public String under(int index, String namePattern) {
        return index + 1 < rows.size()
                ? rows.get(index + 1).cell(new Header(rows.get(index).cells(), List.of()).indexOf(namePattern))
                : "";
    }

    public Header headerAt(String pattern) {
        int index = indexOf(pattern);
        if (index < 0) {
            throw InputException.of("import.table.noHeading");
        }
        return Header.at(rows, index);
    }

    /** The standard time of a named zone in hours, or NaN. */
    public static double standardOffsetH(String zone) {
        return zoneNamed(zone)
                .map(id -> id.getRules().getStandardOffset(Instant.parse("2024-01-01T00:00:00Z")))
                .map(offset -> offset.getTotalSeconds() / 3600.0)
                .orElse(Double.NaN);
    }

    /** A zone that is named after a place, such as "Africa/Nairobi". */
    public static Optional<ZoneId> zoneNamed(String name) {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.contains("/") && !id.startsWith("Etc") && id.equalsIgnoreCase(name))
                .findFirst()
                .map(ZoneId::of);
    }
}
