package org.kisiwa.report.workbook;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kisiwa.text.Wording;

/**
 * Turns the short forms in a formula into addresses. {@code [tax]} is the cell of this year in the row {@code tax_by_year}, on
 * whichever sheet that is, and {@code [tax-1]} is that of the year before. {@code B#} is column B in the formula's own row.
 */
record References(List<Page> pages, Wording wording) {
    static final String BY_YEAR = "_by_year";

    private static final Pattern YEARLY = Pattern.compile("\\[(\\w+)(-1)?]");
    private static final int LETTERS = 26;

    String resolve(String formula, Page page, int row, int column) {
        String addressed = YEARLY.matcher(formula.replace("#", Integer.toString(row + 1)))
                .replaceAll(found -> Matcher.quoteReplacement(
                        yearly(found.group(1) + BY_YEAR, page, found.group(2) == null ? column : column - 1)));
        // Last, so that no sign in the words is taken for a short form.
        return Phrases.worded(addressed, wording);
    }

    private String yearly(String name, Page from, int column) {
        for (Page page : pages) {
            Page.Area area = page.names().get(name);
            if (area != null) {
                return (page.equals(from) ? "" : "'" + page.name(wording) + "'!") + address(area.top(), column);
            }
        }
        throw new IllegalArgumentException("no row " + name);
    }

    /** Such as "B7". */
    static String address(int row, int column) {
        return letters(column) + (row + 1);
    }

    private static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
