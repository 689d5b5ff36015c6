package org.kisiwa.importing.meter;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.column.ColumnMapper;
import org.kisiwa.importing.column.LoadColumns;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;

/** Says how the parts of a load were understood, and questions their sizes. */
record PartReport(List<Message> notes) {
    /** A mini-grid's home uses well under 1 kWh a day, and a large mill about 50. Hardly any single customer uses 1,000. */
    private static final double MOST_OF_MANY_KWH = 100;

    private static final double MOST_OF_FEW_KWH = 1000;
    private static final int MANY = 10;

    /** A meter that measures the others, with the lines' losses, has about half of the sum. */
    private static final Range MAIN_METER_SHARE = Range.of(0.48, 0.6);

    void registers(List<LoadColumn> columns, Map<Register.Break, Integer> breaks, double spreadHours) {
        List<String> names = columns.stream()
                .filter(LoadColumn::isRegister)
                .map(LoadColumn::name)
                .toList();
        if (!names.isEmpty()) {
            notes.add(Message.of("import.register.read", LoadColumns.listOf(names)));
        }
        breaks.forEach((kind, count) -> notes.add(
                switch (kind) {
                    case RESET -> Message.of("import.register.resets", count);
                    case ROLL_OVER -> Message.of("import.register.rollOver", count);
                    case CHANGE -> Message.warning("import.register.changes", count);
                    case FAULT -> Message.warning("import.register.faults", count);
                }));
        if (spreadHours > 0) {
            notes.add(Message.warning("import.register.spread", spreadHours));
        }
    }

    void meters(List<PartSum.Part> parts, int steps, int meters, boolean kinds, ImportOptions options) {
        if (parts.size() < 2) {
            return;
        }
        ToDoubleFunction<PartSum.Part> coverage = part -> Math.min(1, (double) part.slots() / steps);
        PartSum.Part least = Collections.min(parts, Comparator.comparingDouble(coverage));
        Amount mean =
                Amount.percent(parts.stream().mapToDouble(coverage).average().orElseThrow());
        if (meters > 1 && kinds) {
            notes.add(Message.of(
                    "import.meter.kinds",
                    meters,
                    LoadColumns.listOf(
                            parts.stream().map(PartSum.Part::name).distinct().toList())));
        } else if (meters > 1) {
            Message sum = Message.of("import.meter.summed", meters, mean);
            notes.add(
                    least.slots() >= steps
                            ? sum
                            : sum.followedBy(Message.of(
                                    "import.meter.least",
                                    Cells.quoted(least.name()),
                                    Amount.percent(coverage.applyAsDouble(least)))));
        }
        if ((meters > 1 && !kinds) || parts.size() >= MANY) {
            requireCustomerSized(parts, options);
        }
        PartSum.Part largest = Collections.max(parts, Comparator.comparingDouble(PartSum.Part::meanKw));
        double share = Numbers.share(
                largest.meanKw(),
                parts.stream().mapToDouble(PartSum.Part::meanKw).sum());
        if (parts.size() > 4 && MAIN_METER_SHARE.contains(share)) {
            notes.add(Message.warning("import.meter.main", Cells.quoted(largest.name())));
        }
    }

    /** A unit that the user gave is the answer to this question. */
    private void requireCustomerSized(List<PartSum.Part> parts, ImportOptions options) {
        double dailyKwh =
                24 * parts.stream().mapToDouble(PartSum.Part::meanKw).sorted().toArray()[parts.size() / 2];
        if (dailyKwh <= (parts.size() >= MANY ? MOST_OF_MANY_KWH : MOST_OF_FEW_KWH)) {
            return;
        }
        Message doubt = Message.warning("import.meter.large", parts.size(), dailyKwh);
        if (!options.units().containsKey(Quantity.LOAD)) {
            throw ColumnMapper.whichUnit(doubt, Quantity.LOAD);
        }
        notes.add(doubt);
    }
}
