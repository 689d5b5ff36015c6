package org.kisiwa.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** Something that paints itself over a plot's data area. */
abstract class Overlay extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;

    abstract void paint(Graphics2D graphics, Rectangle2D area, ValueAxis x, ValueAxis y);

    @Override
    public final void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis x,
            ValueAxis y,
            int rendererIndex,
            @Nullable PlotRenderingInfo info) {
        paint(graphics, area, x, y);
    }
}
