package org.kisiwa.ui.dayahead;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.HeatMap;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.dispatch.Outage;
import org.kisiwa.dispatch.Stress;
import org.kisiwa.model.Range;
import org.kisiwa.model.Unit;
import org.kisiwa.study.Lull;
import org.kisiwa.ui.controls.Card;
import org.kisiwa.ui.controls.ChartCard;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.Fields;
import org.kisiwa.ui.controls.Live;
import org.kisiwa.ui.controls.Widgets;
import org.kisiwa.ui.state.Latest;
import org.kisiwa.ui.timeline.DispatchPane;

/** A lull of several days, and how long the village keeps its power without the generator. */
final class ResilienceView extends VBox {
    ResilienceView(Desk desk, DayChoice choice) {
        super(Widgets.GAP);
        SimpleDoubleProperty days = new SimpleDoubleProperty(3);
        SimpleDoubleProperty left = new SimpleDoubleProperty(Stress.LOW_BOTH.usualStrength());
        SimpleObjectProperty<TimeWindow> window = new SimpleObjectProperty<>(TimeWindow.days(0, 3));
        DispatchPane pane = Widgets.grow(new DispatchPane(desk, window, true));
        Card lullCard = new Card("A lull", pane)
                .withTools(
                        Fields.labelled("Days", Fields.number("lull-days", days, Unit.NONE, Lull.DAYS)),
                        Fields.labelled(
                                "Sun and wind left", Fields.number("lull-left", left, Unit.PERCENT, Range.of(0, 1))),
                        pane.chart().exportButton());
        lullCard.setMinHeight(380);
        ChartCard map = new ChartCard(desk, "Generator outage", 380);
        Label summary = Widgets.paragraph("", "small");
        map.getChildren().add(summary);
        ScheduleTable table = new ScheduleTable("lull", "Those days under load following");
        getChildren().addAll(Widgets.grow(Widgets.columns(lullCard, map)), table);
        Latest lulls = desk.background().latest();
        Live.watch(
                this,
                () -> choice.year().get().ifPresent(year -> {
                    int day = choice.day().get();
                    int count = (int) days.get();
                    double share = left.get();
                    lulls.submit(
                            () -> Lull.of(year, day, count, share),
                            lull -> {
                                window.set(TimeWindow.days(lull.firstDay(), lull.days()));
                                pane.show(Optional.of(lull.inYear()));
                                table.display(
                                        List.of(
                                                Map.entry("As they were", lull.usual()),
                                                Map.entry("In the lull", lull.calm())),
                                        year.scenario().settings());
                            },
                            summary::setText);
                }),
                choice.year(),
                choice.day(),
                days,
                left);
        Latest outages = desk.background().latest();
        Live.watch(
                this,
                () -> choice.year()
                        .get()
                        .ifPresent(year -> outages.submit(
                                () -> Outage.of(year),
                                outage -> {
                                    map.pane()
                                            .show(() -> HeatMap.of(
                                                    "Hours of power after a generator failure",
                                                    "h, up to " + Outage.MAX_HOURS,
                                                    outage.hours(),
                                                    Palette.BATTERY));
                                    summary.setText(outage.describe());
                                },
                                summary::setText)),
                choice.year());
    }
}
