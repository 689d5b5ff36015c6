package org.kisiwa.ui.timeline;

import java.util.Arrays;
import java.util.List;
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

    /** {@code worstYear} hands the year in which to look for the worst week to what it is given. */
    public TimeBar(ObjectProperty<TimeWindow> window, Consumer<Consumer<Analysis>> worstYear) {
        super(6);
        setAlignment(Pos.CENTER_RIGHT);
        Label dates = Widgets.named("dates", Widgets.label("", "dates"));
        Segments<Span> spans = new Segments<>(
                List.of(Span.values()),
                Words::of,
                span -> window.set(span.from(window.get().fromHour() / 24)));
        Button worst = Widgets.button(
                Words.say("timeline.worstWeek.button"),
                null,
                () -> worstYear.accept(analysis ->
                        window.set(Span.WEEK.from(Explanation.worstStartDay(analysis, TimeWindow.WEEK_DAYS)))),
                "compact");
        worst.setTooltip(Widgets.tooltip(Words.say("timeline.worstWeek.help")));
        getChildren()
                .addAll(
                        Widgets.iconButton(
                                Feather.CHEVRON_LEFT,
                                Words.say("timeline.earlier"),
                                () -> window.set(window.get().paged(-1))),
                        dates,
                        Widgets.iconButton(
                                Feather.CHEVRON_RIGHT,
                                Words.say("timeline.later"),
                                () -> window.set(window.get().paged(1))),
                        worst,
                        spans);
        Live.watch(
                this,
                () -> {
                    dates.setText(window.get().describe());
                    spans.display(Arrays.stream(Span.values())
                            .filter(span ->
                                    span.from(window.get().fromHour() / 24).equals(window.get()))
                            .findFirst()
                            .orElse(null));
                },
                window);
    }
}
