package org.kisiwa.ui.chart;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kisiwa.chart.DesignCharts;
import org.kisiwa.chart.Figure;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.result.Analysis;
import org.kisiwa.ui.platform.WindowServices;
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
        Widgets.paleWhile(services.workbench().liveResult().late(), card.pane);
        ObservableValue<Optional<Analysis>> analysis = services.workbench().analysis();
        Live.watch(
                card,
                () -> analysis.getValue()
                        .ifPresentOrElse(found -> draw.accept(card.pane, found), () -> card.pane.showNothing("")),
                Stream.concat(Stream.of(analysis), Arrays.stream(more)).toArray(ObservableValue<?>[]::new));
        return card;
    }

    public static ChartCard of(
            WindowServices services, String title, double height, Function<Analysis, Figure> figure) {
        return following(services, title, height, (pane, analysis) -> pane.show(() -> figure.apply(analysis)));
    }

    /** The shown design's radar, which says what its shares are of. */
    public static ChartCard goals(WindowServices services, double height) {
        ChartCard card = of(
                services, Words.say("widget.goals.title"), height, analysis -> DesignCharts.radar(analysis.result()));
        Label key = Widgets.paragraph("", "small", "muted");
        Live.watch(
                key,
                () -> key.setText(Words.say(
                        services.workbench().settings().get(LifetimeInputs.EVERY_YEAR)
                                ? "widget.goals.keyForEveryYear"
                                : "widget.goals.key")),
                services.workbench().scenario());
        card.getChildren().add(key);
        return card;
    }

    public ChartPane pane() {
        return pane;
    }
}
