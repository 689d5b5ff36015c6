package org.kisiwa.report.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.XmlEscapeHelper;
import org.kisiwa.text.Wording;

/** Writes pages as an Excel file. */
final class XlsxFile {
    /** Excel reads "_x0041_" in a text as the letter A, unless its first character is itself written in that way. */
    private static final Pattern LETTER_CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private XlsxFile() {}

    static byte[] bytes(List<Page> pages, Wording wording) {
        pages.forEach(page -> page.word(wording));
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (Workbook book = new Workbook(out, "Kisiwa", null)) {

                for (Page page : pages) {
                    write(page, book.newWorksheet(page.name(wording)), new References(pages, wording));
                }
            }
            return StoredResults.addedTo(out.toByteArray(), pages);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Page page, Worksheet sheet, References references) {
        for (int row = 0; row < page.rows().size(); row++) {
            List<Cell> cells = page.rows().get(row);
            for (int column = 0; column < cells.size(); column++) {
                Cell cell = cells.get(column);
                if (!cell.formula().isEmpty()) {
                    sheet.formula(row, column, escaped(references.resolve(cell.formula(), page, row, column)));
                } else if (cell.value() instanceof Double number) {
                    sheet.value(row, column, number);
                } else if (cell.value() instanceof String text && !text.isEmpty()) {
                    sheet.value(row, column, LETTER_CODE.matcher(text).replaceAll("_x005F_"));
                }
                guard(cell, sheet, row, column, references.wording());
            }
        }
        page.names().forEach((name, area) -> {
            org.dhatim.fastexcel.Range range = sheet.range(area.top(), area.left(), area.bottom(), area.right());
            // The library's word for a name that holds in the whole workbook.
            range.setFolderScope(!name.equals(Styling.PRINT_AREA));
            range.setName(name);
        });
        new Styling(page, sheet, references.wording()).apply();
    }

    private static void guard(Cell cell, Worksheet sheet, int row, int column, Wording wording) {
        if (cell.allowed().isPresent()) {
            Cell.Allowed allowed = cell.allowed().get();
            refuse(
                    sheet.range(row, column, row, column),
                    allowed.condition(References.address(row, column)),
                    wording.of(allowed.advice()));
        } else if (cell.look() == Look.SIMULATED) {
            refuse(sheet.range(row, column, row, column), "FALSE", wording.say("workbook.refusal.simulated"));
        }
    }

    private static void refuse(org.dhatim.fastexcel.Range range, String unless, String why) {
        range.validateWithFormula(escaped(unless))
                .allowBlank(false)
                .errorStyle(DataValidationErrorStyle.STOP)
                .showErrorMessage(true)
                .errorTitle("Kisiwa")
                .error(escaped(why));
    }

    /** The library escapes the text of cells, but neither formulas nor the words of a refusal. */
    private static String escaped(String text) {
        return XmlEscapeHelper.escape(text);
    }
}
