package org.kisiwa.ui.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.kisiwa.chart.Figure;
import org.kisiwa.report.Png;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Shows a chart, or a line that says why there is none. It draws once a frame however often it is changed. */
public final class ChartPane extends Region {
    private final WindowServices services;
    private final ChartCanvas canvas = new ChartCanvas(null);
    private final Label placeholder = Widgets.paragraph("", "placeholder");
    private final SimpleStringProperty title = new SimpleStringProperty("");
    private Supplier<Scenario> subject;
    private @Nullable DoubleFunction<Figure> source;
    private boolean stale;

    public ChartPane(WindowServices services) {
        this.services = services;
        subject = services.workbench().scenario()::getValue;
        // The library's zoom and pan would move one chart out of step with the others, and catch the page's scrolling.
        Stream.of("pan", "scroll", "anchor", "dispatch")
                .map(canvas::getMouseHandler)
                .filter(Objects::nonNull)
                .forEach(canvas::removeAuxiliaryMouseHandler);
        canvas.setOnScroll(null);
        canvas.setManaged(false);
        // The canvas goes back to this font after each drawing, while the library believes that its own is still set.
        canvas.getGraphicsContext2D().setFont(Font.font("Roboto", 11));
        placeholder.setAlignment(Pos.CENTER);
        getChildren().addAll(canvas, placeholder);
        getStyleClass().add("chart-pane");
        setMinSize(0, 0);
        ContextMenu menu = new ContextMenu(exportItems());
        setOnContextMenuRequested(event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    }

    /** The figure must come from values that never change, since an export makes it again on another thread. */
    public void show(Supplier<Figure> figure) {
        showForWidth(width -> figure.get());
    }

    /** Shows the figure of some data, or says why there are none. */
    public <T> void show(Optional<T> data, Function<T, Figure> figure, String whyNone) {
        data.ifPresentOrElse(found -> show(() -> figure.apply(found)), () -> showNothing(whyNone));
    }

    /** For a chart whose detail depends on its width in pixels. */
    public void showForWidth(DoubleFunction<Figure> figure) {
        change(figure, "");
    }

    public void showNothing(String reason) {
        change(null, reason);
    }

    /** Names the scenario that exports are captioned with, where it is not the shown one. */
    public void setSubject(Scenario scenario) {
        subject = () -> scenario;
    }

    ReadOnlyStringProperty title() {
        return title;
    }

    /** What is drawn now. */
    public Optional<JFreeChart> chart() {
        return Optional.ofNullable(canvas.getChart());
    }

    /** Where the data are drawn, in this pane's coordinates. */
    public Optional<Rectangle2D> dataArea() {
        return chart().map(chart -> canvas.getRenderingInfo())
                .map(info -> info.getPlotInfo().getDataArea())
                .filter(area -> !area.isEmpty());
    }

    /** The values at a point of a chart that has one pair of number axes. */
    public Optional<Point2D> valuesAt(double x, double y) {
        return dataArea().map(area -> {
            XYPlot plot = chart().orElseThrow().getXYPlot();
            return new Point2D(
                    plot.getDomainAxis().java2DToValue(x, area, RectangleEdge.BOTTOM),
                    plot.getRangeAxis().java2DToValue(y, area, RectangleEdge.LEFT));
        });
    }

    public boolean isOverData(MouseEvent event) {
        return dataArea()
                .filter(area -> area.contains(event.getX(), event.getY()))
                .isPresent();
    }

    /** Reports the item nearest to a click, given where each lies in the values of the two axes. */
    public <T> void setOnPick(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y, Consumer<T> onPick) {
        setCursor(Cursor.HAND);
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && isOverData(event)) {
                Point2D click = new Point2D(event.getX(), event.getY());
                ToDoubleFunction<T> distance =
                        item -> click.distance(pixelOf(x.applyAsDouble(item), y.applyAsDouble(item)));
                items.stream().min(Comparator.comparingDouble(distance)).ifPresent(onPick);
            }
        });
    }

    /** The inverse of {@link #valuesAt}, for a chart that is drawn. */
    public Point2D pixelOf(double x, double y) {
        XYPlot plot = chart().orElseThrow().getXYPlot();
        Rectangle2D area = dataArea().orElseThrow();
        return new Point2D(
                plot.getDomainAxis().valueToJava2D(x, area, RectangleEdge.BOTTOM),
                plot.getRangeAxis().valueToJava2D(y, area, RectangleEdge.LEFT));
    }

    private void showPlaceholder(String sentence) {
        placeholder.setText(sentence);
        placeholder.setVisible(true);
    }

    private void change(@Nullable DoubleFunction<Figure> figure, String reason) {
        source = figure;
        placeholder.setText(reason);
        placeholder.setVisible(figure == null);
        canvas.setVisible(figure != null);
        stale = true;
        requestLayout();
    }

    @Override
    protected double computePrefWidth(double height) {
        return 200;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 120;
    }

    @Override
    protected void layoutChildren() {
        placeholder.resizeRelocate(16, 0, Math.max(0, getWidth() - 32), getHeight());
        if (stale || canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            stale = false;
            // Without a chart, resizing the canvas does not draw it twice more.
            canvas.setChart(null);
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            if (source != null && getWidth() > 0 && getHeight() > 0) {
                Figure figure = source.apply(getWidth());
                if (figure.constant().isEmpty()) {
                    canvas.setChart(figure.chart(Words.WORDING));
                }
                canvas.setVisible(figure.constant().isEmpty());
                setAccessibleText(Words.of(figure.title()));
                // A label changed during layout would not be laid out until something else moved.
                Platform.runLater(() -> {
                    title.set(Words.of(figure.title()));
                    if (!stale) {
                        figure.constant().map(Words::of).ifPresent(this::showPlaceholder);
                    }
                });
            }
        }
    }

    /** A button with the same menu as a right click. */
    public Node exportButton() {
        return Widgets.menuButton(Feather.MORE_HORIZONTAL, Words.say("widget.chart.menu"), exportItems());
    }

    private MenuItem[] exportItems() {
        MenuItem[] items = {
            Widgets.item(Words.say("widget.chart.savePng"), () -> export().ifPresent(ChartExport::savePng)),
            Widgets.item(Words.say("widget.chart.copy"), () -> export().ifPresent(ChartExport::copyPicture)),
            Widgets.item(Words.say("widget.chart.saveCsv"), () -> export().ifPresent(ChartExport::saveCsv))
        };
        Arrays.stream(items).forEach(item -> item.disableProperty().bind(placeholder.visibleProperty()));
        return items;
    }

    private Optional<ChartExport> export() {
        return Optional.ofNullable(source)
                .map(figure -> new ChartExport(
                        services, title.get(), Png.caption(subject.get()), () -> figure.apply(Png.WIDTH)));
    }
}
