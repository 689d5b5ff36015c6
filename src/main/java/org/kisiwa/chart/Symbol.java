package org.kisiwa.chart;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.VariableSource;

/** The icon of a part or a load, as a line drawing on a square of {@link #SIDE}. The window and the report both draw from it. */
public enum Symbol {
    SUN,
    WIND,
    WATER,
    /** A variable source that has no icon of its own. */
    SOURCE,
    BATTERY,
    GENERATOR,
    CONVERTER,
    LOAD,
    WAITING_LOAD,
    DUMP,
    UNMET;

    /** All parts, with those of a kind together: sources, the battery, generators and the converter. */
    public static final List<Component> PARTS_IN_ORDER =
            Components.ALL.stream().sorted(Comparator.comparing(Symbol::of)).toList();

    public static final double SIDE = 24;
    public static final float LINE_WIDTH = 1.8f;

    public static Symbol of(Component part) {
        if (part instanceof VariableSource) {
            return Map.of(Equipment.PV, SUN, Equipment.WIND, WIND, Equipment.HYDRO, WATER)
                    .getOrDefault(part, SOURCE);
        }
        return part instanceof Component.Storage
                ? BATTERY
                : part instanceof Component.GeneratorSet ? GENERATOR : CONVERTER;
    }

    /** To be stroked, not filled. */
    public Shape lines() {
        return switch (this) {
            case SUN -> rays(8, 7.5, 10.5, 12, circle(12, 12, 4.5));
            case WIND -> rays(3, 1.6, 9, 10, circle(12, 10, 1.6), line(12, 12, 12, 23), line(9, 23, 15, 23));
            case WATER ->
                joined(line(6.3, 10.4, 12, 2, 17.7, 10.4), new Arc2D.Double(5, 7.5, 14, 14, 145, 250, Arc2D.OPEN));
            case SOURCE -> line(13, 2, 4, 14, 12, 14, 11, 22, 20, 10, 12, 10, 13, 2);
            case BATTERY ->
                joined(
                        box(2, 6.5, 18, 11),
                        line(22.5, 10, 22.5, 14),
                        line(6, 10, 6, 14),
                        line(10, 10, 10, 14),
                        line(14, 10, 14, 14));
            case GENERATOR ->
                joined(circle(12, 12, 10), new Arc2D.Double(7, 7, 10, 10, 50, 310, Arc2D.OPEN), line(17, 12, 12.5, 12));
            case CONVERTER ->
                joined(
                        box(2, 2, 20, 20),
                        line(3, 21, 21, 3),
                        line(5.5, 6, 10.5, 6),
                        line(5.5, 9, 10.5, 9),
                        new CubicCurve2D.Double(12, 17.5, 14.5, 12.5, 16.5, 22, 19, 16.5));
            case LOAD ->
                joined(
                        line(2, 12, 12, 3, 22, 12),
                        line(5, 10, 5, 21, 19, 21, 19, 10),
                        line(10, 21, 10, 15, 14, 15, 14, 21));
            case WAITING_LOAD -> joined(circle(12, 12, 10), line(12, 6, 12, 12, 16, 14));
            case DUMP -> line(1, 12, 5, 12, 7, 7, 10, 17, 14, 7, 17, 17, 19, 12, 23, 12);
            case UNMET -> joined(circle(12, 12, 9), line(8.5, 8.5, 15.5, 15.5), line(15.5, 8.5, 8.5, 15.5));
        };
    }

    /** Evenly spaced, with the first pointing up. */
    private static Shape rays(int count, double from, double to, double centreY, Shape... others) {
        Path2D path = joined(others);
        for (int i = 0; i < count; i++) {
            double x = Math.sin(2 * Math.PI * i / count);
            double y = -Math.cos(2 * Math.PI * i / count);
            path.append(line(SIDE / 2 + from * x, centreY + from * y, SIDE / 2 + to * x, centreY + to * y), false);
        }
        return path;
    }

    private static Path2D joined(Shape... shapes) {
        Path2D path = new Path2D.Double();
        Arrays.stream(shapes).forEach(shape -> path.append(shape, false));
        return path;
    }

    /** Through points that are given as x, y, x, y and so on. */
    static Path2D line(double... points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }

    static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private static Shape box(double x, double y, double width, double height) {
        return new RoundRectangle2D.Double(x, y, width, height, 4, 4);
    }
}
