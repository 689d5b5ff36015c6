package org.kisiwa.ui.design;

import static org.kisiwa.ui.text.Words.say;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleExpression;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.DesignCharts;
import org.kisiwa.chart.Symbol;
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
        Card sizes = new Card(say("designPage.sizes"));
        Symbol.PARTS_IN_ORDER.forEach(part -> sizes.getChildren().add(new SizeControl(workbench, part.size())));
        VBox side = Widgets.column(
                sizes,
                ChartCard.goals(services, 340),
                new Card(say("designPage.warnings"), new WarningList(workbench)),
                notes(workbench));

        DispatchCard dispatch = new DispatchCard(services);
        HBox summaries = Widgets.columns(
                ChartCard.ofResult(services, say("designPage.costsByPart"), CHART_HEIGHT, DesignCharts::costsByPart),
                ChartCard.of(services, say("designPage.monthlyEnergy"), CHART_HEIGHT, DesignCharts::monthlyEnergy),
                ChartCard.following(services, say("designPage.charge.title"), CHART_HEIGHT, DesignPage::chargeMap));
        ChartCard convergence = ChartCard.following(
                services,
                say("designPage.convergence.title"),
                CHART_HEIGHT + 30,
                (pane, analysis) ->
                        convergence(pane, analysis, workbench.lastSearch().get()),
                workbench.lastSearch());
        ChartCard breakEven =
                ChartCard.ofResult(services, say("designPage.breakEven"), CHART_HEIGHT + 30, DesignCharts::breakEven);
        VBox main = Widgets.column(
                dispatch, summaries, Widgets.columns(convergence, breakEven), new FigureTables(workbench));
        ScrollPane page = Widgets.page(Widgets.sideBySide(SIDE_WIDTH, side, main));
        // The dispatch and the first row of small charts share the first screen.
        DoubleExpression summaryHeight =
                Bindings.max(CHART_HEIGHT, page.heightProperty().multiply(0.3));
        DoubleExpression rest = page.heightProperty().subtract(summaryHeight).subtract(3 * Widgets.GAP);
        summaries.minHeightProperty().bind(summaryHeight);
        dispatch.minHeightProperty().bind(Bindings.max(350, rest));
        return page;
    }

    private static void chargeMap(ChartPane pane, Analysis analysis) {
        if (analysis.result().design().batteryKwh() > 0) {
            pane.show(() -> DesignCharts.chargeMap(analysis));
        } else {
            pane.showNothing(say("designPage.charge.noBattery"));
        }
    }

    private static void convergence(ChartPane pane, Analysis analysis, Optional<Optimum> lastSearch) {
        Optional<Optimum> current = lastSearch
                .filter(Optimum::isFeasible)
                .filter(search -> search.analysis().scenario().posesSameProblem(analysis.scenario()));
        pane.show(current.map(Optimum::stats), DesignCharts::convergence, say("designPage.convergence.empty"));
    }

    private static Node notes(Workbench workbench) {
        Label text = Widgets.note("");
        Card card = new Card(say("designPage.notes"), text);
        Live.on(card, workbench.project()).watch(() -> {
            text.setText(Words.name(workbench.project().get().notes()));
            Widgets.show(card, !text.getText().isBlank());
        });
        return card;
    }
}
