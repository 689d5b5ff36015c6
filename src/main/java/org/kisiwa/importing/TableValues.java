package org.kisiwa.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.column.Channel;
import org.kisiwa.importing.column.ColumnMapper;
import org.kisiwa.importing.column.UnitConversion;
import org.kisiwa.importing.meter.LoadReader;
import org.kisiwa.importing.meter.MeteredLoad;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Rows;
import org.kisiwa.importing.time.CountedTimeline;
import org.kisiwa.importing.time.DatedTimeline;
import org.kisiwa.importing.time.Overlaps;
import org.kisiwa.importing.time.RawTable;
import org.kisiwa.importing.time.TimeColumns;
import org.kisiwa.importing.time.Timeline;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/**
 * A table's rows on one timeline, with each quantity in its own unit.
 *
 * @param options those that were given, for the kind of file that it turned out to be
 * @param beam the irradiance facing the sun, where the horizontal must be rebuilt from it; else empty
 * @param meters the labels among which a load's rows can be chosen
 * @param idle those of a load's options that can do nothing for this table
 */
@SuppressWarnings("ArrayRecordComponent") // millions of rows, never compared, and handed on without a copy
record TableValues(
        ImportOptions options,
        TimeColumns time,
        Timeline timeline,
        Map<Quantity, double[]> values,
        List<ImportResult.Mapping> mappings,
        double[] beam,
        List<String> meters,
        Set<ImportOption> idle) {

    static TableValues read(Rows rows, Layout layout, ImportOptions options) throws IOException {
        TimeColumns time = TimeColumns.find(layout.header);
        return options.kind() == ImportOptions.Kind.LOAD
                ? load(rows, layout, time.allowingTotals(layout.header), options)
                : weather(rows, layout, time, options);
    }

    private static TableValues load(Rows rows, Layout layout, TimeColumns time, ImportOptions options)
            throws IOException {
        MeteredLoad load = new LoadReader(rows, layout, time, options).read();
        return new TableValues(
                options,
                time,
                load.timeline(),
                Map.of(Quantity.LOAD, load.kw()),
                List.of(new ImportResult.Mapping(Quantity.LOAD, load.columns(), load.unit(), mean(load.kw()))),
                new double[0],
                load.meters(),
                load.idle());
    }

    private static TableValues weather(Rows rows, Layout layout, TimeColumns found, ImportOptions given)
            throws IOException {
        List<Channel> channels = new ColumnMapper(layout, found, given).channels();
        // A file with nothing but a flow is a gauge's record, even if it was given as weather.
        boolean river = channels.stream().allMatch(channel -> channel.quantity() == Quantity.RIVER_FLOW);
        ImportOptions options = river ? given.withKind(ImportOptions.Kind.FLOW) : given;
        TimeColumns time = river ? found.allowingDays(layout.header) : found;
        boolean rebuild = layout.beamColumn >= 0
                && !options.columns().containsKey(Quantity.GHI)
                && channels.get(0).quantity() == Quantity.GHI;
        List<Integer> used = new ArrayList<>();
        channels.forEach(channel -> used.addAll(channel.columns()));
        if (rebuild) {
            used.add(layout.beamColumn);
        }
        if (used.stream().distinct().count() < used.size()) {
            throw new Ambiguity(
                    Message.error("import.column.twoQuantities"), ImportOption.COLUMN, List.of("QUANTITY=none"));
        }
        RawTable table = RawTable.read(rows, layout, time, new LinkedHashSet<>(used), List.of(), options);
        Timeline timeline = time.isDated()
                ? DatedTimeline.of(table, layout, time, options)
                : CountedTimeline.of(table, layout, time, options);
        List<ImportResult.Mapping> mappings = new ArrayList<>();
        Map<Quantity, double[]> values = convert(channels, table, timeline, layout, mappings);
        // The beam is not among the values, and would lose step with them. Its one format has no overlaps.
        Timeline once = rebuild ? timeline : Overlaps.dropFrom(timeline, values, layout.notes);
        double[] beam = rebuild ? table.column(layout.beamColumn) : new double[0];
        return new TableValues(options, time, once, values, mappings, beam, List.of(), ImportOption.ofLoad());
    }

    private static Map<Quantity, double[]> convert(
            List<Channel> channels,
            RawTable table,
            Timeline timeline,
            Layout layout,
            List<ImportResult.Mapping> mappings) {
        Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
        for (Channel channel : channels) {
            UnitConversion readings = new UnitConversion(channel, table, layout);
            if (readings.isEmpty()) {
                layout.notes.add(Message.warning("import.column.empty", Cells.quoted(channel.label())));
                continue;
            }
            Units.Scale unit = readings.unit();
            double[] converted = readings.convert(unit, timeline.stepMinutes() / 60.0, table.lines());
            values.put(channel.quantity(), converted);
            mappings.add(new ImportResult.Mapping(channel.quantity(), channel.label(), unit.symbol(), mean(converted)));
        }
        if (values.isEmpty()) {
            throw InputException.of("import.column.allEmpty");
        }
        return values;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values)
                .filter(Double::isFinite)
                .average()
                .orElseThrow(() -> InputException.of("import.column.allEmpty"));
    }
}
