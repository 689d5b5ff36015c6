package org.kisiwa.ui.timeline;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kisiwa.chart.Buckets;
import org.kisiwa.chart.DispatchChart;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.result.Analysis;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/**
 * The dispatch chart with its cursor. Pointing reads an hour out; dragging zooms in on a stretch; Ctrl and the wheel
 * zoom. From the keyboard, the arrows move the cursor, Page Up and Down turn the page, and + and − zoom.
 */
public final class DispatchPane extends StackPane {
    private static final double ZOOM = 1.5;

    private final ObjectProperty<TimeWindow> window;
    private final ChartPane chart;
    private final Readout readout;
    private final List<DispatchPane> linked = new ArrayList<>();
    private final Region cursor = Widgets.styled(new Region(), "time-cursor");
    private final Region selection = Widgets.styled(new Region(), "time-selection");
    private Optional<Analysis> analysis = Optional.empty();
    private double cursorHour = Double.NaN;
    private double pressedX = Double.NaN;

    public DispatchPane(WindowServices services) {
        this(services, services.workbench().window(), true);
    }

    /** {@code explains} is for load following, whose reasons are known; a planned schedule has none hour by hour. */
    public DispatchPane(WindowServices services, ObjectProperty<TimeWindow> window, boolean explains) {
        this.window = window;
        readout = new Readout(explains);
        chart = new ChartPane(services);
        getChildren().addAll(chart, selection, cursor, readout);
        for (Region overlay : List.of(selection, cursor, readout)) {
            overlay.setManaged(false);
            overlay.setMouseTransparent(true);
            overlay.setVisible(false);
        }
        setFocusTraversable(true);
        getStyleClass().add("dispatch");
        setAccessibleHelp(Words.say("timeline.dispatch.help"));
        Live.on(this, window).watch(this::redraw);
        setOnMouseMoved(event -> point(hourAt(event.getX())));
        setOnMouseExited(event -> point(Double.NaN));
        setOnMousePressed(event -> {
            // Unless the press ends here, the scrolling page takes the focus back.
            requestFocus();
            event.consume();
            pressedX = event.isPrimaryButtonDown() && !Double.isNaN(hourAt(event.getX())) ? event.getX() : Double.NaN;
        });
        setOnMouseDragged(event -> select(event.getX()));
        setOnMouseReleased(event -> zoomToSelection());
        setOnScroll(this::scroll);
        setOnKeyPressed(this::key);
    }

    public ChartPane chart() {
        return chart;
    }

    /** Makes two charts of the same hours share their cursor. */
    public void link(DispatchPane other) {
        linked.add(other);
        other.linked.add(this);
    }

    public void show(Optional<Analysis> shown) {
        analysis = shown;
        shown.ifPresent(found -> chart.setSubject(found.scenario()));
        redraw();
    }

    /** The same, with what to say if there is nothing to show. */
    public void show(Optional<Analysis> shown, String whyNone) {
        show(shown);
        if (shown.isEmpty()) {
            chart.showNothing(whyNone);
        }
    }

    private void redraw() {
        TimeWindow now = window.get();
        analysis.ifPresentOrElse(
                found -> chart.showForWidth(width -> DispatchChart.of(found, now, width)), () -> chart.showNothing(""));
        point(cursorHour);
    }

    /** NaN outside the plot. */
    private double hourAt(double x) {
        return chart.dataArea()
                .filter(area -> x >= area.getMinX() && x <= area.getMaxX())
                .map(area -> window.get().fromHour()
                        + (x - area.getMinX()) / area.getWidth() * window.get().hours())
                .orElse(Double.NaN);
    }

    private void point(double hour) {
        place(hour);
        linked.forEach(other -> other.place(hour));
    }

    private void place(double hour) {
        boolean inside = hour >= window.get().fromHour()
                && hour < window.get().toHour()
                && analysis.isPresent()
                && chart.dataArea().isPresent();
        cursorHour = inside ? hour : Double.NaN;
        cursor.setVisible(inside);
        readout.setVisible(inside);
        if (!inside) {
            return;
        }
        Buckets buckets = DispatchChart.buckets(analysis.orElseThrow(), window.get(), chart.getWidth());
        Rectangle2D area = chart.dataArea().orElseThrow();
        double pixelsPerHour = area.getWidth() / window.get().hours();
        double x = area.getMinX()
                + (buckets.firstStepAt(hour) * buckets.stepH() - window.get().fromHour()) * pixelsPerHour;
        cursor.resizeRelocate(x, area.getMinY(), Math.max(2, buckets.hoursEach() * pixelsPerHour), area.getHeight());
        readout.show(analysis.orElseThrow(), buckets.firstStepAt(hour), buckets.stepsEach());
        double right = x + cursor.getWidth() + 14;
        readout.relocate(
                right + readout.getWidth() < getWidth() ? right : Math.max(0, x - readout.getWidth() - 14),
                area.getMinY());
    }

    private void select(double x) {
        chart.dataArea().filter(area -> !Double.isNaN(pressedX)).ifPresent(area -> {
            double to = Math.max(area.getMinX(), Math.min(area.getMaxX(), x));
            selection.resizeRelocate(Math.min(pressedX, to), area.getMinY(), Math.abs(to - pressedX), area.getHeight());
            selection.setVisible(selection.getWidth() > 6);
            point(Double.NaN);
        });
    }

    private void zoomToSelection() {
        if (selection.isVisible()) {
            selection.setVisible(false);
            int from = (int) hourAt(selection.getLayoutX());
            window.set(new TimeWindow(
                    from, (int) Math.ceil(hourAt(selection.getLayoutX() + selection.getWidth() - 0.01)) - from));
        }
    }

    private void scroll(ScrollEvent event) {
        if (event.isShortcutDown() && event.getDeltaY() != 0 && !Double.isNaN(hourAt(event.getX()))) {
            window.set(window.get().zoomed(event.getDeltaY() > 0 ? 1 / ZOOM : ZOOM, hourAt(event.getX())));
            event.consume();
        }
    }

    private void key(KeyEvent event) {
        TimeWindow now = window.get();
        double at = Double.isNaN(cursorHour) ? now.fromHour() + now.hours() / 2.0 : cursorHour;
        double stride = analysis.map(found ->
                        DispatchChart.buckets(found, now, chart.getWidth()).hoursEach())
                .orElse(1.0);
        switch (event.getCode()) {
            case LEFT -> point(Math.max(now.fromHour(), at - stride));
            case RIGHT -> point(Math.min(now.toHour() - 0.01, at + stride));
            case PAGE_UP -> window.set(now.paged(-1));
            case PAGE_DOWN -> window.set(now.paged(1));
            case PLUS, ADD, EQUALS -> window.set(now.zoomed(1 / ZOOM, at));
            case MINUS, SUBTRACT -> window.set(now.zoomed(ZOOM, at));
            default -> {
                return;
            }
        }
        event.consume();
    }
}
