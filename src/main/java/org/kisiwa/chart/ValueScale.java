package org.kisiwa.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/** A number axis with round, well-spaced ticks: 0.25, 1500, 20k, 3M. */
class ValueScale extends NumberAxis {
    private static final long serialVersionUID = 1L;

    final transient Wording words;

    ValueScale(@Nullable String label, Wording words) {
        super(label);
        this.words = words;
    }

    /** The least of 1, 2, 5, 10 and so on that is no less than {@code least}. */
    static double roundStep(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * decade)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * decade);
    }

    /** The ticks to draw along so many pixels, by value. */
    SortedMap<Double, String> ticks(double pixels, boolean upright) {
        double step = roundStep(getRange().getLength() / Math.max(2.5, pixels / (upright ? 26 : 52)));
        double largest = Math.max(Math.abs(getLowerBound()), Math.abs(getUpperBound()));
        SortedMap<Double, String> ticks = new TreeMap<>();
        for (double n = Math.ceil(getLowerBound() / step - 1e-9);
                n * step <= getUpperBound() + 1e-9 * step && ticks.size() < 100;
                n++) {
            ticks.put(n * step + 0.0, words.of(label(n * step + 0.0, largest)));
        }
        return ticks;
    }

    private static Text label(double value, double largest) {
        if (value == 0 || largest < 1e4) {
            return Amount.plain(value);
        }
        return largest < 1e6
                ? Message.of("unit.thousands", Amount.plain(value / 1e3))
                : Message.of("unit.millions", Amount.plain(value / 1e6));
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean upright = RectangleEdge.isLeftOrRight(edge);
        TextAnchor anchor = !upright
                ? TextAnchor.TOP_CENTER
                : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
        return ticks(upright ? area.getHeight() : area.getWidth(), upright).entrySet().stream()
                .map(tick -> new NumberTick(tick.getKey(), tick.getValue(), anchor, anchor, 0))
                .toList();
    }
}
