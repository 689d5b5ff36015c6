package org.kisiwa.ui.design;

import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.DesignCharts;
import org.kisiwa.plant.Components;
import org.kisiwa.result.Analysis;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.WarningList;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.timeline.DispatchCard;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** The shown design: its sizes, how it runs, and what it costs. */
public final class DesignPage {
    private static final double SIDE_WIDTH = 300;
    private static final double CHART_HEIGHT = 205;

    private DesignPage() {}

    public static Node create(WindowServices services) {
        Workbench workbench = services.workbench();
        VBox side = Widgets.column(
                new Card(
                        Words.say("designPage.sizes"),
                        Components.FIRST_SIZES.stream()
                                .map(size -> new SizeControl(workbench, size))
                                .toArray(Node[]::new)),
                ChartCard.goals(services, CHART_HEIGHT + 30),
                new Card(Words.say("designPage.warnings"), new WarningList(workbench)),
                notes(workbench));

        DispatchCard dispatch = new DispatchCard(services);
        HBox summaries = Widgets.columns(
                ChartCard.of(
                        services,
                        Words.say("designPage.costsByPart"),
                        CHART_HEIGHT,
                        analysis -> DesignCharts.costsByPart(analysis.result())),
                ChartCard.of(
                        services, Words.say("designPage.monthlyEnergy"), CHART_HEIGHT, DesignCharts::monthlyEnergy),
                ChartCard.following(
                        services, Words.say("designPage.charge.title"), CHART_HEIGHT, DesignPage::chargeMap));
        VBox main = Widgets.column(
                dispatch,
                summaries,
                Widgets.columns(
                        ChartCard.following(
                                services,
                                Words.say("designPage.convergence.title"),
                                CHART_HEIGHT + 30,
                                (pane, analysis) -> convergence(pane, analysis, workbench),
                                workbench.lastSearch()),
                        ChartCard.of(
                                services,
                                Words.say("designPage.breakEven"),
                                CHART_HEIGHT + 30,
                                analysis -> DesignCharts.breakEven(analysis.result()))),
                new FigureTables(workbench));
        ScrollPane page = Widgets.page(Widgets.sideBySide(SIDE_WIDTH, side, main));
        // The dispatch and the first row of small charts share the first screen.
        summaries
                .minHeightProperty()
                .bind(Bindings.max(CHART_HEIGHT, page.heightProperty().multiply(0.3)));
        dispatch.minHeightProperty()
                .bind(Bindings.max(
                        350,
                        page.heightProperty()
                                .subtract(summaries.minHeightProperty())
                                .subtract(3 * Widgets.GAP)));
        return page;
    }

    private static void chargeMap(ChartPane pane, Analysis analysis) {
        if (analysis.result().design().batteryKwh() > 0) {
            pane.show(() -> DesignCharts.chargeMap(analysis));
        } else {
            pane.showNothing(Words.say("designPage.charge.noBattery"));
        }
    }

    private static void convergence(ChartPane pane, Analysis analysis, Workbench workbench) {
        workbench
                .lastSearch()
                .get()
                .filter(search ->
                        search.isFeasible() && search.analysis().scenario().posesSameProblem(analysis.scenario()))
                .map(Optimum::stats)
                .ifPresentOrElse(
                        stats -> pane.show(() -> DesignCharts.convergence(stats)),
                        () -> pane.showNothing(Words.say("designPage.convergence.empty")));
    }

    private static Node notes(Workbench workbench) {
        Label text = Widgets.paragraph("", "small", "muted");
        Card card = new Card(Words.say("designPage.notes"), text);
        Live.watch(
                card,
                () -> {
                    text.setText(workbench.project().get().notes());
                    Widgets.show(card, !text.getText().isBlank());
                },
                workbench.project());
        return card;
    }
}
