package org.kisiwa.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jspecify.annotations.Nullable;
import org.kisiwa.advice.Explanation;
import org.kisiwa.time.Series;

/** One shape in data coordinates, drawn in a single call: far faster than a renderer's shape for each point. */
final class Outline extends Overlay {
    private static final long serialVersionUID = 1L;

    private final Path2D.Double path;
    private final Color color;
    private final transient @Nullable Stroke stroke;

    private Outline(Path2D.Double path, Color color, @Nullable Stroke stroke) {
        this.path = path;
        this.color = color;
        this.stroke = stroke;
    }

    /** The area between two staircases. */
    static Outline band(Buckets buckets, Series low, Series high, Color color) {
        Path2D.Double path = new Path2D.Double();
        for (int first = 0; first < buckets.count(); first++) {
            // Stretches with nothing in them are skipped, so that rare events cost little to draw.
            int end = first;
            while (end < buckets.count() && high.get(end) != low.get(end)) {
                end++;
            }
            if (end > first) {
                path.moveTo(buckets.startHour(first), low.get(first));
                for (int i = first; i < end; i++) {
                    tread(path, buckets.startHour(i), buckets.startHour(i + 1), high.get(i));
                }
                for (int i = end - 1; i >= first; i--) {
                    tread(path, buckets.startHour(i + 1), buckets.startHour(i), low.get(i));
                }
                path.closePath();
            }
            first = end;
        }
        return new Outline(path, color, null);
    }

    /** A staircase. */
    static Outline stairs(Buckets buckets, Series values, Color color, Stroke stroke) {
        Path2D.Double path = new Path2D.Double();
        path.moveTo(buckets.startHour(0), values.get(0));
        for (int i = 0; i < buckets.count(); i++) {
            tread(path, buckets.startHour(i), buckets.startHour(i + 1), values.get(i));
        }
        return new Outline(path, color, stroke);
    }

    /** A short level dash over each bucket whose value is not zero. */
    static Outline dashes(Buckets buckets, Series values, Color color) {
        Path2D.Double path = new Path2D.Double();
        for (int i = 0; i < buckets.count(); i++) {
            if (values.get(i) > Explanation.TRACE_KW) {
                path.moveTo(buckets.startHour(i), values.get(i));
                path.lineTo(buckets.startHour(i + 1), values.get(i));
            }
        }
        return new Outline(path, color, new BasicStroke(2.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    }

    /** Straight lines through values at the edges of the buckets, filled down to zero if there is no stroke. */
    static Outline curve(Buckets buckets, Series atEdges, Color color, @Nullable Stroke stroke) {
        Path2D.Double path = new Path2D.Double();
        path.moveTo(buckets.startHour(0), stroke == null ? 0 : atEdges.get(0));
        for (int i = 0; i <= buckets.count(); i++) {
            path.lineTo(buckets.startHour(i), atEdges.get(i));
        }
        if (stroke == null) {
            path.lineTo(buckets.startHour(buckets.count()), 0);
        }
        return new Outline(path, color, stroke);
    }

    private static void tread(Path2D.Double path, double fromX, double toX, double y) {
        path.lineTo(fromX, y);
        path.lineTo(toX, y);
    }

    @Override
    void paint(Graphics2D graphics, Rectangle2D area, ValueAxis x, ValueAxis y) {
        AffineTransform toPixels = AffineTransform.getTranslateInstance(area.getMinX(), area.getMaxY());
        toPixels.scale(
                area.getWidth() / x.getRange().getLength(),
                -area.getHeight() / y.getRange().getLength());
        toPixels.translate(-x.getLowerBound(), -y.getLowerBound());
        Shape shape = path.createTransformedShape(toPixels);
        graphics.setPaint(color);
        if (stroke == null) {
            graphics.fill(shape);
        } else {
            graphics.setStroke(stroke);
            graphics.draw(shape);
        }
    }
}
