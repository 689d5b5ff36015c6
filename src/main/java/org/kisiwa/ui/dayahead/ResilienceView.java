package org.kisiwa.ui.dayahead;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.HeatMap;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.dayahead.Outage;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.input.Unit;
import org.kisiwa.study.Lull;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.BackgroundResult;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.timeline.DispatchPane;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Fields;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** A lull of several days, and how long the village keeps its power without the generator. */
final class ResilienceView extends VBox {
    ResilienceView(WindowServices services, DayChoice choice) {
        super(Widgets.GAP);
        SimpleDoubleProperty days = new SimpleDoubleProperty(3);
        SimpleDoubleProperty left = new SimpleDoubleProperty(Stress.LOW_BOTH.usualStrength());
        SimpleObjectProperty<TimeWindow> window = new SimpleObjectProperty<>(TimeWindow.days(0, 3));
        DispatchPane pane = Widgets.grow(new DispatchPane(services, window, true));
        Card lullCard = new Card(Words.say("dayAheadPage.lull.title"), pane)
                .withTools(
                        Fields.labelled(
                                Words.say("dayAheadPage.lull.days"),
                                Fields.number("lull-days", days, Unit.NONE, Lull.DAYS)),
                        Fields.labelled(
                                Words.say("dayAheadPage.lull.remaining"),
                                Fields.number("lull-left", left, Unit.PERCENT, Range.of(0, 1))),
                        pane.chart().exportButton());
        lullCard.setMinHeight(380);
        ChartCard map = new ChartCard(services, Words.say("dayAheadPage.outage.title"), 380);
        Label summary = Widgets.paragraph("", "small");
        map.getChildren().add(summary);
        ScheduleTable table = new ScheduleTable("lull", Words.say("dayAheadPage.lull.table"));
        getChildren().addAll(Widgets.grow(Widgets.columns(lullCard, map)), table);
        BackgroundResult<Lull> lull =
                services.workbench().newResult(services.background().latest());
        Stream.of(pane, table).forEach(node -> Widgets.paleWhile(lull.late().or(choice.late()), node));
        Live.watch(
                this,
                () -> choice.year()
                        .get()
                        .ifPresentOrElse(
                                year -> {
                                    int day = choice.day().get();
                                    int count = (int) days.get();
                                    double share = left.get();
                                    lull.request(() -> Lull.of(year, day, count, share));
                                },
                                lull::clear),
                choice.year(),
                choice.day(),
                days,
                left);
        Live.watch(
                this,
                () -> {
                    lull.value().get().ifPresent(found -> window.set(TimeWindow.days(found.firstDay(), found.days())));
                    pane.show(lull.value().get().map(Lull::inYear));
                    table.display(
                            lull.value()
                                    .get()
                                    .map(found -> List.of(
                                            Map.<Text, Schedule>entry(
                                                    Message.of("dayAheadPage.lull.usual"), found.usual()),
                                            Map.<Text, Schedule>entry(
                                                    Message.of("dayAheadPage.lull.calm"), found.calm())))
                                    .orElse(List.of()),
                            services.workbench().settings());
                    if (lull.value().get().isEmpty()) {
                        pane.chart().showNothing(lull.problem().get());
                    }
                },
                lull.value(),
                lull.problem());
        followOutage(services, choice, map, summary);
    }

    private void followOutage(WindowServices services, DayChoice choice, ChartCard map, Label summary) {
        BackgroundResult<Outage> outage =
                services.workbench().newResult(services.background().latest());
        Stream.of(map.pane(), summary)
                .forEach(node -> Widgets.paleWhile(outage.late().or(choice.late()), node));
        Live.watch(
                this,
                () -> choice.year().get().ifPresentOrElse(year -> outage.request(() -> Outage.of(year)), outage::clear),
                choice.year());
        Live.watch(
                this,
                () -> {
                    outage.value()
                            .get()
                            .ifPresentOrElse(
                                    found -> map.pane()
                                            .show(() -> HeatMap.of(
                                                    Message.of("dayAheadPage.outage.chart"),
                                                    Words.say("dayAheadPage.outage.scale", Outage.MAX_HOURS),
                                                    found.hours(),
                                                    Palette.BATTERY)),
                                    () -> map.pane()
                                            .showNothing(outage.problem().get()));
                    summary.setText(outage.value()
                            .get()
                            .map(Outage::describe)
                            .map(Words::of)
                            .orElse(""));
                },
                outage.value(),
                outage.problem());
    }
}
