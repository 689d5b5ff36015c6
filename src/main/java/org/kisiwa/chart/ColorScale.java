package org.kisiwa.chart;

import java.awt.Color;
import java.util.List;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Wording;

/** Turns values between two bounds into a run of colours. */
record ColorScale(double min, double max, List<Color> run) implements PaintScale {
    /** Where a value lies between the bounds, from 0 to 1. */
    double place(double value) {
        return Math.max(0, Math.min(1, Numbers.share(value - min, getUpperBound() - min)));
    }

    Color at(double place) {
        return Palette.along(run, place);
    }

    @Override
    public double getLowerBound() {
        return min;
    }

    @Override
    public double getUpperBound() {
        return max - min > 1e-9 * Math.abs(max) ? max : min + Math.max(1, Math.abs(min) / 10);
    }

    @Override
    public Color getPaint(double value) {
        return at(place(value));
    }

    PaintScaleLegend legend(String label, Wording words) {
        NumberAxis axis = Style.numberAxis(label, words);
        axis.setRange(min, getUpperBound());
        PaintScaleLegend legend = new PaintScaleLegend(this, axis);
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setStripWidth(8);
        legend.setSubdivisionCount(16);
        legend.setMargin(8, 0, 22, 2);
        return legend;
    }
}
