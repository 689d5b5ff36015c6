package org.kisiwa.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.kisiwa.plant.Components;

/** Where the items and buses of a {@link PlantDiagram} lie in an area. The window lays its buttons over the same places. */
public record DiagramLayout(PlantDiagram diagram, Rectangle2D area) {
    static final double BOX_HEIGHT = 38;
    private static final double HEADING_HEIGHT = 20;
    private static final double LEAST_PITCH = 44;
    private static final double USUAL_PITCH = 58;
    private static final double USUAL_HEIGHT = 260;
    private static final double MOST_WIDTH = 1000;

    // Shares of the width. With four runs of wire they add up to one.
    private static final double SIDE_BOX = 0.205;
    private static final double MIDDLE_BOX = 0.25;
    private static final double WIRE = 0.085;

    /** In pixels. The rows of a large plant move closer together before the diagram grows. */
    public static double heightFor(PlantDiagram diagram) {
        int rows = rows(diagram);
        return HEADING_HEIGHT + Math.max(rows * LEAST_PITCH, Math.min(rows * USUAL_PITCH, USUAL_HEIGHT));
    }

    private static int rows(PlantDiagram diagram) {
        return Arrays.stream(PlantDiagram.Column.values())
                .mapToInt(column -> diagram.in(column).size())
                .max()
                .orElse(1);
    }

    public Rectangle2D box(PlantDiagram.Item item) {
        double y = top() + pitch() * (diagram.in(item.column()).indexOf(item) + 0.5) - BOX_HEIGHT / 2;
        double x = switch (item.column()) {
            case DC_PARTS -> left();
            case AC_SOURCES -> dcBusX() + WIRE * width();
            case AC_LOADS -> acBusX() + WIRE * width();
        };
        double share = item.column() == PlantDiagram.Column.AC_SOURCES ? MIDDLE_BOX : SIDE_BOX;
        return new Rectangle2D.Double(Math.rint(x), Math.rint(y), Math.rint(share * width()), BOX_HEIGHT);
    }

    boolean hasDcBus() {
        return diagram.has(Components.CONVERTER);
    }

    double dcBusX() {
        return Math.rint(left() + (SIDE_BOX + WIRE) * width());
    }

    double acBusX() {
        return Math.rint(dcBusX() + (MIDDLE_BOX + 2 * WIRE) * width());
    }

    /** Where the buses begin, under their names. */
    double top() {
        return area.getCenterY() + (HEADING_HEIGHT - rows(diagram) * pitch()) / 2;
    }

    /** Where a bus ends that has so many rows of items on it. */
    double bottom(int rows) {
        return top() + rows * pitch() - 4;
    }

    private double pitch() {
        return Math.min(USUAL_PITCH, (area.getHeight() - HEADING_HEIGHT) / rows(diagram));
    }

    private double width() {
        return Math.min(MOST_WIDTH, area.getWidth() - 4);
    }

    /** Without a DC bus, the rest moves to the middle. */
    private double left() {
        return area.getCenterX() - width() / 2 * (hasDcBus() ? 1 : 1 + SIDE_BOX + 2 * WIRE);
    }
}
