package org.kisiwa.importing;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.LabelNames;
import org.kisiwa.importing.column.Channel;
import org.kisiwa.importing.column.ColumnKinds;
import org.kisiwa.importing.column.ColumnMapper;
import org.kisiwa.importing.column.LoadColumns;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Header;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.time.TimeColumns;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** What a table's columns are read as, as far as its first rows tell. The fields are those of {@link Importer.Preview}. */
record ColumnUses(List<String> choices, Map<Quantity, String> taken, Map<Integer, Text> uses, List<String> parts) {
    static ColumnUses of(Layout layout, ImportOptions options) {
        Header header = layout.header;
        boolean load = options.kind() == ImportOptions.Kind.LOAD;
        TimeColumns time = load ? TimeColumns.find(header).allowingTotals(header) : TimeColumns.find(header);
        ColumnKinds kinds = new ColumnKinds(header, time);
        Map<Integer, Text> uses = new HashMap<>();
        header.columns().filter(time::uses).forEach(column -> uses.put(column, Message.of("import.use.time")));
        for (int column : load ? kinds.labels(kinds.readings()) : List.<Integer>of()) {
            if (LabelNames.namesMeter(header.name(column))) {
                uses.put(column, Message.of("import.use.meter"));
            } else if (LabelNames.namesUnit(header.name(column))) {
                uses.put(column, ImportOption.UNIT);
            }
        }
        Map<Quantity, List<Integer>> read = layout.monthly ? Map.of() : read(layout, time, kinds, options);
        Map<Quantity, String> taken = new EnumMap<>(Quantity.class);
        read.forEach((quantity, columns) -> {
            taken.put(quantity, String.join(" + ", header.labels(columns)));
            columns.forEach(column -> uses.put(column, quantity));
        });
        List<Integer> parts = read.getOrDefault(Quantity.LOAD, List.of());
        List<Integer> readings = kinds.readings();
        List<Integer> choices = header.columns()
                .boxed()
                .filter(column -> !load || readings.contains(column) || parts.contains(column))
                .toList();
        return new ColumnUses(header.labels(choices), taken, uses, header.labels(parts));
    }

    private static Map<Quantity, List<Integer>> read(
            Layout layout, TimeColumns time, ColumnKinds kinds, ImportOptions options) {
        try {
            return options.kind() == ImportOptions.Kind.LOAD
                    ? Map.of(
                            Quantity.LOAD,
                            new LoadColumns(layout, kinds).choose(options.load().columns()))
                    : new ColumnMapper(layout, time, options)
                            .channels().stream().collect(Collectors.toMap(Channel::quantity, Channel::columns));
        } catch (InputException unsettled) {
            // Reading the file asks the same question.
            return Map.of();
        }
    }
}
