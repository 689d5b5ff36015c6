package org.kisiwa.ui.future;

import static org.kisiwa.ui.text.Words.say;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.FutureCharts;
import org.kisiwa.input.InputSection;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.UncertaintyInputs;
import org.kisiwa.study.Study;
import org.kisiwa.study.StudyContext;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.JobButton;
import org.kisiwa.ui.study.OnDemand;
import org.kisiwa.ui.study.PinButton;
import org.kisiwa.ui.study.RunWhenOpened;
import org.kisiwa.ui.study.WarningList;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.EmptyState;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The selected design and the pinned ones in many possible futures. */
public final class UncertaintyPage {
    static final double SIDE_WIDTH = 320;

    private UncertaintyPage() {}

    public static Node create(WindowServices services) {
        TwoViews views = new TwoViews(
                "uncertainty-views",
                say("uncertaintyPage.view.futures"),
                () -> futures(services),
                say("uncertaintyPage.view.demand"),
                () -> DemandView.create(services));
        return Widgets.page(Widgets.grow(views));
    }

    private static Region futures(WindowServices services) {
        Workbench workbench = services.workbench();
        OnDemand<Uncertainty> futures =
                new OnDemand<>(services, "uncertainty-notice", List.of(workbench.scenario(), workbench.project()));
        Button run = JobButton.of(
                services,
                "run-uncertainty",
                say("uncertaintyPage.run"),
                () -> futures.run(say("uncertaintyPage.job"), stillHolds(workbench), draw(workbench)),
                "accent");
        RunWhenOpened opening = new RunWhenOpened(
                services,
                futures::subject,
                () -> futures.task(say("uncertaintyPage.job"), stillHolds(workbench), draw(workbench)));
        Label summary = Widgets.named("uncertainty-summary", Widgets.paragraph(""));
        VBox warnings = new VBox(4);
        Table<List<Object>> table = new Table<>(8);
        ChartCard cost = new ChartCard(services, "", 290);
        ChartCard unmet = new ChartCard(services, "", 290);
        Table<List<Object>> funding = new Table<>("funding-futures", 8);
        Map<Metric, ChartCard> chances = new LinkedHashMap<>();
        Stream.of(Metric.EQUITY_IRR, Metric.MIN_DSCR)
                .forEach(metric -> chances.put(metric, new ChartCard(services, "", 290)));
        Node fundingCharts = Widgets.columns(chances.values().toArray(Region[]::new));
        Label note = Widgets.note(say("uncertaintyPage.results.note"));
        Card figures = new Card(say("uncertaintyPage.results.title"), summary, table, funding, warnings, note);
        VBox results =
                Widgets.column(figures.withTools(table.copyButton()), Widgets.columns(cost, unmet), fundingCharts);
        EmptyState empty =
                Widgets.grow(new EmptyState(Feather.UMBRELLA, say("uncertaintyPage.empty"), opening.progress()));
        futures.show(empty, results, study -> {
            summary.setText(Words.of(study.describe().followedBy(study.describeFunding())));
            warnings.getChildren().setAll(WarningList.lines(study.warnings()));
            table.display(Table.columnsOf(study.table(), -1), study.table().rows());
            cost.pane().show(() -> FutureCharts.costChances(study));
            unmet.pane().show(() -> FutureCharts.unmetChances(study));
            List<Metric> drawn = study.designs().get(0).funding().metrics();
            Stream.of(funding, fundingCharts).forEach(node -> Widgets.show(node, !drawn.isEmpty()));
            study.fundingTable().ifPresent(data -> funding.display(Table.columnsOf(data, -1), data.rows()));
            chances.forEach((metric, card) -> {
                Widgets.show(card, drawn.contains(metric));
                card.pane()
                        .show(
                                Optional.of(metric).filter(drawn::contains),
                                any -> FutureCharts.fundingChances(study, metric),
                                "");
            });
        });
        Card spreads = new Card(
                say("uncertaintyPage.spreads.title"),
                Form.ofPlant(
                        workbench,
                        Inputs.in(InputSection.UNCERTAINTY).stream()
                                .filter(input -> !input.equals(UncertaintyInputs.SECOND_STAGE_YEAR))
                                .toList()),
                Widgets.note(say("uncertaintyPage.spreads.note")),
                Widgets.row(run, new PinButton(workbench)));
        Region page = Widgets.sideBySide(
                SIDE_WIDTH, Widgets.column(spreads), Widgets.column(futures.notice(), empty, results));
        opening.watch(page);
        return page;
    }

    private static Function<StudyContext, Uncertainty> draw(Workbench workbench) {
        Scenario basis = workbench.shownScenario();
        Optional<Study> pins = workbench.pins();
        return context -> Uncertainty.run(basis, pins, context);
    }

    private static BooleanSupplier stillHolds(Workbench workbench) {
        Scenario basis = workbench.shownScenario();
        Optional<Study> pins = workbench.pins();
        return () -> basis.equals(workbench.shownScenario()) && pins.equals(workbench.pins());
    }
}
