package org.kisiwa.ui.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.Figure;
import org.kisiwa.chart.SweepCharts;
import org.kisiwa.chart.SystemMap;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.Tornado;
import org.kisiwa.study.Vary;
import org.kisiwa.text.Text;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.BackgroundResult;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.OutcomeColumns;
import org.kisiwa.ui.study.PinButton;
import org.kisiwa.ui.study.RowWarningList;
import org.kisiwa.ui.study.StudyView;
import org.kisiwa.ui.study.WarningList;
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
    private final Table<Outcome> table = Widgets.named("sweep", new Table<Outcome>(12));
    private final Map<ChartCard, Function<SweepCharts, Figure>> curves = new LinkedHashMap<>();
    private final ChartCard map;
    private final VBox curveRows;
    private final Banner idle = new Banner(Banner.Tone.WARNING);

    private SensitivityPage(WindowServices services) {
        this.services = services;
        workbench = services.workbench();
        view = new StudyView(services);
        map = new ChartCard(services, Words.say("sensitivityPage.map"), 420);
        curveRows = Widgets.column(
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
        VBox results = Widgets.column(
                idle,
                curveRows,
                map,
                new Card(
                                Words.say("sensitivityPage.points.title"),
                                table,
                                new RowWarningList(workbench, view),
                                Widgets.paragraph(Words.say("sensitivityPage.points.note"), "small", "muted"))
                        .withTools(new PinButton(workbench), table.copyButton()));
        Node page = Widgets.page(new SweepForm(services), view.notice(), empty, results, tornado());
        view.follow(page, Study.Kind.SWEEP, empty, results);
        Live.watch(page, () -> view.shown().getValue().ifPresent(this::display), view.shown(), workbench.preview());
        return page;
    }

    private Node tornado() {
        ChartCard card = new ChartCard(services, Words.say("sensitivityPage.tornado"), 340);
        BackgroundResult<Tornado> tornado =
                workbench.newResult(services.background().slowLatest());
        VBox notes = Widgets.named("tornado-notes", new VBox(4));
        card.getChildren().add(notes);
        card.setPrefHeight(Region.USE_COMPUTED_SIZE);
        card.setMinHeight(Region.USE_PREF_SIZE);
        card.pane().setMinHeight(300);
        Stream.of(card.pane(), notes).forEach(node -> Widgets.paleWhile(tornado.late(), node));
        Live.watch(
                card,
                () -> {
                    Scenario scenario = workbench.scenario().getValue();
                    tornado.request(() -> Tornado.of(scenario));
                },
                workbench.scenario(),
                workbench.openings());
        Live.watch(
                card,
                () -> {
                    tornado.value()
                            .get()
                            .ifPresentOrElse(
                                    found -> card.pane().show(() -> SweepCharts.tornado(found)),
                                    () -> card.pane()
                                            .showNothing(tornado.problem().get()));
                    notes.getChildren()
                            .setAll(tornado.value().get().stream()
                                    .flatMap(found -> found.notes().stream())
                                    .map(WarningList::line)
                                    .toList());
                },
                tornado.value(),
                tornado.problem());
        return card;
    }

    private void display(StudyView.Shown shown) {
        List<Vary> axes = Sweep.of(shown.study()).axes();
        List<Outcome> outcomes = shown.outcomes();
        Predicate<Outcome> onShow = outcome -> workbench.shows(outcome.row());
        idle.say(Words.of(Text.join(" ", Sweep.of(shown.study()).idleNotes(outcomes))));
        Widgets.show(curveRows, axes.size() == 1);
        Widgets.show(map, axes.size() == 2);
        if (axes.size() == 1) {
            curves.forEach((card, figure) -> {
                card.pane().show(() -> figure.apply(new SweepCharts(axes.get(0), outcomes)));
                card.pane()
                        .setOnPick(
                                outcomes,
                                each -> SystemMap.place(axes.get(0), each.result()),
                                each -> 0,
                                view::preview);
            });
        } else if (axes.size() == 2) {
            SystemMap cells = new SystemMap(
                    axes.get(0),
                    axes.get(1),
                    outcomes,
                    outcomes.stream().filter(onShow).findFirst().map(Outcome::result));
            map.pane().show(cells::figure);
            map.pane()
                    .setOnPick(
                            outcomes,
                            each -> SystemMap.place(axes.get(0), each.result()),
                            each -> SystemMap.place(axes.get(1), each.result()),
                            view::preview);
        }
        String title =
                axes.stream().map(axis -> Words.of(axis.input().fullLabel())).collect(Collectors.joining(",\n"));
        new OutcomeColumns(OutcomeColumns.name(title, 3.2, Outcome::label), shown.warnings())
                .add(Comparison.metricsFor(outcomes), shown.study().basis().settings(), (outcome, metric) -> false)
                .displayIn(table, outcomes);
        table.displaySelected(onShow);
    }
}
