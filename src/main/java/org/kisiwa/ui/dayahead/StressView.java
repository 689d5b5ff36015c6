package org.kisiwa.ui.dayahead;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.DispatchChart;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.dispatch.Stress;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Range;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Unit;
import org.kisiwa.study.DayPlan;
import org.kisiwa.study.DemandResponse;
import org.kisiwa.ui.controls.Banner;
import org.kisiwa.ui.controls.Card;
import org.kisiwa.ui.controls.ChartCard;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.EmptyState;
import org.kisiwa.ui.controls.Fields;
import org.kisiwa.ui.controls.Live;
import org.kisiwa.ui.controls.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The day's best schedule under each stress, and what shifting load is worth. */
final class StressView extends VBox {
    private record Found(List<DayPlan> plans, DemandResponse onDay, DemandResponse overYear) {}

    private final Map<String, SimpleDoubleProperty> strengths = new LinkedHashMap<>();
    private final Map<Stress, ChartCard> charts = new EnumMap<>(Stress.class);
    private final ScheduleTable table = new ScheduleTable("stress", "The best schedule in each case");
    private final Label response = Widgets.paragraph("");
    private final Banner stale = new Banner(Banner.Tone.WARNING);
    private final EmptyState empty = new EmptyState(Feather.CLOUD_OFF);
    private final VBox results;

    StressView(Desk desk, DayChoice choice) {
        super(Widgets.GAP);
        HBox bar = Widgets.row();
        bar.setSpacing(16);
        for (Stress stress : List.of(Stress.LOW_BOTH, Stress.PEAKY, Stress.SHIFTED)) {
            SimpleDoubleProperty strength = new SimpleDoubleProperty(stress.usualStrength());
            strengths.put(stress.strengthLabel(), strength);
            bar.getChildren()
                    .add(Fields.labelled(
                            stress.strengthLabel(),
                            Fields.number("strength-" + stress.key(), strength, Unit.PERCENT, Range.of(0, 1))));
        }
        Button run = Widgets.named(
                "run-stress",
                Widgets.button(
                        "Run the cases",
                        Feather.PLAY,
                        () -> choice.year()
                                .get()
                                .ifPresent(year -> run(desk, year, choice.day().get())),
                        "compact",
                        Styles.ACCENT));
        run.disableProperty().bind(desk.background().busy());
        bar.getChildren().add(run);
        Arrays.stream(Stress.values()).forEach(stress -> charts.put(stress, new ChartCard(desk, stress.label(), 165)));
        List<Region> cards = new ArrayList<>(charts.values());
        cards.add(new Card("What shifting is worth", response));
        results = Widgets.column(
                table,
                Widgets.columns(cards.subList(0, 4).toArray(Region[]::new)),
                Widgets.columns(cards.subList(4, 8).toArray(Region[]::new)));
        empty.say(
                "What if the sun hides, the wind drops or the load jumps about? And what is it worth if customers move their use to sunny hours? Run the cases to plan this day under each.");
        Widgets.show(results, false);
        getChildren().addAll(bar, stale, empty, results);
        Live.watch(
                this,
                () -> stale.say(
                        results.isVisible()
                                ? "Out of date: the day or the inputs have changed. Run the cases again."
                                : ""),
                Stream.concat(Stream.of(choice.year(), choice.day()), strengths.values().stream())
                        .toArray(ObservableValue<?>[]::new));
    }

    private void run(Desk desk, Analysis year, int day) {
        List<DayPlan.Request> requests = Arrays.stream(Stress.values())
                .map(stress -> DayPlan.Request.of(day).under(stress, strengthOf(stress)))
                .toList();
        stale.say("");
        desk.background()
                .start(
                        "Planning",
                        lab -> {
                            List<DayPlan> plans = new ArrayList<>();
                            for (DayPlan.Request request : requests) {
                                lab.watcher()
                                        .progress((double) plans.size() / requests.size(), request.stress()::label);
                                plans.add(DayPlan.of(year, request));
                            }
                            DayPlan shifted = plans.stream()
                                    .filter(plan -> plan.request().stress() == Stress.SHIFTED)
                                    .findFirst()
                                    .orElseThrow();
                            return new Found(
                                    plans,
                                    DemandResponse.onDay(shifted),
                                    DemandResponse.overYear(
                                            year, shifted.request().strength()));
                        },
                        study -> {},
                        found -> display(found, year.scenario().settings()));
    }

    /** The three low cases share one strength, and so do the two shifted ones. */
    private double strengthOf(Stress stress) {
        Stress owner = stress == Stress.LOW_SUN || stress == Stress.LOW_WIND ? Stress.LOW_BOTH : stress;
        return Optional.ofNullable(strengths.get(owner.strengthLabel()))
                .map(SimpleDoubleProperty::get)
                .orElse(0.0);
    }

    private void display(Found found, Settings settings) {
        Widgets.show(results, true);
        Widgets.show(empty, false);
        table.display(
                found.plans().stream()
                        .map(plan -> Map.entry(
                                plan.request().stress().label() + (plan.isFeasible() ? "" : " (over the cap)"),
                                plan.best()))
                        .toList(),
                settings);
        found.plans()
                .forEach(plan -> Objects.requireNonNull(
                                charts.get(plan.request().stress()))
                        .pane()
                        .show(() -> DispatchChart.small(
                                plan.request().stress().label(),
                                plan.inYear(plan.best()),
                                TimeWindow.days(plan.request().day(), 1))));
        response.setText("This day: " + found.onDay().describe(settings) + "\nAll year: "
                + found.overYear().describe(settings) + "\nThat is the most that you could pay customers for it.");
    }
}
