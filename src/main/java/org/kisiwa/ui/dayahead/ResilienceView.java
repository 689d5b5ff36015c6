package org.kisiwa.ui.dayahead;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.Figure;
import org.kisiwa.chart.HeatMap;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.dayahead.Outage;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.study.Lull;
import org.kisiwa.text.Message;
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
        Card lullCard = new Card(Words.say("dayAheadPage.lull.title"), pane);
        lullCard.withTools(
                Fields.number("lull-days", Words.say("dayAheadPage.lull.days"), days, Lull.DAYS),
                Fields.percent("lull-left", Words.say("dayAheadPage.lull.remaining"), left),
                pane.chart().exportButton());
        lullCard.setMinHeight(380);
        ChartCard map = new ChartCard(services, Words.say("dayAheadPage.outage.title"), 380);
        Label summary = Widgets.paragraph("", "small");
        map.getChildren().add(summary);
        ScheduleTable table = new ScheduleTable("lull", Words.say("dayAheadPage.lull.table"));
        getChildren().addAll(Widgets.grow(Widgets.columns(lullCard, map)), table);
        BackgroundResult<Lull> lull =
                services.workbench().newResult(services.background().latest());
        Widgets.paleWhile(lull.late().or(choice.late()), pane, table);
        Live.on(this, choice.year(), choice.day(), days, left).watch(() -> {
            int day = choice.day().get();
            int count = (int) days.get();
            double share = left.get();
            lull.requestFor(choice.year().get(), year -> () -> Lull.of(year, day, count, share));
        });
        Live.on(this, lull.value(), lull.problem()).watch(() -> {
            Optional<Lull> value = lull.value().get();
            value.ifPresent(found -> window.set(TimeWindow.days(found.firstDay(), found.days())));
            pane.show(value.map(Lull::inYear), lull.problem().get());
            table.display(
                    value.map(ResilienceView::schedules).orElse(List.of()),
                    services.workbench().settings());
        });
        Live.on(this, choice.year())
                .watch(() -> Widgets.show(table, choice.refusal().isEmpty()));
        followOutage(services, choice, map, summary);
    }

    private static List<Map.Entry<Text, Schedule>> schedules(Lull lull) {
        return List.of(
                Map.entry(Message.of("dayAheadPage.lull.usual"), lull.usual()),
                Map.entry(Message.of("dayAheadPage.lull.calm"), lull.calm()));
    }

    private void followOutage(WindowServices services, DayChoice choice, ChartCard map, Label summary) {
        BackgroundResult<Outage> outage =
                services.workbench().newResult(services.background().latest());
        Widgets.paleWhile(outage.late().or(choice.late()), map.pane(), summary);
        Live.on(this, choice.year()).watch(() -> outage.requestFor(choice.year().get(), year -> () -> Outage.of(year)));
        Live.on(this, outage.value(), outage.problem()).watch(() -> {
            Optional<Outage> value = outage.value().get();
            map.pane().show(value, ResilienceView::heatMap, outage.problem().get());
            summary.setText(value.map(Outage::describe).map(Words::of).orElse(""));
        });
    }

    private static Figure heatMap(Outage outage) {
        String scale = Words.say("dayAheadPage.outage.scale", Outage.MAX_HOURS);
        return HeatMap.of(Message.of("dayAheadPage.outage.chart"), scale, outage.hours(), Palette.BATTERY);
    }
}
