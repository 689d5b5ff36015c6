package org.kisiwa.ui.tradeoffs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.Scatter;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.study.Outcome;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Chooser;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Widgets;

/** The designs as two large scatters, of cost against renewable share and against unmet load at first, or as the matrix of all pairs of goals. A click picks the nearest design. */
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

    private final CheckBox zoom = Widgets.named("near-front", new CheckBox(Words.say("tradeOffsPage.scatter.zoom")));
    private final CheckBox coloured = new CheckBox(Words.say("tradeOffsPage.scatter.colour"));
    private final Chooser<Metric> shade;

    ScatterViews(WindowServices services, ObservableValue<Optional<Front>> front, Consumer<Outcome> onPick) {
        super(8);
        this.services = services;
        this.front = front;
        this.onPick = onPick;
        zoom.setSelected(true);
        zoom.disableProperty().bind(trend.selectedProperty());
        shade = chooser(Metric.CAPITAL, any -> {});
        shade.disableProperty().bind(coloured.selectedProperty().not());
        Node pair = Widgets.grow(Widgets.columns(large("first", Metric.RENEWABLE_SHARE), large("second", Metric.DPSP)));
        Node matrix = matrix();
        Segments<Boolean> mode = Segments.ofTwo(
                Words.say("tradeOffsPage.scatter.two"),
                Words.say("tradeOffsPage.scatter.allPairs"),
                all -> getChildren().set(1, all ? matrix : pair));
        mode.display(false);
        Node colour = Widgets.row(4, coloured, shade);
        colour.visibleProperty().bind(pair.parentProperty().isNotNull());
        Label hint = Widgets.hint(Words.say("tradeOffsPage.scatter.hint"));
        getChildren().addAll(Widgets.row(12, mode, zoom, trend, colour), pair, hint);
    }

    private Region large(String id, Metric x) {
        ChartPane pane = Widgets.named(id + "-scatter", Widgets.grow(new ChartPane(services)));
        SimpleBooleanProperty chosen = new SimpleBooleanProperty();
        Chooser<Metric> across = chooser(x, any -> chosen.set(true));
        // Where a generator carries the whole village, no design leaves load unmet, and that chart would be blank.
        Live.on(across, front)
                .watch(() -> front.getValue()
                        .filter(any -> !chosen.get())
                        .ifPresent(now -> across.display(now.varies(x) ? x : Metric.CAPITAL)));
        Chooser<Metric> up = chooser(Metric.LCOE, any -> {});
        Label ends = Widgets.named(id + "-ends", Widgets.paragraph("", "small"));
        Live.on(pane, front, chosen, trend.selectedProperty(), zoom.selectedProperty(), coloured.selectedProperty())
                .and(Stream.of(up, across, shade).map(Chooser::valueProperty).toList())
                .watch(() -> front.getValue().ifPresent(now -> {
                    // A list has no value for a moment while its items are replaced.
                    if (Stream.of(up, across, shade).allMatch(each -> each.getValue() != null)) {
                        Optional<Metric> color =
                                Optional.of(now.suited(shade.getValue())).filter(any -> coloured.isSelected());
                        Scatter scatter = scatter(now, across.getValue(), up.getValue(), color);
                        draw(pane, scatter, true);
                        Metric asked = now.suited(x);
                        Text same = Message.of(
                                        "chart.everyDesign",
                                        asked,
                                        asked.format(now.all().get(0).result()))
                                .onlyIf(!chosen.get() && !now.varies(x));
                        ends.setText(Words.of(Text.join(
                                " ",
                                Stream.concat(Stream.of(same), scatter.front().describe().stream())
                                        .toList())));
                    }
                }));
        Label against = Widgets.hint(Words.say("tradeOffsPage.scatter.xAxis"));
        against.setMinWidth(USE_PREF_SIZE);
        HBox header = Widgets.row(4, up, against, across, Widgets.spacer(), pane.exportButton());
        VBox card = Widgets.styled(new VBox(header, ends, pane), "panel");
        card.setMinHeight(HEIGHT);
        return card;
    }

    /** It offers no size of a part that none of the designs has. */
    private Chooser<Metric> chooser(Metric first, Consumer<Metric> onChoice) {
        Chooser<Metric> chooser = Widgets.chooser(FIGURES, each -> Words.of(each.shortLabel()), onChoice);
        chooser.display(first);
        ObservableValue<List<Metric>> offered =
                front.map(now -> now.map(ScatterViews::figuresOf).orElse(FIGURES));
        Live.on(chooser, offered)
                .watch(() -> chooser.display(
                        offered.getValue(),
                        offered.getValue().contains(chooser.getValue()) ? chooser.getValue() : Metric.LCOE));
        return Widgets.styled(chooser, "slim");
    }

    private Node matrix() {
        VBox rows = Widgets.styled(Widgets.grow(new VBox()), "panel");
        rows.setMinHeight(1.4 * HEIGHT);
        ObservableValue<List<Goal>> goals =
                front.map(now -> now.map(Front::goals).orElse(List.of()));
        SimpleObjectProperty<List<Goal>> built = new SimpleObjectProperty<>(List.of());
        Map<ChartPane, List<Metric>> panes = new LinkedHashMap<>();
        Live.on(rows, front, trend.selectedProperty(), zoom.selectedProperty()).watch(() -> {
            if (!goals.getValue().equals(built.get())) {
                built.set(goals.getValue());
                panes.clear();
                for (Goal x : built.get()) {
                    built.get().stream()
                            .filter(y -> y.compareTo(x) > 0)
                            .forEach(y -> panes.put(new ChartPane(services), List.of(x.metric(), y.metric())));
                }
                rows.getChildren().setAll(inRows(List.copyOf(panes.keySet())));
            }
            front.getValue()
                    .ifPresent(now -> panes.forEach((pane, metrics) ->
                            draw(pane, scatter(now, metrics.get(0), metrics.get(1), Optional.empty()), false)));
        });
        return rows;
    }

    /** Rows of equal length, the last one filled up with blanks. */
    private static List<Node> inRows(List<ChartPane> panes) {
        int across = panes.size() > 6 ? 4 : Math.min(3, panes.size());
        List<Node> rows = new ArrayList<>();
        for (int first = 0; first < panes.size(); first += across) {
            Region[] cells = IntStream.range(first, first + across)
                    .mapToObj(i -> i < panes.size() ? panes.get(i) : new Region())
                    .toArray(Region[]::new);
            rows.add(Widgets.grow(Widgets.columns(cells)));
        }
        return rows;
    }

    private Scatter scatter(Front now, Metric x, Metric y, Optional<Metric> color) {
        Scatter whole = now.scatter(now.suited(x), now.suited(y), color, trend.isSelected());
        // A trend is that of all the designs.
        return zoom.isSelected() && !trend.isSelected() ? whole.nearFront() : whole;
    }

    private void draw(ChartPane pane, Scatter scatter, boolean legend) {
        pane.show(() -> scatter.figure(legend));
        pane.setOnPick(
                scatter.kept(),
                each -> scatter.x().shown(each.result()),
                each -> scatter.y().shown(each.result()),
                onPick);
    }

    private static List<Metric> figuresOf(Front shown) {
        return FIGURES.stream()
                .filter(figure -> shown.all().stream().anyMatch(row -> figure.appliesTo(row.result())))
                .toList();
    }
}
