package org.kisiwa.ui.goals;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.ConfidenceChart;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.sizing.Chance;
import org.kisiwa.study.ConfidenceCost;
import org.kisiwa.study.StudyContext;
import org.kisiwa.text.Message;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.BackgroundResult;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.JobButton;
import org.kisiwa.ui.study.OnDemand;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** How often the shown design keeps its limits, and what each step of confidence costs. */
final class ConfidenceCards {
    private static final double CHART_HEIGHT = 190;
    private static final PseudoClass FALLS_SHORT = PseudoClass.getPseudoClass("falls-short");

    private ConfidenceCards() {}

    /** For under the limits. It shows only while a confidence is asked for, since it takes a thousand futures after each edit. */
    static Node chance(WindowServices services) {
        Workbench workbench = services.workbench();
        Label sentence = Widgets.named("confidence-chance", Widgets.paragraph(""));
        BackgroundResult<Message> chance =
                workbench.newResult(services.background().slowLatest());
        AtomicReference<Optional<Analysis>> wanted = new AtomicReference<>(Optional.empty());
        VBox box = new VBox(sentence);
        Widgets.paleWhile(chance.late(), sentence);
        Live.on(box, workbench.analysis()).watch(() -> {
            Optional<Analysis> shown = workbench
                    .latestAnalysis()
                    .filter(found ->
                            found.settings().get(SearchInputs.CONFIDENCE).isPresent());
            wanted.set(shown);
            chance.requestFor(shown, analysis -> () -> {
                // A newer edit stops the work on this one.
                StudyContext context = services.background().quietContext(() -> shown.equals(wanted.get()));
                Chance found = context.chanceIfAsked(analysis.scenario()).orElseThrow();
                return found.warnings(analysis.result()).stream()
                        .findFirst()
                        .orElseGet(() -> found.describe(analysis.result()));
            });
        });
        Live.on(box, chance.value(), chance.pending()).watch(() -> {
            Optional<Message> known = chance.value().get();
            sentence.pseudoClassStateChanged(
                    FALLS_SHORT,
                    known.filter(message -> message.severity() == Message.Severity.WARNING)
                            .isPresent());
            Widgets.show(sentence, known.isPresent() || chance.pending().get());
            sentence.setText(known.map(Words::of).orElse(Words.say("goalsPage.confidence.checking")));
        });
        return box;
    }

    static Node cost(WindowServices services) {
        Workbench workbench = services.workbench();
        String title = Words.say("chart.confidence");
        OnDemand<ConfidenceCost> study = new OnDemand<>(services, "confidence-notice", List.of(workbench.scenario()));
        Button run = JobButton.compact(services, "run-confidence", Words.say("goalsPage.confidence.run"), () -> {
            Scenario basis = workbench.selectedScenario();
            study.run(
                    title,
                    () -> ConfidenceCost.holdsFor(basis, workbench.selectedScenario()),
                    context -> ConfidenceCost.run(basis, context));
        });
        ChartPane chart = Widgets.named("confidence-chart", new ChartPane(services));
        chart.setMinHeight(CHART_HEIGHT);
        chart.setPrefHeight(CHART_HEIGHT);
        Node export = chart.exportButton();
        Label summary = Widgets.named("confidence-summary", Widgets.paragraph(""));
        Label empty = Widgets.note(Words.say("goalsPage.confidence.empty"));
        VBox results = new VBox(8, chart, summary);
        SimpleObjectProperty<Optional<ConfidenceCost>> shown = new SimpleObjectProperty<>(Optional.empty());
        study.show(empty, results, found -> {
            shown.set(Optional.of(found));
            Widgets.show(chart, !found.isFree() && !found.reached().isEmpty());
            chart.show(() -> ConfidenceChart.of(found));
        });
        export.visibleProperty().bind(results.visibleProperty().and(chart.visibleProperty()));
        export.managedProperty().bind(export.visibleProperty());
        Live.on(results, shown, workbench.scenario())
                .watch(() -> shown.get()
                        .ifPresent(found -> summary.setText(Words.of(found.describe(workbench.settings())))));
        return new Card(title, study.notice(), empty, results).withTools(run, export);
    }
}
