package org.kisiwa.ui.dayahead;

import java.util.Optional;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.ModelYear;
import org.kisiwa.model.Range;
import org.kisiwa.model.Unit;
import org.kisiwa.study.ControlStudy;
import org.kisiwa.ui.controls.Banner;
import org.kisiwa.ui.controls.Card;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.EmptyState;
import org.kisiwa.ui.controls.Fields;
import org.kisiwa.ui.controls.Live;
import org.kisiwa.ui.controls.Widgets;
import org.kisiwa.ui.timeline.DispatchPane;
import org.kordamp.ikonli.feather.Feather;

/** What predictive control saves, over a week or the year. */
final class ControlView extends VBox {
    private final ScheduleTable table = new ScheduleTable("control", "");
    private final Label verdict = Widgets.paragraph("", "strong");
    private final Banner stale = new Banner(Banner.Tone.WARNING);
    private final EmptyState empty = new EmptyState(Feather.FAST_FORWARD);
    private final SimpleObjectProperty<TimeWindow> window = new SimpleObjectProperty<>(TimeWindow.days(0, 7));
    private final DispatchPane predictive;
    private final DispatchPane following;
    private final VBox results;

    ControlView(Desk desk, DayChoice choice) {
        super(Widgets.GAP);
        SimpleDoubleProperty error = new SimpleDoubleProperty(ControlStudy.USUAL_ERROR);
        HBox bar = Widgets.row(Fields.labelled(
                "Forecast error", Fields.number("forecast-error", error, Unit.PERCENT, Range.of(0, 1))));
        for (boolean week : new boolean[] {true, false}) {
            Button run = Widgets.named(
                    week ? "run-week" : "run-year",
                    Widgets.button(
                            week ? "Run a week from this day" : "Run the whole year",
                            Feather.PLAY,
                            () -> choice.year().get().ifPresent(year -> {
                                int first = Math.min(choice.day().get(), ModelYear.DAYS - 7);
                                double deviation = error.get();
                                desk.background()
                                        .start(
                                                "Predictive control",
                                                lab -> ControlStudy.run(
                                                        year,
                                                        week ? first : 0,
                                                        week ? 7 : ModelYear.DAYS,
                                                        deviation,
                                                        lab),
                                                study -> {},
                                                study -> display(study, year, first));
                            }),
                            "compact"));
            run.disableProperty().bind(desk.background().busy());
            bar.getChildren().add(run);
        }
        predictive = Widgets.grow(new DispatchPane(desk, window, false));
        following = Widgets.grow(new DispatchPane(desk, window, true));
        predictive.link(following);
        HBox charts = Widgets.columns(
                new Card("Predictive control, with forecast error", predictive)
                        .withTools(predictive.chart().exportButton()),
                new Card("Load following", following)
                        .withTools(following.chart().exportButton()));
        charts.setMinHeight(330);
        results = Widgets.grow(Widgets.column(verdict, table, Widgets.grow(charts)));
        Widgets.show(results, false);
        empty.say(
                "A controller can plan the next 24 hours anew every hour, from a forecast. Run it to see what that saves against load following, and how much of it a wrong forecast loses.");
        getChildren().addAll(bar, stale, empty, results);
        Live.watch(
                this,
                () -> stale.say(results.isVisible() ? "Out of date: the inputs have changed. Run it again." : ""),
                choice.year(),
                error);
    }

    private void display(ControlStudy study, Analysis year, int shownDay) {
        Widgets.show(results, true);
        Widgets.show(empty, false);
        stale.say("");
        verdict.setText(study.describe(year.scenario().settings()));
        table.setTitle(TimeWindow.days(study.firstDay(), study.days()).describe());
        table.display(study.schedules().entrySet(), year.scenario().settings());
        window.set(TimeWindow.days(shownDay, 7));
        predictive.show(Optional.of(study.inYear(year, study.forecast())));
        following.show(Optional.of(study.inYear(year, study.following())));
    }
}
