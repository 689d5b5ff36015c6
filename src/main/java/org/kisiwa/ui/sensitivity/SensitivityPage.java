package org.kisiwa.ui.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.Figure;
import org.kisiwa.chart.SweepCharts;
import org.kisiwa.chart.SystemMap;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.Vary;
import org.kisiwa.text.Text;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.OutcomeColumns;
import org.kisiwa.ui.study.PinButton;
import org.kisiwa.ui.study.RowWarningList;
import org.kisiwa.ui.study.StudyView;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;

/** How the design and its cost move with the inputs. */
public final class SensitivityPage {
    private static final double CHART_HEIGHT = 230;

    private final WindowServices services;
    private final Workbench workbench;
    private final StudyView view;
    private final Table<Outcome> table = new Table<>("sweep", 12);
    private final Map<ChartCard, Function<SweepCharts, Figure>> curves = new LinkedHashMap<>();
    private final ChartCard map;
    private final VBox curveRows;
    private final Map<Metric, ChartCard> projectCurves = new LinkedHashMap<>();
    private final Banner idle = new Banner(Banner.Tone.WARNING);

    private SensitivityPage(WindowServices services) {
        this.services = services;
        workbench = services.workbench();
        view = new StudyView(workbench, services.background());
        map = new ChartCard(services, Words.say("sensitivityPage.map"), 420);
        Stream.of(Metric.PROJECT_LCOE, Metric.EQUITY_IRR, Metric.MIN_DSCR)
                .forEach(metric -> projectCurves.put(metric, curve(charts -> charts.ofProject(metric))));
        HBox projectRow = Widgets.columns(projectCurves.values().toArray(Region[]::new));
        projectRow
                .managedProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> projectCurves.values().stream().anyMatch(Node::isVisible),
                        projectCurves.values().stream()
                                .map(Node::visibleProperty)
                                .toArray(Observable[]::new)));
        curveRows = Widgets.column(
                projectRow,
                Widgets.columns(curve(SweepCharts::cost), curve(SweepCharts::goals), curve(SweepCharts::ratings)),
                Widgets.columns(
                        curve(SweepCharts::battery),
                        curve(SweepCharts::generatorHours),
                        curve(SweepCharts::batteryCycles)));
    }

    public static Node create(WindowServices services) {
        return new SensitivityPage(services).build();
    }

    private ChartCard curve(Function<SweepCharts, Figure> figure) {
        ChartCard card = new ChartCard(services, "", CHART_HEIGHT);
        curves.put(card, figure);
        return card;
    }

    private Node build() {
        Label empty = Widgets.paragraph(Words.say("sensitivityPage.empty"), "muted");
        table.setOnPick(view::preview);
        Label note = Widgets.note(Words.say("sensitivityPage.points.note"));
        Card points = new Card(
                        Words.say("sensitivityPage.points.title"), table, new RowWarningList(workbench, view), note)
                .withTools(new PinButton(workbench), table.copyButton());
        VBox results = Widgets.column(idle, curveRows, map, points);
        Node page = Widgets.page(new SweepForm(services), view.notice(), empty, results, TornadoCard.create(services));
        view.follow(page, Study.Kind.SWEEP, empty, results);
        Live.on(page, view.shown(), workbench.preview())
                .watch(() -> view.shown().getValue().ifPresent(this::display));
        return page;
    }

    private void display(StudyView.Shown shown) {
        List<Vary> axes = Sweep.of(shown.study()).axes();
        List<Outcome> outcomes = shown.outcomes();
        Predicate<Outcome> onShow = outcome -> workbench.shows(outcome.row());
        idle.say(Words.of(Text.join(" ", Sweep.of(shown.study()).idleNotes(outcomes))));
        Widgets.show(curveRows, axes.size() == 1);
        Widgets.show(map, axes.size() == 2);
        projectCurves.forEach((metric, card) ->
                Widgets.show(card, outcomes.stream().anyMatch(point -> metric.matters(point.settings()))));
        if (axes.size() == 1) {
            curves.forEach((card, figure) -> {
                card.pane().show(() -> figure.apply(new SweepCharts(axes.get(0), outcomes)));
                card.pane().setOnPick(outcomes, placeOn(axes.get(0)), each -> 0, view::preview);
            });
        } else if (axes.size() == 2) {
            Optional<Result> selected =
                    outcomes.stream().filter(onShow).findFirst().map(Outcome::result);
            SystemMap cells = new SystemMap(axes.get(0), axes.get(1), outcomes, selected);
            map.pane().show(cells::figure);
            map.pane().setOnPick(outcomes, placeOn(axes.get(0)), placeOn(axes.get(1)), view::preview);
        }
        String title =
                axes.stream().map(axis -> Words.of(axis.input().fullLabel())).collect(Collectors.joining(",\n"));
        new OutcomeColumns(OutcomeColumns.name(title, 3.2, row -> Words.name(row.label())), shown.warnings())
                .add(Sweep.metricsFor(outcomes), shown.study().basis().settings(), (outcome, metric) -> false)
                .displayIn(table, outcomes);
        table.displaySelected(onShow);
    }

    private static ToDoubleFunction<Outcome> placeOn(Vary axis) {
        return outcome -> SystemMap.place(axis, outcome.result());
    }
}
