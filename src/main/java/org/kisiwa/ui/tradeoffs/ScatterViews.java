package org.kisiwa.ui.tradeoffs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.Scatter;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.study.Outcome;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Chooser;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Widgets;

/** The front as two large scatters, or as the matrix of all pairs of goals. A click picks the nearest design. */
final class ScatterViews extends VBox {
    private static final double HEIGHT = 350;
    private static final List<Metric> FIGURES = Stream.concat(
                    Stream.of(
                            Metric.LCOE,
                            Metric.CAPITAL,
                            Metric.NPC,
                            Metric.EMISSIONS_KG,
                            Metric.DPSP,
                            Metric.REPG,
                            Metric.REF,
                            Metric.RENEWABLE_SHARE),
                    Metric.sizesAnd().stream())
            .toList();

    private final WindowServices services;
    private final ObservableValue<Optional<Front>> front;
    private final Consumer<Outcome> onPick;
    private final CheckBox trend = new CheckBox(Words.say("tradeOffsPage.scatter.trend"));

    ScatterViews(WindowServices services, ObservableValue<Optional<Front>> front, Consumer<Outcome> onPick) {
        super(8);
        this.services = services;
        this.front = front;
        this.onPick = onPick;
        Node pair = Widgets.grow(Widgets.columns(
                large("first", Metric.LCOE, Metric.EMISSIONS_KG, Metric.CAPITAL),
                large(
                        "second",
                        Metric.ofSize(Equipment.PV.size()),
                        Metric.BATTERY_KWH,
                        Metric.ofSize(Equipment.WIND.size()))));
        Node matrix = matrix();
        Segments<Boolean> mode = new Segments<>(
                List.of(false, true),
                all -> Words.say(all ? "tradeOffsPage.scatter.allPairs" : "tradeOffsPage.scatter.two"),
                all -> getChildren().set(1, all ? matrix : pair));
        mode.display(false);
        getChildren()
                .addAll(
                        Widgets.row(
                                mode,
                                trend,
                                Widgets.spacer(),
                                Widgets.label(Words.say("tradeOffsPage.scatter.hint"), "small", "muted")),
                        pair);
    }

    private Region large(String id, Metric x, Metric y, Metric color) {
        ChartPane pane = Widgets.named(id + "-scatter", Widgets.grow(new ChartPane(services)));
        List<Chooser<Metric>> choosers = Stream.of(y, x, color)
                .map(metric -> {
                    Chooser<Metric> chooser = Widgets.styled(
                            Widgets.chooser(FIGURES, each -> Words.of(each.shortLabel()), chosen -> {}), "slim");
                    chooser.display(metric);
                    return chooser;
                })
                .toList();
        Live.watch(
                pane,
                () -> draw(
                        pane,
                        choosers.get(1).getValue(),
                        choosers.get(0).getValue(),
                        Optional.of(choosers.get(2).getValue())),
                front,
                trend.selectedProperty(),
                choosers.get(0).valueProperty(),
                choosers.get(1).valueProperty(),
                choosers.get(2).valueProperty());
        HBox header = Widgets.row(
                choosers.get(0),
                Widgets.label(Words.say("tradeOffsPage.scatter.xAxis"), "small", "muted"),
                choosers.get(1),
                Widgets.label(Words.say("tradeOffsPage.scatter.colour"), "small", "muted"),
                choosers.get(2),
                Widgets.spacer(),
                pane.exportButton());
        header.setSpacing(4);
        header.getChildren()
                .filtered(Label.class::isInstance)
                .forEach(label -> ((Label) label).setMinWidth(USE_PREF_SIZE));
        VBox card = Widgets.styled(new VBox(header, pane), "panel");
        card.setMinHeight(HEIGHT);
        return card;
    }

    private Node matrix() {
        VBox rows = Widgets.styled(Widgets.grow(new VBox()), "panel");
        rows.setMinHeight(1.4 * HEIGHT);
        ObservableValue<List<Goal>> goals =
                front.map(now -> now.map(Front::goals).orElse(List.of()));
        SimpleObjectProperty<List<Goal>> built = new SimpleObjectProperty<>(List.of());
        Map<ChartPane, List<Metric>> panes = new LinkedHashMap<>();
        Live.watch(
                rows,
                () -> {
                    if (!goals.getValue().equals(built.get())) {
                        built.set(goals.getValue());
                        panes.clear();
                        built.get()
                                .forEach(x -> built.get().stream()
                                        .filter(y -> y.compareTo(x) > 0)
                                        .forEach(y ->
                                                panes.put(new ChartPane(services), List.of(x.metric(), y.metric()))));
                        List<ChartPane> all = List.copyOf(panes.keySet());
                        int across = all.size() > 6 ? 4 : Math.min(3, all.size());
                        rows.getChildren()
                                .setAll(IntStream.iterate(0, first -> first < all.size(), first -> first + across)
                                        .mapToObj(first ->
                                                Widgets.grow(Widgets.columns(IntStream.range(first, first + across)
                                                        .mapToObj(i -> i < all.size() ? all.get(i) : new Region())
                                                        .toArray(Region[]::new))))
                                        .toList());
                    }
                    panes.forEach((pane, metrics) -> draw(pane, metrics.get(0), metrics.get(1), Optional.empty()));
                },
                front,
                trend.selectedProperty());
        return rows;
    }

    private void draw(ChartPane pane, Metric x, Metric y, Optional<Metric> color) {
        front.getValue().ifPresent(now -> {
            Scatter scatter = now.scatter(x, y, color, trend.isSelected());
            pane.show(() -> scatter.figure(color.isPresent()));
            pane.setOnPick(now.kept(), each -> x.shown(each.result()), each -> y.shown(each.result()), onPick);
        });
    }
}
