package org.kisiwa.report.workbook;

import org.kisiwa.input.Unit;
import org.kisiwa.text.Range;

/** How a cell shows its value. No format names the currency, which is the user's text. */
enum Format {
    GENERAL("General"),
    /** What is typed into such a cell stays text, even if it begins with an equals sign. */
    TEXT("@"),
    WHOLE("#,##0"),
    DECIMAL("#,##0.00"),
    PRICE("#,##0.00#"),
    FACTOR("0.0000"),
    SCIENTIFIC("0.000E+00"),
    PERCENT("0.0#%");

    final String code;

    Format(String code) {
        this.code = code;
    }

    static Format of(Unit unit, Range range) {
        if (unit.isPercent()) {
            return PERCENT;
        }
        return range.whole() ? WHOLE : PRICE;
    }
}
