package org.kisiwa.ui.dayahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.DispatchChart;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.input.Settings;
import org.kisiwa.study.DayPlan;
import org.kisiwa.study.StressCases;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.study.JobButton;
import org.kisiwa.ui.study.OnDemand;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.EmptyState;
import org.kisiwa.ui.widget.Fields;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The day's best schedule under each stress, and what shifting load is worth. */
final class StressView extends VBox {
    private final DayChoice choice;

    /** The three low cases share one strength, and so do the two shifted ones. */
    private final Map<Stress, SimpleDoubleProperty> strengths = new EnumMap<>(Stress.class);

    private final OnDemand<StressCases> cases;
    private final Map<Stress, ChartCard> charts = new EnumMap<>(Stress.class);
    private final ScheduleTable table = new ScheduleTable("stress", Words.say("dayAheadPage.stress.table"));
    private final Label response = Widgets.paragraph("");

    StressView(WindowServices services, DayChoice choice) {
        super(Widgets.GAP);
        this.choice = choice;
        HBox bar = Widgets.row(
                16,
                strength(Stress.LOW_BOTH, Stress.LOW_SUN, Stress.LOW_WIND),
                strength(Stress.PEAKY),
                strength(Stress.SHIFTED, Stress.SHIFTED_CURTAILED),
                JobButton.primary(services, "run-stress", Words.say("dayAheadPage.stress.run"), this::run));
        List<ObservableValue<?>> inputs = new ArrayList<>(strengths.values());
        inputs.addAll(choice.sources());
        cases = new OnDemand<>(services, "stress-notice", inputs);
        Arrays.stream(Stress.values())
                .forEach(stress -> charts.put(stress, new ChartCard(services, Words.of(stress), 165)));
        List<Region> cards = new ArrayList<>(charts.values());
        cards.add(new Card(Words.say("dayAheadPage.stress.shiftingTitle"), response));
        VBox results = Widgets.column(
                table,
                Widgets.columns(cards.subList(0, 4).toArray(Region[]::new)),
                Widgets.columns(cards.subList(4, 8).toArray(Region[]::new)));
        EmptyState empty = new EmptyState(Feather.CLOUD_OFF, Words.say("dayAheadPage.stress.empty"));
        getChildren().addAll(bar, choice.paperTick(), cases.notice(), empty, results);
        cases.show(empty, results, this::display);
    }

    private Node strength(Stress owner, Stress... others) {
        SimpleDoubleProperty value = new SimpleDoubleProperty(owner.usualStrength());
        EnumSet.of(owner, others).forEach(stress -> strengths.put(stress, value));
        return Fields.percent("strength-" + owner.key(), Words.of(owner.strengthLabel()), value);
    }

    private Map<Stress, Double> strengthsNow() {
        return strengths.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, each -> each.getValue().get()));
    }

    private void run() {
        Map<Stress, Double> given = strengthsNow();
        choice.year().get().ifPresent(year -> {
            DayPlan.Request day = choice.request(year);
            BooleanSupplier stillHolds = () -> choice.isOf(year)
                    && choice.request(year).equals(day)
                    && strengthsNow().equals(given);
            String title = Words.say("dayAheadPage.stress.job");
            cases.run(
                    title,
                    stillHolds,
                    context ->
                            StressCases.run(year, day, stress -> given.getOrDefault(stress, 0.0), context.watcher()));
        });
    }

    private void display(StressCases found) {
        Settings settings = found.plans().get(0).year().scenario().settings();
        table.display(found.plans().stream().map(StressView::row).toList(), settings);
        for (DayPlan plan : found.plans()) {
            Stress stress = plan.request().stress();
            TimeWindow day = TimeWindow.days(plan.request().day(), 1);
            ChartCard card = Objects.requireNonNull(charts.get(stress));
            card.pane().show(() -> DispatchChart.small(stress, plan.inYear(plan.best()), day));
        }
        Text onDay = found.onDay().describe(settings);
        Text overYear = found.overYear().describe(settings);
        response.setText(Words.say("dayAheadPage.stress.shiftingValue", onDay, overYear));
    }

    private static Map.Entry<Text, Schedule> row(DayPlan plan) {
        Stress stress = plan.request().stress();
        return Map.entry(plan.isFeasible() ? stress : Message.of("dayAheadPage.stress.overCap", stress), plan.best());
    }
}
