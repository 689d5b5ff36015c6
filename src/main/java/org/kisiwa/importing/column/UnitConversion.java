package org.kisiwa.importing.column;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.cell.Vocabulary;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.time.RawTable;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** Turns a channel's numbers into the quantity's own unit, with NaN for every gap. */
public final class UnitConversion {
    private static final Set<Double> GAP_CODES =
            Set.of(-99.0, -99.9, -999.0, -999.9, -9900.0, -9999.0, -9999.9, -99999.0, -32768.0);

    private static final Set<Double> FLOW_GAP_CODES =
            Set.of(999.0, 999.9, 999.99, 999.999, 9999.0, 9999.9, 9999.99, 9999.999, 99999.0, 999999.0);

    /** A pyranometer reads a little below zero at night. */
    private static final double NIGHT_OFFSET_W_M2 = -50;

    private static final double MAX_WILD_SHARE = 0.01;

    private final Channel channel;
    private final Layout layout;
    private final double[] values;
    private final String statedUnit;

    /** Takes over the table's own array, since there may be millions of rows. */
    public UnitConversion(Channel channel, RawTable table, Layout layout) {
        this.channel = channel;
        this.layout = layout;
        statedUnit = channel.unit().map(Units.Scale::symbol).orElse("");
        values = table.column(channel.columns().get(0));
        Arrays.setAll(values, row -> isGap(values[row]) ? Double.NaN : values[row]);
        DoubleBinaryOperator combine = channel.quantity() == Quantity.WIND_SPEED ? Math::hypot : Double::sum;
        for (int column : channel.columns().subList(1, channel.columns().size())) {
            double[] other = table.column(column);
            Arrays.setAll(
                    values, row -> isGap(other[row]) ? Double.NaN : combine.applyAsDouble(values[row], other[row]));
        }
    }

    private boolean isGap(double value) {
        if (channel.quantity() == Quantity.RIVER_FLOW) {
            // No river runs backwards, and gauge records mark a gap with any negative number.
            return value < 0 || FLOW_GAP_CODES.contains(value);
        }
        if (value < -90) {
            return GAP_CODES.contains(value);
        }
        return switch (channel.quantity()) {
            case GHI, PLANE_IRRADIANCE -> value == 9999 && !statedUnit.contains("J");
            case WIND_SPEED -> value == 999 || value == 999.9 || value == 9999;
            case TEMPERATURE -> value >= 999 || (value == 99.9 && !statedUnit.equals("F"));
            default -> false;
        };
    }

    public boolean isEmpty() {
        return Arrays.stream(values).allMatch(Double::isNaN);
    }

    /** The stated unit; else the only one in which weather could have these values. A load or a flow could be in any. */
    public Units.Scale unit() {
        return channel.unit().orElseGet(this::guessUnit);
    }

    private Units.Scale guessUnit() {
        DoubleSummaryStatistics all =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        String symbol = switch (channel.quantity()) {
            case GHI, PLANE_IRRADIANCE ->
                all.getMax() < 1.6 ? "kW/m2" : all.getMax() > 100 && all.getMax() < 2000 ? "W/m2" : "";
            case TEMPERATURE -> all.getAverage() > 200 ? "K" : all.getAverage() < 36 ? "C" : "";
            case WIND_SPEED -> all.getAverage() < 12 ? "m/s" : "";
            case PV_YIELD, WIND_YIELD -> all.getMax() <= 2 ? "kW/kW" : "W/kW";
            case LOAD, RIVER_FLOW -> "";
        };
        String column = Cells.quoted(channel.label());
        if (symbol.isEmpty()) {
            throw ColumnMapper.whichUnit(
                    Message.error("import.unit.unstated", column, all.getMax()), channel.quantity());
        }
        layout.notes.add(Message.warning("import.unit.guessed", column, symbol));
        return Units.find(channel.quantity(), symbol).orElseThrow();
    }

    public double[] convert(Units.Scale unit, double stepH, int[] lines) {
        Quantity quantity = channel.quantity();
        boolean sun = quantity == Quantity.GHI || quantity == Quantity.PLANE_IRRADIANCE;
        double capacityKw = quantity == Quantity.PV_YIELD || quantity == Quantity.WIND_YIELD ? layout.capacityKw : 1;

        // A meter has the odd wild reading. A file made for Kisiwa has no such excuse.
        double allowed = Vocabulary.isPlain(quantity, channel.label()) ? 0 : MAX_WILD_SHARE * values.length;
        String column = Cells.quoted(channel.label());
        int firstLine = 0;
        Text firstWild = Text.NONE;
        int wild = 0;
        for (int row = 0; row < values.length; row++) {
            double value = unit.convert(values[row], stepH) / capacityKw;
            value = sun && value < 0 && value > NIGHT_OFFSET_W_M2 ? 0 : value + 0.0;
            if (!Double.isNaN(value) && !quantity.range().contains(value)) {
                if (wild == 0) {
                    firstLine = lines[row];
                    firstWild = Amount.of(values[row]).with(unit.symbol());
                }
                if (++wild > allowed) {
                    requireNoBackflow(row);
                    Message range = quantity.range().text(1);
                    Message problem =
                            Message.error("import.wild.refused", firstLine, column, firstWild, range, quantity.unit());
                    throw new InputException(problem.followedBy(Message.of("import.wild.advice")));
                }
                // Power that flowed backwards was no demand.
                value = quantity == Quantity.LOAD && value < 0 ? 0 : Double.NaN;
            }
            values[row] = value;
        }
        if (wild > 0) {
            layout.notes.add(Message.warning(
                    quantity == Quantity.LOAD ? "import.wild.zero" : "import.wild.gaps",
                    firstLine,
                    column,
                    firstWild,
                    wild));
        }
        return values;
    }

    /** Many negative readings are no slips: the meter also counts what flows out, or has the other sign. */
    private void requireNoBackflow(int fromRow) {
        boolean many = Arrays.stream(values, fromRow, values.length)
                        .filter(value -> value < 0)
                        .count()
                > MAX_WILD_SHARE * values.length;
        if (channel.quantity() == Quantity.LOAD && many) {
            throw InputException.of("import.load.negative", Cells.quoted(channel.label()));
        }
    }
}
