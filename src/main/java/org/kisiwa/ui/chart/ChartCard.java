package org.kisiwa.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kisiwa.chart.DesignCharts;
import org.kisiwa.chart.Figure;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.sizing.PriceOfWeights;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** A chart under its title, with the menu that exports it. */
public final class ChartCard extends Card {
    private final ChartPane pane;

    /** {@code title} stands until the first chart brings its own. */
    public ChartCard(WindowServices services, String title, double height, Node... tools) {
        super(title);
        pane = Widgets.grow(new ChartPane(services));
        pane.title().addListener((property, before, after) -> setTitle(after));
        getChildren().add(pane);
        withTools(tools).withTools(pane.exportButton());
        setMinHeight(height);
        setPrefHeight(height);
    }

    /** A card that follows the shown design. */
    public static ChartCard following(
            WindowServices services,
            String title,
            double height,
            BiConsumer<ChartPane, Analysis> draw,
            ObservableValue<?>... more) {
        ChartCard card = new ChartCard(services, title, height);
        Workbench workbench = services.workbench();
        Widgets.paleWhile(workbench.liveResult().late(), card.pane);
        Live.on(card, workbench.analysis()).and(List.of(more)).watch(() -> {
            Optional<Analysis> analysis = workbench.latestAnalysis();
            analysis.ifPresentOrElse(found -> draw.accept(card.pane, found), () -> card.pane.showNothing(""));
        });
        return card;
    }

    public static ChartCard of(
            WindowServices services, String title, double height, Function<Analysis, Figure> figure) {
        return following(services, title, height, (pane, analysis) -> pane.show(() -> figure.apply(analysis)));
    }

    public static ChartCard ofResult(
            WindowServices services, String title, double height, Function<Result, Figure> figure) {
        return of(services, title, height, analysis -> figure.apply(analysis.result()));
    }

    /** The shown design's radar, beside a generator alone and the cheapest design that the last search found. */
    public static ChartCard goals(WindowServices services, double height) {
        ObservableValue<Optional<PriceOfWeights>> price = services.workbench().priceOfWeights();
        ChartCard card = following(
                services,
                Words.say("widget.goals.title"),
                height,
                (pane, analysis) -> {
                    Optional<Result> cheapest = price.getValue()
                            .map(PriceOfWeights::cheapest)
                            .filter(found -> found.scenario().posesSameProblem(analysis.scenario()))
                            .map(Analysis::result);
                    pane.show(() -> DesignCharts.radar(analysis.result(), cheapest));
                },
                price);
        Label key = Widgets.note("");
        Live.on(key, services.workbench().scenario()).watch(() -> {
            boolean everyYear = services.workbench().settings().get(LifetimeInputs.EVERY_YEAR);
            key.setText(Words.say(everyYear ? "widget.goals.keyForEveryYear" : "widget.goals.key"));
        });
        card.getChildren().add(key);
        return card;
    }

    public ChartPane pane() {
        return pane;
    }
}
