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
    private final Table<Difference> differences = Widgets.named("differences", new Table<Difference>(14));
    private Optional<Scenario> other = Optional.empty();
    private String chosen = "";

    PairView(WindowServices services, ObservableValue<Optional<StudyView.Shown>> study) {
        super(Widgets.GAP);
        this.workbench = services.workbench();
        this.study = study;
        second = workbench.newResult(services.background().latest());
        workbench.openings().addListener((property, before, now) -> other = Optional.empty());
        left = Widgets.grow(new DispatchPane(services));
        right = Widgets.grow(new DispatchPane(services));
        left.link(right);
        rightName = Widgets.named("other-design", Widgets.chooser(List.<String>of(), name -> name, name -> {
            chosen = name;
            display();
        }));
        HBox charts = Widgets.columns(side(leftName, left), side(rightName, right));
        charts.setMinHeight(370);
        Card hours = new Card("", charts, new YearStrip(workbench.window(), workbench.analysis()))
                .withTools(new TimeBar(
                        workbench.window(),
                        then -> workbench.analysis().getValue().ifPresent(then)));
        Live.watch(
                this,
                () -> hours.setTitle(Words.say(
                        workbench.settings().get(LifetimeInputs.EVERY_YEAR)
                                ? "comparePage.pair.titleFirstYear"
                                : "comparePage.pair.title")),
                workbench.scenario());
        differences.setPlaceholder(Widgets.label(Words.say("comparePage.pair.same"), "muted"));
        getChildren()
                .addAll(
                        hours,
                        new Card(Words.say("comparePage.pair.differences"), differences)
                                .withTools(differences.copyButton()));
        Live.watch(this, () -> left.show(workbench.analysis().getValue()), workbench.analysis());
        Widgets.paleWhile(workbench.liveResult().late(), left);
        Widgets.paleWhile(second.late(), right);
        Live.watch(
                this,
                () -> {
                    right.show(second.value().get());
                    if (second.value().get().isEmpty()) {
                        right.chart().showNothing(second.problem().get());
                    }
                },
                second.value(),
                second.problem());
        Live.watch(this, this::display, study, workbench.scenario());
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
        Scenario shown = workbench.scenario().getValue();
        Optional<Scenario> wanted = rows.stream()
                .min(Comparator.comparing((Scenario row) -> !row.name().equals(chosen))
                        .thenComparing(row -> row.posesSameProblem(shown)));
        leftName.setText(shown.name());
        rightName.display(
                rows.stream().map(Scenario::name).toList(),
                wanted.map(Scenario::name).orElse(null));
        wanted.ifPresent(row -> differences.display(
                List.of(
                        Table.Column.text(Words.say("comparePage.pair.section"), 1.1, each -> Words.of(each.section())),
                                Table.Column.text(
                                        Words.say("comparePage.pair.input"), 2, each -> Words.of(each.subject())),
                        Table.Column.text(shown.name(), 3, each -> Words.of(each.first())),
                                Table.Column.text(row.name(), 3, each -> Words.of(each.second()))),
                Difference.between(shown, row)));
        if (!wanted.equals(other)) {
            other = wanted;
            wanted.ifPresentOrElse(row -> second.request(() -> new Evaluator(row).analyse()), second::clear);
        }
    }
}
