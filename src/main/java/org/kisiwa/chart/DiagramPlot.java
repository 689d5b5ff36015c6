package org.kisiwa.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.kisiwa.chart.PlantDiagram.Column;
import org.kisiwa.chart.PlantDiagram.Exchange;
import org.kisiwa.chart.PlantDiagram.Face;
import org.kisiwa.chart.PlantDiagram.Item;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Wording;

/** Draws a {@link PlantDiagram}. As a plot, it reaches the window, the PDF and the PNG files in the way that every chart does. */
final class DiagramPlot extends Plot {
    private static final long serialVersionUID = 1L;
    private static final Font NAME = Typeface.BOLD.at(12);
    private static final Stroke BUS = new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final Stroke WIRE = new BasicStroke(1.4f);
    private static final Stroke ICON =
            new BasicStroke(Symbol.LINE_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final double MARGIN = 7;

    private final transient PlantDiagram diagram;
    private final transient Wording words;

    private DiagramPlot(PlantDiagram diagram, Wording words) {
        this.diagram = diagram;
        this.words = words;
    }

    static JFreeChart chart(PlantDiagram diagram, Wording words) {
        return Style.chart(new DiagramPlot(diagram, words), false);
    }

    @Override
    public String getPlotType() {
        return "diagram";
    }

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area, Point2D anchor, PlotState state, PlotRenderingInfo info) {
        DiagramLayout layout = new DiagramLayout(diagram, area);
        for (Item item : diagram.items()) {
            wires(graphics, layout, item);
            box(graphics, layout.box(item), item.face());
        }
        if (layout.hasDcBus()) {
            int rows = Math.max(1, diagram.in(Column.DC_PARTS).size());
            bus(graphics, words.say("diagram.dcBus"), layout.dcBusX(), layout.top(), layout.bottom(rows));
        }
        int rows = Math.max(
                diagram.in(Column.AC_SOURCES).size(),
                diagram.in(Column.AC_LOADS).size());
        bus(graphics, words.say("diagram.acBus"), layout.acBusX(), layout.top(), layout.bottom(rows));
        // The window's canvas goes back to this font after each drawing, and its Graphics2D must agree with it.
        graphics.setFont(Style.TEXT);
    }

    private static void bus(Graphics2D graphics, String name, double x, double top, double bottom) {
        graphics.setPaint(Palette.INK);
        graphics.setStroke(BUS);
        graphics.draw(Symbol.line(x, top + 2, x, bottom));
        graphics.setFont(NAME);
        centred(graphics, name, x, top - 6);
    }

    private void wires(Graphics2D graphics, DiagramLayout layout, Item item) {
        Rectangle2D box = layout.box(item);
        Face face = item.face();
        if (item.column() == Column.DC_PARTS || face.symbol() == Symbol.CONVERTER) {
            connection(graphics, box, layout.dcBusX(), item.dc(), face);
        }
        // Unmet load is energy that never flowed.
        if (item.column() != Column.DC_PARTS && face.symbol() != Symbol.UNMET) {
            connection(graphics, box, layout.acBusX(), item.ac(), face);
        }
    }

    /** An arrow for each direction in which energy flows, or else a plain wire. */
    private void connection(Graphics2D graphics, Rectangle2D box, double busX, Exchange flows, Face face) {
        double boxX = busX < box.getX() ? box.getMinX() : box.getMaxX();
        double busEdge = busX + 2 * Math.signum(boxX - busX);
        double y = box.getCenterY();
        boolean gives = flows.toBusKwh() > DiagramItems.TRACE_KWH;
        boolean takes = flows.fromBusKwh() > DiagramItems.TRACE_KWH;
        // Of two arrows the upper one points to the right, toward the load.
        double offset = gives && takes ? 4 * Math.signum(busX - boxX) : 0;
        if (gives) {
            arrow(graphics, boxX, busEdge, y - offset, flows.toBusKwh(), offset < 0);
        }
        if (takes) {
            arrow(graphics, busEdge, boxX, y + offset, flows.fromBusKwh(), offset > 0);
        }
        if (!gives && !takes) {
            graphics.setPaint(Palette.RULE);
            graphics.setStroke(face.isBuilt() ? WIRE : Style.DASHED);
            graphics.draw(Symbol.line(boxX, y, busEdge, y));
            if (face.isBuilt() && diagram.hasFlows()) {
                label(graphics, 0, (boxX + busEdge) / 2, y, false);
            }
        }
    }

    private void arrow(Graphics2D graphics, double fromX, double toX, double y, double kwh, boolean labelBelow) {
        double headX = toX - 7 * Math.signum(toX - fromX);
        graphics.setPaint(Palette.MUTED);
        graphics.setStroke(WIRE);
        graphics.draw(Symbol.line(fromX, y, headX, y));
        graphics.fill(Symbol.line(toX, y, headX, y - 3.3, headX, y + 3.3, toX, y));
        label(graphics, kwh, (fromX + toX) / 2, y, labelBelow);
    }

    private void label(Graphics2D graphics, double kwh, double x, double y, boolean below) {
        graphics.setPaint(Palette.INK);
        graphics.setFont(Style.TEXT);
        centred(graphics, words.of(Amount.of(kwh)), x, below ? y + 12.5 : y - 4.5);
    }

    private void box(Graphics2D graphics, Rectangle2D box, Face face) {
        Shape frame = new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 10, 10);
        boolean solid = face.isBuilt() && face.isEditable();
        graphics.setPaint(Palette.along(List.of(Color.WHITE, face.color()), !face.isBuilt() ? 0 : solid ? 0.09 : 0.05));
        graphics.fill(frame);
        if (face.isEditable()) {
            graphics.setPaint(solid ? face.color() : Palette.RULE);
            graphics.setStroke(solid ? Style.HAIRLINE : Style.DASHED);
            graphics.draw(frame);
        }
        graphics.setPaint(face.isBuilt() ? face.color() : Palette.RULE);
        graphics.setStroke(ICON);
        graphics.draw(AffineTransform.getTranslateInstance(box.getX() + MARGIN, box.getCenterY() - Symbol.SIDE / 2)
                .createTransformedShape(face.symbol().lines()));

        String detail = words.of(face.detail());
        graphics.setPaint(solid ? Palette.INK : Palette.MUTED);
        fitted(graphics, words.of(face.name()), NAME, box, detail.isEmpty() ? 4 : -3);
        if (!detail.isEmpty()) {
            graphics.setPaint(Palette.MUTED);
            fitted(graphics, detail, Style.TEXT, box, 11.5);
        }
    }

    /** Beside the icon, in smaller type if it is too long: a size that is cut short would mislead. */
    private static void fitted(Graphics2D graphics, String text, Font font, Rectangle2D box, double belowMiddle) {
        double x = box.getX() + Symbol.SIDE + 2 * MARGIN;
        double scale = Math.min(
                1, (box.getMaxX() - 4 - x) / graphics.getFontMetrics(font).stringWidth(text));
        graphics.setFont(font.deriveFont((float) (font.getSize2D() * Math.max(0.5, scale))));
        graphics.drawString(text, (float) x, (float) (box.getCenterY() + belowMiddle));
    }

    private static void centred(Graphics2D graphics, String text, double x, double baseline) {
        graphics.drawString(text, (float) (x - graphics.getFontMetrics().stringWidth(text) / 2.0), (float) baseline);
    }
}
