package org.kisiwa.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.StudyCharts;
import org.kisiwa.model.Metric;
import org.kisiwa.project.Project;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;
import org.kisiwa.ui.actions.RunActions;
import org.kisiwa.ui.controls.Card;
import org.kisiwa.ui.controls.ChartCard;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.EmptyState;
import org.kisiwa.ui.controls.Live;
import org.kisiwa.ui.controls.Segments;
import org.kisiwa.ui.controls.StudyView;
import org.kisiwa.ui.controls.Table;
import org.kisiwa.ui.controls.Widgets;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.Workbench;
import org.kordamp.ikonli.feather.Feather;

/** Alternatives side by side. */
public final class ComparePage {
    private final Desk desk;
    private final Workbench workbench;
    private final SimpleObjectProperty<Study.Kind> kind = new SimpleObjectProperty<>(Study.Kind.TECHNOLOGY);
    private final StudyView view;
    private final Table<Outcome> table = Widgets.named("comparison", new Table<Outcome>(12));
    private final VBox notes = new VBox(2);
    private final ChartCard radar;
    private final ChartCard costs;
    private final Node root;

    public ComparePage(Desk desk) {
        this.desk = desk;
        workbench = desk.workbench();
        view = new StudyView(desk);
        radar = new ChartCard(desk, "The five goals", 280);
        costs = new ChartCard(desk, "Lifetime cost by part", 280);
        Segments<Study.Kind> kinds = new Segments<>(Comparison.KINDS, Study.Kind::label, kind::set);
        Button run = Widgets.named("run-comparison", runButton("Run again"));
        Button first = runButton("Optimize and compare");
        first.getStyleClass().add(Styles.ACCENT);
        EmptyState empty = new EmptyState(Feather.COLUMNS, first);
        table.setOnPick(outcome -> workbench.pick(Optional.of(outcome.row().scenario())));
        Button inspect =
                Widgets.button("Inspect on the Design page", null, () -> workbench.go(PageId.DESIGN), "compact");
        VBox results = Widgets.column(
                new Card("Designs", table, notes)
                        .withTools(
                                Widgets.label(
                                        "Click a row to see it everywhere. Green marks the best.", "small", "muted"),
                                inspect,
                                table.copyButton()),
                Widgets.columns(radar, costs),
                new PairView(desk, view.shown()));
        root = Widgets.page(Widgets.row(kinds, run), view.notice(), empty, results);

        Live.watch(
                root,
                () -> {
                    Project project = workbench.project().get();
                    kinds.display(kind.get());
                    empty.say(purpose(kind.get()));
                    view.follow(
                            kind.get() == Study.Kind.SCENARIO
                                    ? Optional.of(Comparison.scenarios(project.scenarios()))
                                    : project.study(kind.get()));
                },
                workbench.project(),
                kind,
                desk.background().busy());
        Live.watch(
                root,
                () -> {
                    boolean any = view.shown().get().isPresent();
                    Widgets.show(results, any);
                    Widgets.show(empty, !any && kind.get() != Study.Kind.SCENARIO);
                    Widgets.show(run, any && kind.get() != Study.Kind.SCENARIO);
                    view.shown().get().ifPresent(this::display);
                },
                view.shown(),
                kind);
        Live.watch(root, this::displaySelection, workbench.scenario());
    }

    public Node root() {
        return root;
    }

    public void showScenarios() {
        kind.set(Study.Kind.SCENARIO);
    }

    private Button runButton(String text) {
        Button button = Widgets.button(
                text,
                Feather.PLAY,
                () -> {
                    Study.Kind chosen = kind.get();
                    new RunActions(desk).study("Comparing", (basis, lab) -> Comparison.run(chosen, basis, lab));
                },
                "compact");
        button.disableProperty().bind(desk.background().busy());
        return button;
    }

    private static String purpose(Study.Kind kind) {
        return switch (kind) {
            case TECHNOLOGY ->
                "Li-ion or lead-acid? Diesel or gas? This sizes a plant for each of the four pairs, and sets them beside a generator alone and renewables alone.";
            case STRATEGY ->
                "Should the generator charge the battery? Is the battery replaced by age or by cycles? This sizes a plant for each of the four answers.";
            default -> "";
        };
    }

    private void display(StudyView.Shown shown) {
        List<Outcome> outcomes = shown.outcomes();
        List<Table.Column<Outcome>> columns = new ArrayList<>();
        columns.add(Table.Column.<Outcome>text(
                        "Design",
                        3.3,
                        outcome -> outcome.label() + (outcome.result().isFeasible() ? "" : " (infeasible)"))
                .styled(outcome ->
                        outcome.result().isFeasible() ? outcome.row().reference() ? "reference" : "" : "infeasible")
                .marked(outcome -> Optional.of(Widgets.swatch(
                        outcome.row().reference()
                                ? java.awt.Color.LIGHT_GRAY
                                : Palette.alternative(Math.max(0, outcomes.indexOf(outcome)))))));
        for (Metric metric : Comparison.METRICS) {
            columns.add(Table.Column.metric(metric, outcomes.get(0).result().settings(), Outcome::result)
                    .styled(outcome -> Comparison.isBest(outcome, metric, outcomes)
                            ? "best"
                            : outcome.isCandidate() ? "" : "reference"));
        }
        table.display(columns, outcomes);
        notes.getChildren()
                .setAll(Comparison.notes(shown.study(), outcomes).stream()
                        .map(note -> Widgets.paragraph(note, "small", "muted"))
                        .toList());
        radar.pane().show(() -> StudyCharts.radar(outcomes));
        costs.pane().show(() -> StudyCharts.costs(outcomes));
        Stream.of(radar, costs)
                .forEach(card -> card.pane().setSubject(shown.study().basis()));
        displaySelection();
    }

    private void displaySelection() {
        table.displaySelected(
                outcome -> outcome.row().scenario().equals(workbench.scenario().getValue()));
    }
}
