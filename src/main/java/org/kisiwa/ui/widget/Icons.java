package org.kisiwa.ui.widget;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.Symbol;
import org.kisiwa.plant.Component;

/** The diagram's symbols as nodes, so that a part has one icon everywhere. */
public final class Icons {
    public static final double SIDE = 17;

    private Icons() {}

    public static Node of(Component part) {
        return of(Symbol.of(part), Palette.of(part));
    }

    public static Node of(Symbol symbol, java.awt.Color color) {
        double scale = SIDE / Symbol.SIDE;
        Path path = new Path();
        double[] point = new double[6];
        PathIterator pen = symbol.lines().getPathIterator(AffineTransform.getScaleInstance(scale, scale), 0.02);
        for (; !pen.isDone(); pen.next()) {
            path.getElements()
                    .add(
                            switch (pen.currentSegment(point)) {
                                case PathIterator.SEG_MOVETO -> new MoveTo(point[0], point[1]);
                                case PathIterator.SEG_CLOSE -> new ClosePath();
                                default -> new LineTo(point[0], point[1]);
                            });
        }
        path.setStroke(Widgets.color(color));
        path.setStrokeWidth(1.1 * scale * Symbol.LINE_WIDTH);
        path.setStrokeLineCap(StrokeLineCap.ROUND);
        path.setStrokeLineJoin(StrokeLineJoin.ROUND);
        Pane icon = blank();
        icon.getChildren().add(path);
        return icon;
    }

    /** The room of one icon. */
    public static Pane blank() {
        Pane room = new Pane();
        room.setMinSize(SIDE, SIDE);
        room.setPrefSize(SIDE, SIDE);
        room.setMaxSize(SIDE, SIDE);
        return room;
    }
}
