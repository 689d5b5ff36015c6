/** The project's accounts as a spreadsheet with live formulas. Each formula stands beside Kisiwa's own figure for it. */
@NullMarked
package org.kisiwa.report.workbook;

import org.jspecify.annotations.NullMarked;
