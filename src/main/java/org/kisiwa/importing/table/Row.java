package org.kisiwa.importing.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;

/** One row of a table, with its cells trimmed. Lines count from 1. */
public record Row(long line, List<String> cells) {
    public static Row of(long line, List<String> raw) {
        if (raw.size() > Limits.COLUMNS) {
            throw Limits.exceeded(Message.error("import.limit.columns", Amount.of(Limits.COLUMNS)));
        }
        List<String> cells = new ArrayList<>(raw.size());
        raw.forEach(cell -> cells.add(Cells.trim(cell)));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(line, cells);
    }

    /** Empty past the end of the row. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public boolean isBlank() {
        return cells.isEmpty();
    }

    /** The row as one line of lower-case text with plain spaces, whatever split it into cells. */
    public String text() {
        return String.join(" ", cells).replace('\u00a0', ' ').toLowerCase(Locale.ROOT);
    }
}
