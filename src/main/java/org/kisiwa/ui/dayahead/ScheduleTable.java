package org.kisiwa.ui.dayahead;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.input.Settings;
import org.kisiwa.study.ScheduleFigure;
import org.kisiwa.text.Text;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Table;

/** Named schedules with their figures. */
final class ScheduleTable extends Card {
    private final Table<Map.Entry<Text, Schedule>> table = new Table<>(8);

    ScheduleTable(String id, String title) {
        super(title);
        table.setId(id);
        getChildren().add(table);
        withTools(table.copyButton());
    }

    void display(Collection<Map.Entry<Text, Schedule>> schedules, Settings settings) {
        List<Table.Column<Map.Entry<Text, Schedule>>> columns = new ArrayList<>(
                List.of(Table.Column.text(Words.say("dayAheadPage.column.case"), 2.6, row -> Words.of(row.getKey()))));
        for (ScheduleFigure figure : ScheduleFigure.values()) {
            String title = Words.say(
                    "dayAheadPage.column.figure", figure, figure.unit().symbol(settings));
            columns.add(Table.Column.number(
                    title,
                    row -> figure.unit().scale() * figure.of(row.getValue()),
                    row -> Words.of(figure.digits(row.getValue()))));
        }
        table.display(columns, List.copyOf(schedules));
    }
}
