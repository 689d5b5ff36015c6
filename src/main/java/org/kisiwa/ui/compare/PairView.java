package org.kisiwa.ui.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Difference;
import org.kisiwa.study.Study;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.BackgroundResult;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.StudyView;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.timeline.DispatchPane;
import org.kisiwa.ui.timeline.TimeBar;
import org.kisiwa.ui.timeline.YearStrip;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Chooser;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;

/** The shown design beside another row of the study: their dispatch, and the inputs in which they differ. */
final class PairView extends VBox {
    private final Workbench workbench;
    private final ObservableValue<Optional<StudyView.Shown>> study;
    private final BackgroundResult<Analysis> second;
    private final DispatchPane left;
    private final DispatchPane right;
    private final Label leftName = Widgets.label("", "strong");
    private final Chooser<String> rightName;
    private final Table<Difference> differences = new Table<>("differences", 14);
    private Optional<Scenario> other = Optional.empty();
    private String chosen = "";

    PairView(WindowServices services, ObservableValue<Optional<StudyView.Shown>> study) {
        super(Widgets.GAP);
        this.workbench = services.workbench();
        this.study = study;
        second = workbench.newResult(services.background().latest());
        workbench.onOpening(() -> other = Optional.empty());
        left = Widgets.grow(new DispatchPane(services));
        right = Widgets.grow(new DispatchPane(services));
        left.link(right);
        rightName = Widgets.named("other-design", Widgets.chooser(List.<String>of(), Words::name, name -> {
            chosen = name;
            display();
        }));
        HBox charts = Widgets.columns(side(leftName, left), side(rightName, right));
        charts.setMinHeight(370);
        Card hours = new Card("", charts, new YearStrip(workbench.window(), workbench.analysis()));
        hours.withTools(new TimeBar(
                workbench.window(), then -> workbench.latestAnalysis().ifPresent(then)));
        Live.on(this, workbench.scenario()).watch(() -> {
            boolean everyYear = workbench.settings().get(LifetimeInputs.EVERY_YEAR);
            hours.setTitle(Words.say(everyYear ? "comparePage.pair.titleFirstYear" : "comparePage.pair.title"));
        });
        differences.setPlaceholder(Widgets.label(Words.say("comparePage.pair.same"), "muted"));
        getChildren().addAll(hours, differences.inCard(Words.say("comparePage.pair.differences")));
        Live.on(this, workbench.analysis()).watch(() -> left.show(workbench.latestAnalysis()));
        Widgets.paleWhile(workbench.liveResult().late(), left);
        Widgets.paleWhile(second.late(), right);
        Live.on(this, second.value(), second.problem())
                .watch(() -> right.show(second.value().get(), second.problem().get()));
        Live.on(this, study, workbench.scenario()).watch(this::display);
    }

    private static VBox side(Control name, DispatchPane pane) {
        HBox header = Widgets.row(name, Widgets.spacer(), pane.chart().exportButton());
        header.setMinHeight(30);
        return new VBox(header, pane);
    }

    private void display() {
        List<Scenario> rows = study.getValue().stream()
                .flatMap(shown -> shown.study().rows().stream())
                .map(Study.Row::scenario)
                .toList();
        Scenario shown = workbench.shownScenario();
        Optional<Scenario> wanted = rows.stream()
                .min(Comparator.comparing((Scenario row) -> !row.name().equals(chosen))
                        .thenComparing(row -> row.posesSameProblem(shown)));
        leftName.setText(Words.name(shown.name()));
        rightName.display(
                rows.stream().map(Scenario::name).toList(),
                wanted.map(Scenario::name).orElse(null));
        wanted.ifPresent(row -> differences.display(columns(shown, row), Difference.between(shown, row)));
        if (!wanted.equals(other)) {
            other = wanted;
            wanted.ifPresentOrElse(row -> second.request(() -> new Evaluator(row).analyse()), second::clear);
        }
    }

    private static List<Table.Column<Difference>> columns(Scenario first, Scenario second) {
        return List.of(
                Table.Column.text(Words.say("comparePage.pair.section"), 1.1, each -> Words.of(each.section())),
                        Table.Column.text(Words.say("comparePage.pair.input"), 2, each -> Words.of(each.subject())),
                Table.Column.text(Words.name(first.name()), 3, each -> Words.of(each.first())),
                        Table.Column.text(Words.name(second.name()), 3, each -> Words.of(each.second())));
    }
}
