package org.kisiwa.ui.timeline;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import org.kisiwa.advice.Explanation;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.flow.Step;
import org.kisiwa.result.Analysis;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** The whole year in a strip, a bar a day for the generator and for lost load. Drag the window along it. */
public final class YearStrip extends Region {
    private static final double HEIGHT = 32;

    private final ObjectProperty<TimeWindow> shown;
    private final ObservableValue<Optional<Analysis>> year;
    private final Canvas canvas = new Canvas();
    private final Region frame = Widgets.styled(new Region(), "year-frame");
    private boolean stale;

    public YearStrip(ObjectProperty<TimeWindow> shown, ObservableValue<Optional<Analysis>> year) {
        this.shown = shown;
        this.year = year;
        setId("year-strip");
        getStyleClass().add("year-strip");
        setMinSize(0, HEIGHT);
        setPrefSize(0, HEIGHT);
        canvas.setManaged(false);
        getChildren().addAll(canvas, frame);
        Tooltip.install(this, Widgets.tooltip(Words.say("timeline.strip.help")));
        Live.on(this, year).watch(() -> {
            stale = true;
            requestLayout();
        });
        Live.on(this, shown).watch(this::requestLayout);
        setOnMousePressed(event -> centreOn(event.getX()));
        setOnMouseDragged(event -> centreOn(event.getX()));
    }

    private void centreOn(double x) {
        TimeWindow now = shown.get();
        int day = (int) Math.max(0, Math.min(ModelYear.DAYS - 1, x / getWidth() * ModelYear.DAYS));
        shown.set(
                now.isMonth()
                        ? TimeWindow.month(ModelYear.monthOf(day))
                        : new TimeWindow(24 * (day - now.hours() / 48), now.hours()));
    }

    @Override
    protected void layoutChildren() {
        TimeWindow window = shown.get();
        double width = Math.max(4, getWidth() * window.hours() / ModelYear.HOURS);
        frame.resizeRelocate(getWidth() * window.fromHour() / ModelYear.HOURS, 0, width, HEIGHT);
        if (stale || canvas.getWidth() != getWidth()) {
            stale = false;
            canvas.setWidth(getWidth());
            canvas.setHeight(HEIGHT);
            draw(canvas.getGraphicsContext2D(), getWidth() / ModelYear.DAYS);
        }
    }

    private void draw(GraphicsContext pen, double dayWidth) {
        pen.clearRect(0, 0, getWidth(), HEIGHT);
        year.getValue().ifPresent(analysis -> {
            Series unmet = analysis.series(Step::unmetKw).dailyMeans();
            Series both =
                    analysis.series(step -> step.unmetKw() + step.generatorKw()).dailyMeans();
            double pixelsPerKw = (HEIGHT - 13) / Math.max(both.max(), 1e-3);
            bars(pen, both.times(pixelsPerKw), dayWidth, Palette.GENERATOR);
            Series unmetHeights = unmet.map(kw -> kw > Explanation.TRACE_KW ? Math.max(3, kw * pixelsPerKw) : 0);
            bars(pen, unmetHeights, dayWidth, Palette.UNMET);
        });
        pen.setFont(Font.font("Roboto", 10));
        pen.setFill(Widgets.color(Palette.GENERATOR));
        for (int month = 0; month < 12; month++) {
            pen.fillText(Words.of(ModelYear.month(month)), ModelYear.firstDay(month) * dayWidth + 3, 11);
        }
    }

    private static void bars(GraphicsContext pen, Series heights, double dayWidth, java.awt.Color color) {
        pen.setFill(Widgets.color(color));
        for (int day = 0; day < heights.size(); day++) {
            if (heights.get(day) > 0.1) {
                pen.fillRect(day * dayWidth, HEIGHT - heights.get(day), dayWidth, heights.get(day));
            }
        }
    }
}
