package org.kisiwa.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.input.Settings;
import org.kisiwa.study.ScheduleFigure;
import org.kisiwa.text.Text;

/** Schedules' figures, as a table or as JSON. */
final class ScheduleOutput {
    private ScheduleOutput() {}

    static void print(PrintWriter out, Collection<Map.Entry<Text, Schedule>> schedules, Settings settings) {
        TextTable table = new TextTable(column -> column == 0);
        table.add("", Arrays.stream(ScheduleFigure.values()));
        table.add(
                "",
                Arrays.stream(ScheduleFigure.values())
                        .map(figure -> figure.unit().symbol(settings)));
        schedules.forEach(each -> table.add(
                each.getKey(), Arrays.stream(ScheduleFigure.values()).map(figure -> figure.digits(each.getValue()))));
        table.print(out);
    }

    static void write(JsonOutput json, Schedule schedule) throws IOException {
        for (ScheduleFigure figure : ScheduleFigure.values()) {
            json.number(figure.key(), figure.of(schedule));
        }
    }
}
