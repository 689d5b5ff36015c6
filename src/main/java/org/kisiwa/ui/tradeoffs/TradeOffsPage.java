package org.kisiwa.ui.tradeoffs;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.Radars;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.Pins;
import org.kisiwa.study.Study;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.ui.actions.RunActions;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.form.WeightSliders;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.JobButton;
import org.kisiwa.ui.study.OutcomeColumns;
import org.kisiwa.ui.study.PinButton;
import org.kisiwa.ui.study.RowWarningList;
import org.kisiwa.ui.study.RunWhenOpened;
import org.kisiwa.ui.study.StudyView;
import org.kisiwa.ui.study.UnsavedStudies;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.timeline.DispatchCard;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.EmptyState;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The Pareto front, in views that share one selection. */
public final class TradeOffsPage {
    private final WindowServices services;
    private final Workbench workbench;
    private final StudyView view;
    private final UnsavedStudies unsaved;
    private final Filters filters;
    private final Set<Goal> goals = EnumSet.allOf(Goal.class);
    private final SimpleIntegerProperty points = new SimpleIntegerProperty(Pareto.DEFAULT.points());
    private final SimpleObjectProperty<Optional<Front>> front = new SimpleObjectProperty<>(Optional.empty());
    private final Table<Outcome> table = new Table<>("front", 8);
    private final ChartCard radar;

    private TradeOffsPage(WindowServices services) {
        this.services = services;
        workbench = services.workbench();
        view = new StudyView(workbench, services.background());
        unsaved = new UnsavedStudies(workbench);
        filters = new Filters(workbench);
        radar = new ChartCard(services, Words.say("tradeOffsPage.radar.title"), 400);
        workbench.project().get().study(Study.Kind.PARETO).map(Pareto::of).ifPresent(last -> {
            goals.retainAll(last.goals());
            points.set(last.points());
        });
    }

    public static Node create(WindowServices services) {
        return new TradeOffsPage(services).build();
    }

    private Node build() {
        RunWhenOpened opening = new RunWhenOpened(
                services,
                Study.Kind.PARETO::key,
                () -> unsaved.task(Study.Kind.PARETO, Words.say("tradeOffsPage.job"), search()::run));
        EmptyState empty =
                new EmptyState(Feather.GIT_PULL_REQUEST, Words.say("tradeOffsPage.empty"), opening.progress());
        table.setOnPick(view::preview);
        Card list = new Card(Words.say("tradeOffsPage.designs.title"), table, new RowWarningList(workbench, view))
                .withTools(new PinButton(workbench), table.copyButton());
        VBox side = Widgets.column(
                new Card(Words.say("tradeOffsPage.filter.title"), filters),
                Widgets.grow(new Card(Words.say("tradeOffsPage.weights"), new WeightSliders(workbench, false))));
        VBox results = Widgets.column(
                Widgets.sideBySide(290, side, new ScatterViews(services, front, view::preview)),
                list,
                Widgets.sideBySide(390, radar, new DispatchCard(services)));
        Node page = Widgets.page(toolbar(), view.notice(), empty, results);
        view.follow(page, () -> unsaved.orOwn(Study.Kind.PARETO), empty, results, unsaved.changes());
        opening.watch(page);
        Live.on(page, view.shown(), filters.changes(), workbench.analysis(), workbench.project())
                .watch(() ->
                        front.set(view.shown().getValue().map(shown -> Front.of(shown, filters::pass, workbench))));
        Live.on(page, front).watch(() -> front.get().ifPresent(now -> display(now, list)));
        return page;
    }

    private Node toolbar() {
        Button run = JobButton.primary(services, "run-front", Words.say("tradeOffsPage.run"), this::run);
        HBox bar = Widgets.row(12, run, Widgets.label(Words.say("tradeOffsPage.goals"), "muted"));
        for (Goal goal : Goal.values()) {
            CheckBox box = new CheckBox(Words.of(goal));
            box.setSelected(goals.contains(goal));
            box.setOnAction(event -> {
                // A front needs two goals, so the last two stay ticked.
                box.setSelected(box.isSelected() || goals.size() == 2);
                if (box.isSelected()) {
                    goals.add(goal);
                } else {
                    goals.remove(goal);
                }
            });
            bar.getChildren().add(box);
        }
        ValueField count = new ValueField(text -> {
            int wanted = new Pareto(List.copyOf(goals), Notation.count(text)).points();
            return () -> points.set(wanted);
        });
        count.setId("front-points");
        count.setUnit(Words.say("tradeOffsPage.designs.unit"));
        count.setPrefWidth(110);
        Live.on(count, points).watch(() -> count.display(Integer.toString(points.get())));
        bar.getChildren().addAll(count, count.errorLabel(), unsaved.keepButton(() -> Study.Kind.PARETO));
        return bar;
    }

    private Pareto search() {
        return new Pareto(List.copyOf(goals), points.get());
    }

    private void run() {
        new RunActions(services).study(Words.say("tradeOffsPage.job"), search()::run);
    }

    private void display(Front now, Card list) {
        int all = now.all().size();
        int kept = now.kept().size();
        list.setTitle(
                kept == all
                        ? Words.say("tradeOffsPage.designs.count", all)
                        : Words.say("tradeOffsPage.designs.filtered", all, kept));
        Settings weights = workbench.settings();
        List<Metric> metrics = Comparison.metricsFor(now.all()).stream()
                .filter(metric -> metric != Metric.OBJECTIVE)
                .toList();
        new OutcomeColumns(
                        OutcomeColumns.name(Words.say("tradeOffsPage.column.mark"), 2.6, now::marksOf), now.warnings())
                .add(metrics, weights, (outcome, metric) -> false)
                .add(Table.Column.number(
                        Words.say("tradeOffsPage.column.objective"),
                        outcome -> outcome.result().objective(weights),
                        outcome -> Words.of(Amount.fixed(outcome.result().objective(weights), 4))))
                .displayIn(table, now.kept());
        table.displaySelected(outcome -> now.selected()
                .filter(shown -> shown.design().equals(outcome.result().design()))
                .isPresent());
        List<Scenario> pins = Pins.under(workbench.shownScenario(), workbench.pins());
        Map<Text, Result> webs = new LinkedHashMap<>();
        now.selected().ifPresent(shown -> webs.put(Message.of("tradeOffsPage.radar.shown"), shown));
        Optional.ofNullable(now.marks().get(Pareto.Mark.CHEAPEST))
                .map(Outcome::result)
                .filter(cheapest -> now.selected()
                        .filter(shown -> shown.design().equals(cheapest.design()))
                        .isEmpty())
                .ifPresent(cheapest -> webs.put(Pareto.Mark.CHEAPEST, cheapest));
        now.all().stream()
                .filter(outcome -> pins.stream().anyMatch(pin -> pin.name().equals(outcome.label())))
                .forEach(outcome -> webs.put(Text.name(outcome.label()), outcome.result()));
        if (!webs.isEmpty()) {
            radar.pane().show(() -> Radars.againstGenerator(webs));
        }
    }
}
