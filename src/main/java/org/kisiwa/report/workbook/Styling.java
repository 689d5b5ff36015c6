package org.kisiwa.report.workbook;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.ConditionalFormattingExpressionRule;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.kisiwa.text.Wording;

/** The colours, widths and print set-up of one sheet. */
record Styling(Page page, Worksheet sheet, Wording wording) {
    /** The name by which spreadsheets know the part of a sheet that is printed. */
    static final String PRINT_AREA = "_xlnm.Print_Area";

    private static final int YEARS_ON_A_PAGE = 13;
    private static final int PARAGRAPH_COLUMNS = 9;
    private static final double LINE_POINTS = 13;
    private static final double PADDING_POINTS = 3;
    private static final double TITLE_POINTS = 24;
    private static final float MARGIN_INCHES = 0.5f;
    private static final String FONT = "Arial";

    void apply() {
        int columns = page.columnCount();
        int paragraphEnd = page.paper() == Page.Paper.YEARS ? PARAGRAPH_COLUMNS : columns;
        for (int row = 0; row < page.rows().size(); row++) {
            List<Cell> cells = page.rows().get(row);
            for (int column = 0; column < cells.size(); column++) {
                style(cells.get(column), row, column);
            }
            sheet.rowHeight(row, row == 0 ? TITLE_POINTS : PADDING_POINTS + LINE_POINTS * lines(row, paragraphEnd));
            if (page.isParagraph(row)) {
                sheet.range(row, cells.size() - 1, row, paragraphEnd - 1).merge();
            } else if (cells.size() == 1 && cells.get(0).look() == Look.HEADING) {
                sheet.range(row, 0, row, columns - 1)
                        .style()
                        .fontName(FONT)
                        .fontSize(10)
                        .bold()
                        .fillColor("DCEBEA")
                        .set();
            }
        }
        for (int column = 0; column < Math.max(columns, PARAGRAPH_COLUMNS); column++) {
            sheet.width(column, width(column));
        }
        sheet.hideGridLines();
        if (page.headingRow() >= 0) {
            sheet.freezePane(page.paper() == Page.Paper.UPRIGHT ? 0 : 1, page.headingRow() + 1);
            sheet.repeatRows(page.headingRow());
        }
        print(columns);
    }

    private void style(Cell cell, int row, int column) {
        StyleSetter style = sheet.style(row, column)
                .fontName(FONT)
                .fontSize(10)
                .verticalAlignment("center")
                .wrapText(cell.look() != Look.TITLE);
        if (cell.format() != Format.GENERAL) {
            style.format(cell.format().code);
        }
        boolean right =
                cell.look() != Look.CHECK && (cell.isFigure() || (row == page.headingRow() && isOfFigures(column)));
        style.horizontalAlignment(right ? "right" : "left").indent(right || column == 0 ? 0 : 1);
        StyleSetter looked = switch (cell.look()) {
            case PLAIN -> style;
            case TITLE -> style.bold().fontSize(14).fontColor("14605A");
            case HEADING ->
                row == page.headingRow()
                        ? style.bold()
                                .fillColor("14605A")
                                .fontColor("FFFFFF")
                                .borderStyle(BorderSide.LEFT, BorderStyle.THIN)
                                .borderColor(BorderSide.LEFT, "FFFFFF")
                        : style.bold();
            case TOTAL -> style.bold().borderStyle(BorderSide.TOP, BorderStyle.THIN);
            case NOTE -> style.fontColor("555555");
            case INPUT ->
                style.fillColor("FFF6CC")
                        .fontColor("0000CC")
                        .borderStyle(BorderStyle.THIN)
                        .borderColor("D9CF9F");
            case SIMULATED -> style.fillColor("E7E7E7").italic();
            case CHECK -> style.bold();
        };
        looked.set();
        if (cell.look() == Look.CHECK) {
            String failed = "NOT(EXACT(" + References.address(row, column) + ","
                    + Phrases.worded(Phrases.quoted(Phrases.OK), wording) + "))";
            sheet.style(row, column).fillColor("FFB3AB").set(new ConditionalFormattingExpressionRule(failed, true));
        }
    }

    private boolean isOfFigures(int column) {
        return cellsIn(column).anyMatch(cell -> cell.isFigure() && cell.look() != Look.CHECK);
    }

    /** The lines that a row's longest text takes. Spreadsheets do not all fit a row to its text as they open a file. */
    private int lines(int row, int paragraphEnd) {
        List<Cell> cells = page.rows().get(row);
        int most = 1;
        for (int column = 0; column < cells.size(); column++) {
            int end = page.isParagraph(row) && column == cells.size() - 1 ? paragraphEnd : column + 1;
            if (cells.get(column).value() instanceof String text) {
                most = Math.max(
                        most,
                        lines(
                                text,
                                IntStream.range(column, end).map(page::width).sum()));
            }
        }
        return most;
    }

    private static int lines(String text, int width) {
        int lines = 1;
        int used = -1;
        for (String word : text.split(" ", -1)) {
            boolean fits = used < 0 || used + 1 + word.length() <= width;
            lines += (fits ? 0 : 1) + (word.length() - 1) / width;
            used = fits ? used + 1 + word.length() : word.length();
        }
        return lines;
    }

    /** Wide enough for ten times its largest number, since sums in some currencies are long. */
    private int width(int column) {
        int longest = cellsIn(column)
                .filter(cell -> cell.format() == Format.WHOLE
                        || cell.format() == Format.DECIMAL
                        || cell.format() == Format.PRICE)
                .mapToInt(cell -> cell.value() instanceof Double number
                        ? new DecimalFormat(cell.format().code, DecimalFormatSymbols.getInstance(Locale.ROOT))
                                .format(10 * number)
                                .length()
                        : 0)
                .max()
                .orElse(0);
        return Math.max(page.width(column), longest + 2);
    }

    private Stream<Cell> cellsIn(int column) {
        return page.rows().stream().filter(cells -> column < cells.size()).map(cells -> cells.get(column));
    }

    private void print(int columns) {
        boolean byYear = page.paper() == Page.Paper.YEARS;
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation(page.paper() == Page.Paper.UPRIGHT ? "portrait" : "landscape");
        sheet.leftMargin(MARGIN_INCHES);
        sheet.rightMargin(MARGIN_INCHES);
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) (byYear ? Math.ceil((columns - 1.0) / YEARS_ON_A_PAGE) : 1));
        // Zero stands for as many pages as are needed.
        sheet.fitToHeight((short) (page.paper() == Page.Paper.WIDE ? 0 : 1));
        // The library knows these two texts, and puts the sheet's name and the page's number in their place.
        sheet.footer("sheetname", Position.LEFT, FONT, 8);
        sheet.footer("page 1", Position.RIGHT, FONT, 8);
        if (byYear) {
            sheet.repeatCols(0);
        }
    }
}
