package org.kisiwa.ui.sensitivity;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.SweepCharts;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Tornado;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.BackgroundResult;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.WarningList;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Chooser;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** What moves one figure of the shown design. The figure can be chosen once there is a project around the plant. */
final class TornadoCard {

    private TornadoCard() {}

    static Node create(WindowServices services) {
        Workbench workbench = services.workbench();
        SimpleObjectProperty<Metric> wanted = new SimpleObjectProperty<>(Metric.LCOE);
        Chooser<Metric> figures =
                Widgets.named("tornado-figure", Widgets.chooser(Tornado.FIGURES, Words::of, wanted::set));
        ChartCard card = new ChartCard(services, Words.say("sensitivityPage.tornado"), 340, figures);
        BackgroundResult<Tornado> tornado =
                workbench.newResult(services.background().slowLatest());
        VBox notes = Widgets.named("tornado-notes", new VBox(4));
        card.getChildren().add(notes);
        card.setPrefHeight(Region.USE_COMPUTED_SIZE);
        card.setMinHeight(Region.USE_PREF_SIZE);
        card.pane().setMinHeight(300);
        Widgets.paleWhile(tornado.late(), card.pane(), notes);
        Live.on(card, workbench.scenario(), workbench.openings(), wanted).watch(() -> {
            Scenario scenario = workbench.shownScenario();
            List<Metric> offered = Tornado.FIGURES.stream()
                    .filter(metric -> metric.matters(scenario.settings()))
                    .toList();
            Metric figure = offered.contains(wanted.get()) ? wanted.get() : Metric.LCOE;
            figures.display(offered, figure);
            Widgets.show(figures, offered.size() > 1);
            tornado.request(() -> Tornado.of(scenario, figure));
        });
        Live.on(card, tornado.value(), tornado.problem()).watch(() -> {
            Optional<Tornado> found = tornado.value().get();
            card.pane().show(found, SweepCharts::tornado, tornado.problem().get());
            notes.getChildren()
                    .setAll(WarningList.lines(found.map(Tornado::notes).orElse(List.of())));
        });
        return card;
    }
}
