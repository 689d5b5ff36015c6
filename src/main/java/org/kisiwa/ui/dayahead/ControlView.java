package org.kisiwa.ui.dayahead;

import static org.kisiwa.ui.text.Words.say;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Analysis;
import org.kisiwa.study.ControlStudy;
import org.kisiwa.time.ModelYear;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.study.JobButton;
import org.kisiwa.ui.study.OnDemand;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.EmptyState;
import org.kisiwa.ui.widget.Fields;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** What predictive control saves, over a week or the year. */
final class ControlView extends VBox {

    private record Found(ControlStudy study, Analysis year, int shownDay) {}

    private final DayChoice choice;
    private final SimpleDoubleProperty error = new SimpleDoubleProperty(ControlStudy.USUAL_ERROR);
    private final OnDemand<Found> found;
    private final ScheduleTable table = new ScheduleTable("control", "");
    private final Label verdict = Widgets.paragraph("", "strong");
    private final SchedulePair charts;

    ControlView(WindowServices services, DayChoice choice) {
        super(Widgets.GAP);
        this.choice = choice;
        found = new OnDemand<>(services, "control-notice", List.of(choice.year(), error));
        charts = new SchedulePair(services, say("dayAheadPage.control.chart"));

        HBox bar = Widgets.row(
                Fields.percent("forecast-error", say("dayAheadPage.control.forecastError"), error),
                JobButton.compact(
                        services, "run-week", say("dayAheadPage.control.runWeek"), () -> run(TimeWindow.WEEK_DAYS)),
                JobButton.compact(
                        services, "run-year", say("dayAheadPage.control.runYear"), () -> run(ModelYear.DAYS)));
        VBox results = Widgets.grow(Widgets.column(verdict, table, Widgets.grow(charts)));
        EmptyState empty = new EmptyState(Feather.FAST_FORWARD, say("dayAheadPage.control.empty"));
        getChildren().addAll(bar, found.notice(), empty, results);
        found.show(empty, results, this::display);
    }

    private void run(int days) {
        int shownDay = Math.min(choice.day().get(), ModelYear.DAYS - TimeWindow.WEEK_DAYS);
        double deviation = error.get();
        int firstDay = Math.min(shownDay, ModelYear.DAYS - days);
        Optional<Analysis> shown = choice.year().get();
        shown.ifPresent(year -> found.run(
                say("dayAheadPage.control.job"),
                () -> choice.isOf(year) && error.get() == deviation,
                context -> new Found(ControlStudy.run(year, firstDay, days, deviation, context), year, shownDay)));
    }

    private void display(Found last) {
        ControlStudy study = last.study();
        Settings settings = last.year().scenario().settings();
        verdict.setText(Words.of(study.describe(settings)));
        table.setTitle(Words.of(TimeWindow.days(study.firstDay(), study.days()).describe()));
        table.display(study.schedules().entrySet(), settings);
        charts.display(
                TimeWindow.days(last.shownDay(), TimeWindow.WEEK_DAYS),
                study.inYear(last.year(), study.forecast()),
                study.inYear(last.year(), study.following()));
    }
}
