package org.kisiwa.ui.compare;

import static org.kisiwa.ui.text.Words.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.StudyCharts;
import org.kisiwa.input.Settings;
import org.kisiwa.project.Project;
import org.kisiwa.result.Metric;
import org.kisiwa.solver.Method;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pins;
import org.kisiwa.study.Study;
import org.kisiwa.study.Verdicts;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.ui.actions.RunActions;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.AutomaticRuns;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.JobButton;
import org.kisiwa.ui.study.OutcomeColumns;
import org.kisiwa.ui.study.PinButton;
import org.kisiwa.ui.study.RowWarningList;
import org.kisiwa.ui.study.RunWhenOpened;
import org.kisiwa.ui.study.StudyView;
import org.kisiwa.ui.study.UnsavedStudies;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.EmptyState;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Alternatives side by side. */
public final class ComparePage {
    private final WindowServices services;
    private final Workbench workbench;
    private final SimpleObjectProperty<Study.Kind> kind = new SimpleObjectProperty<>(Study.Kind.SYSTEM);
    private final StudyView view;
    private final UnsavedStudies unsaved;
    private final Table<Outcome> table = new Table<>("comparison", 12);
    private final VBox notes = new VBox(2);
    private final Label hint = Widgets.hint("");
    private final ChartCard radar;
    private final ChartCard costs;
    private final Node root;

    public ComparePage(WindowServices services) {
        this.services = services;
        workbench = services.workbench();
        view = new StudyView(workbench, services.background());
        unsaved = new UnsavedStudies(workbench);
        radar = Widgets.named("comparison-radar", new ChartCard(services, say("comparePage.radar"), 280));
        costs = Widgets.named("comparison-costs", new ChartCard(services, say("comparePage.costsByPart"), 280));
        List<Study.Kind> offered = new ArrayList<>(Comparison.KINDS);
        offered.add(Study.Kind.PINNED);
        Segments<Study.Kind> kinds = new Segments<>(offered, Words::of, kind::set);
        Button run = JobButton.compact(services, "run-comparison", say("comparePage.run"), this::run);
        RunWhenOpened opening = new RunWhenOpened(services, () -> kind.get().key(), this::task);
        QuotesCard quotes = new QuotesCard(workbench.ownScenario());
        EmptyState empty = new EmptyState(Feather.COLUMNS, "", opening.progress());
        table.setOnPick(view::preview);
        Button inspect = Widgets.compactButton(say("comparePage.inspect"), () -> workbench.go(PageId.DESIGN));
        BatteryPriceCard flip = new BatteryPriceCard(services);
        Card designs = new Card(say("comparePage.designs"), table, new RowWarningList(workbench, view), notes)
                .withTools(hint, new PinButton(workbench), inspect, table.copyButton());
        VBox results = Widgets.column(Widgets.columns(radar, costs), designs);
        VBox details = Widgets.column(flip, new PairView(services, view.shown()));
        details.visibleProperty().bind(results.visibleProperty());
        details.managedProperty().bind(results.visibleProperty());
        details.opacityProperty().bind(results.opacityProperty());
        VBox invitation = new VBox(empty);
        Node bar = Widgets.row(kinds, run, unsaved.keepButton(kind::get, kind));
        root = Widgets.page(bar, view.notice(), invitation, results, Widgets.named("quotes", quotes), details);
        view.follow(root, this::study, invitation, results, kind, unsaved.changes());
        opening.watch(root, kind);
        Live.on(root, kind, workbench.project())
                .watch(() -> run.setText(
                        say(workbench.study(kind.get()).isPresent() ? "comparePage.runAgain" : "comparePage.run")));
        Live.on(root, view.shown(), kind).watch(() -> {
            kinds.display(kind.get());
            Stream.of(quotes, flip).forEach(card -> Widgets.show(card, kind.get() == Study.Kind.TECHNOLOGY));
            empty.say(purpose(kind.get()));
            Stream.of(empty, run).forEach(node -> Widgets.show(node, needsRun()));
            view.shown().getValue().ifPresent(this::display);
        });
        Live.on(root, workbench.scenario()).watch(this::displaySelection);
    }

    private Optional<Study> study() {
        Project project = workbench.project().get();
        return switch (kind.get()) {
            case SCENARIO -> Optional.of(Comparison.scenarios(project.scenarios()));
            case PINNED -> Optional.of(Pins.beside(project.current(), project.study(Study.Kind.PINNED)));
            default -> unsaved.orOwn(kind.get());
        };
    }

    public Node root() {
        return root;
    }

    public void showScenarios() {
        kind.set(Study.Kind.SCENARIO);
    }

    private void run() {
        Study.Kind chosen = kind.get();
        new RunActions(services)
                .study(say("comparePage.job"), (basis, context) -> Comparison.run(chosen, basis, context));
    }

    private boolean needsRun() {
        return kind.get() != Study.Kind.SCENARIO && kind.get() != Study.Kind.PINNED;
    }

    private Optional<AutomaticRuns.Task<?>> task() {
        Study.Kind chosen = kind.get();
        return needsRun()
                ? unsaved.task(
                        chosen, say("comparePage.job"), (basis, context) -> Comparison.run(chosen, basis, context))
                : Optional.empty();
    }

    /** Empty for the kinds that need no run. */
    private static String purpose(Study.Kind kind) {
        return switch (kind) {
            case SYSTEM -> say("comparePage.purpose.system");
            case TECHNOLOGY -> say("comparePage.purpose.technology");
            case STRATEGY -> say("comparePage.purpose.strategy");
            case STAGES -> say("comparePage.purpose.stages");
            case SOLVER -> say("comparePage.purpose.solver");
            default -> "";
        };
    }

    private static OutcomeColumns columns(StudyView.Shown shown) {
        List<Outcome> outcomes = shown.outcomes();
        boolean solvers = shown.study().kind() == Study.Kind.SOLVER;
        Table.Column<Outcome> name = OutcomeColumns.name(
                        say(solvers ? "comparePage.column.solver" : "comparePage.column.design"),
                        shown.study().kind() == Study.Kind.STAGES ? 2.6 : 5.4,
                        outcome -> solvers ? solverName(outcome) : Words.name(outcome.label()))
                .marked(outcome -> Optional.of(swatch(outcome, outcomes)));
        List<Metric> metrics = solvers
                ? Comparison.suited(
                        Metric.sizesAnd(Metric.LCOE),
                        outcomes.stream().map(Outcome::result).toList())
                : Comparison.metricsFor(outcomes);
        Settings settings = outcomes.get(0).result().settings();
        OutcomeColumns columns = new OutcomeColumns(name, shown.warnings())
                .add(metrics, settings, (outcome, metric) -> !solvers && Verdicts.isBest(outcome, metric, outcomes));
        if (solvers) {
            columns.add(figure(
                    say("comparePage.column.objective"), 6, row -> row.result().objective()));
            columns.add(figure(
                    say("comparePage.column.time"), 3, row -> row.row().stats().seconds()));
            columns.add(figure(say("comparePage.column.timeByObjective"), 4, Outcome::overall));
            ToDoubleFunction<Outcome> evaluations = row -> row.row().stats().evaluations();
            columns.add(figure(say("comparePage.column.evaluations"), 0, evaluations));
        }
        return columns;
    }

    private void display(StudyView.Shown shown) {
        List<Outcome> outcomes = shown.outcomes();
        boolean solvers = shown.study().kind() == Study.Kind.SOLVER;
        boolean systems = shown.study().kind() == Study.Kind.SYSTEM;
        List<Outcome> drawn =
                systems ? outcomes.stream().limit(SystemColumns.LEADING).toList() : outcomes;
        (systems ? SystemColumns.of(shown) : columns(shown)).displayIn(table, outcomes);
        hint.setText(say(solvers ? "comparePage.hint.solvers" : "comparePage.hint.designs"));
        List<Message> all = Verdicts.notes(shown.study(), outcomes);
        List<Message> unlisted =
                RowWarningList.listsAll(shown.warnings()) ? shown.warnings().otherThanListed(all) : all;
        notes.getChildren()
                .setAll(unlisted.stream().map(Words::of).map(Widgets::note).toList());
        radar.pane().show(() -> solvers ? StudyCharts.solverTimes(outcomes) : StudyCharts.radar(drawn));
        costs.pane().show(() -> solvers ? StudyCharts.solverConvergence(outcomes) : StudyCharts.costs(drawn));
        Stream.of(radar, costs)
                .forEach(card -> card.pane().setSubject(shown.study().basis()));
        displaySelection();
    }

    private static Node swatch(Outcome outcome, List<Outcome> all) {
        int place = Math.max(0, all.indexOf(outcome));
        return Widgets.swatch(outcome.row().reference() ? java.awt.Color.LIGHT_GRAY : Palette.alternative(place));
    }

    private static String solverName(Outcome outcome) {
        return Arrays.stream(Method.values())
                .filter(method -> method.key().equals(outcome.label()))
                .map(Words::of)
                .findFirst()
                .orElse(outcome.label());
    }

    private static Table.Column<Outcome> figure(String title, int decimals, ToDoubleFunction<Outcome> value) {
        return Table.Column.number(
                title, value, outcome -> Words.of(Amount.fixed(value.applyAsDouble(outcome), decimals)));
    }

    private void displaySelection() {
        table.displaySelected(outcome -> workbench.shows(outcome.row()));
    }
}
