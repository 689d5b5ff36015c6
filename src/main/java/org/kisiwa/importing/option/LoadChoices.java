package org.kisiwa.importing.option;

import java.util.List;
import java.util.Optional;
import org.kisiwa.time.Series;

/**
 * What only a load's import is told.
 *
 * @param columns the columns to add up, each by its name or as "#3"; or {@link #ALL}
 * @param meters the labels of the rows to read from a table of several meters; or {@link #ALL}
 * @param presentDayKw the mean day of the project's present load, by hour, which can give a shape to daily or monthly totals
 */
public record LoadChoices(List<String> columns, List<String> meters, Optional<Series> presentDayKw) {
    public static final String ALL = "all";

    /** Before a meter's label, it leaves that meter out. */
    public static final String NOT = "not:";

    static final LoadChoices NONE = new LoadChoices(List.of(), List.of(), Optional.empty());

    public LoadChoices {
        columns = List.copyOf(columns);
        meters = List.copyOf(meters);
    }

    public LoadChoices withColumns(List<String> names) {
        return new LoadChoices(names, meters, presentDayKw);
    }

    public LoadChoices withMeters(List<String> labels) {
        return new LoadChoices(columns, labels, presentDayKw);
    }

    public LoadChoices withPresentDay(Optional<Series> dayKw) {
        return new LoadChoices(columns, meters, dayKw);
    }
}
