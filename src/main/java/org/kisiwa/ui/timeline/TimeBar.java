package org.kisiwa.ui.timeline;

import java.util.Arrays;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kisiwa.advice.Explanation;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.Choice;
import org.kisiwa.time.ModelYear;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The buttons that choose the stretch of the year on show. */
public final class TimeBar extends HBox {

    private enum Span implements Choice {
        DAY,
        WEEK,
        MONTH,
        YEAR;

        TimeWindow from(int day) {
            return switch (this) {
                case DAY -> TimeWindow.days(day, 1);
                case WEEK -> TimeWindow.days(day, TimeWindow.WEEK_DAYS);
                case MONTH -> TimeWindow.month(ModelYear.monthOf(day));
                case YEAR -> TimeWindow.YEAR;
            };
        }
    }

    private final ObjectProperty<TimeWindow> window;

    /** {@code worstYear} hands the year in which to look for the worst week to what it is given. */
    public TimeBar(ObjectProperty<TimeWindow> window, Consumer<Consumer<Analysis>> worstYear) {
        super(6);
        this.window = window;
        setAlignment(Pos.CENTER_RIGHT);
        Label dates = Widgets.named("dates", Widgets.label("", "dates"));
        Segments<Span> spans = Segments.of(Span.values(), span -> window.set(startingWithShown(span)));
        Button worst = Widgets.compactButton(
                Words.say("timeline.worstWeek.button"), () -> worstYear.accept(this::showWorstWeek));
        worst.setTooltip(Widgets.tooltip(Words.say("timeline.worstWeek.help")));
        Button earlier = Widgets.iconButton(Feather.CHEVRON_LEFT, Words.say("timeline.earlier"), () -> turn(-1));
        Button later = Widgets.iconButton(Feather.CHEVRON_RIGHT, Words.say("timeline.later"), () -> turn(1));
        getChildren().addAll(earlier, dates, later, worst, spans);
        Live.on(this, window).watch(() -> {
            dates.setText(Words.of(window.get().describe()));
            spans.display(Arrays.stream(Span.values())
                    .filter(span -> startingWithShown(span).equals(window.get()))
                    .findFirst()
                    .orElse(null));
        });
    }

    private TimeWindow startingWithShown(Span span) {
        return span.from(window.get().fromHour() / 24);
    }

    private void showWorstWeek(Analysis year) {
        window.set(Span.WEEK.from(Explanation.worstStartDay(year, TimeWindow.WEEK_DAYS)));
    }

    private void turn(int pages) {
        window.set(window.get().paged(pages));
    }
}
