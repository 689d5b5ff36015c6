package org.kisiwa.report.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.XmlEscapeHelper;

/** Puts each formula's result into a finished file, for viewers that do not calculate. The library writes formulas without one. */
final class StoredResults {
    private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");
    private static final Pattern FORMULA_CELL =
            Pattern.compile("<c r=\"(\\w+)\"( s=\"\\d+\")?[^>]*>(<f>[^<]*</f>)</c>");
    private static final Pattern RANGE_OF_ONE = Pattern.compile("!(\\$[A-Z]+\\$\\d+):\\1<");

    private StoredResults() {}

    static byte[] addedTo(byte[] file, List<Page> pages) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        // Java's own stream cannot read the library's ZIP64 entries.
        try (ZipFile zip = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                        .get();
                ZipOutputStream copy = new ZipOutputStream(out)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String xml = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                copy.putNextEntry(new ZipEntry(entry.getName()));
                copy.write(completed(entry.getName(), xml, pages).getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    private static String completed(String part, String xml, List<Page> pages) {
        Matcher sheet = SHEET.matcher(part);
        if (sheet.matches()) {
            return withResults(xml, pages.get(Integer.parseInt(sheet.group(1)) - 1));
        }
        // The library names one cell as the range from it to itself, which scripts would read as a table.
        return part.equals("xl/workbook.xml") ? RANGE_OF_ONE.matcher(xml).replaceAll("!$1<") : xml;
    }

    private static String withResults(String xml, Page page) {
        Map<String, Object> results = resultsOf(page);
        String filled = FORMULA_CELL.matcher(xml).replaceAll(cell -> {
            Object result = Objects.requireNonNull(results.remove(cell.group(1)));
            return "<c r=\"$1\"$2" + (result instanceof String ? " t=\"str\"" : "") + ">$3<v>"
                    + Matcher.quoteReplacement(XmlEscapeHelper.escape(result.toString())) + "</v></c>";
        });
        if (!results.isEmpty()) {
            throw new IllegalStateException("formulas not found: " + results.keySet());
        }
        // The library says that every sheet ends at A1, and readers that stream a sheet believe it.
        return filled.replace("<dimension ref=\"A1\"/>", "");
    }

    private static Map<String, Object> resultsOf(Page page) {
        Map<String, Object> results = new HashMap<>();
        for (int row = 0; row < page.rows().size(); row++) {
            List<Cell> cells = page.rows().get(row);
            for (int column = 0; column < cells.size(); column++) {
                if (!cells.get(column).formula().isEmpty()) {
                    results.put(
                            References.address(row, column), cells.get(column).value());
                }
            }
        }
        return results;
    }
}
