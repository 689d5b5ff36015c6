package org.kisiwa.ui.shell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.input.Conventions;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.FigureRow;
import org.kisiwa.ui.study.WarningList;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The figures that matter most, over every page, with any notice that must stand beside them. */
final class Headline extends VBox {
    Headline(Workbench workbench) {
        setMinHeight(USE_PREF_SIZE);
        Button warnings = Widgets.button("", Feather.ALERT_TRIANGLE, () -> {}, "compact", "warning-chip");
        warnings.setId("warnings");
        Label updating = Widgets.named("updating", Widgets.label(Words.say("window.headline.updating"), "muted"));
        updating.setMinWidth(USE_PREF_SIZE);
        PopOver list = new PopOver();
        warnings.setOnAction(event -> showWarnings(list, warnings, workbench));
        ObservableValue<Boolean> late = workbench.liveResult().late();
        Live.on(this, workbench.analysis(), late, workbench.priceOfWeights(), workbench.lastSearch())
                .watch(() -> {
                    int count = workbench.warnings().size();
                    warnings.setText(Words.say("window.headline.warnings", count));
                    Widgets.show(warnings, count > 0 && !late.getValue());
                    Widgets.show(updating, late.getValue());
                });

        Button undo = Widgets.compactButton(Words.say("window.undo"), workbench::undo);
        Banner problem = Widgets.named("problem", new Banner(Banner.Tone.DANGER, undo));
        Banner published = Widgets.named("published", new Banner(Banner.Tone.WARNING));

        HBox line = Widgets.row(figures(workbench), Widgets.spacer(), updating, warnings);
        getChildren().addAll(Widgets.styled(line, "headline"), problem, published);
        Live.on(this, workbench.page(), workbench.liveResult().problem(), workbench.scenario())
                .watch(() -> {
                    Widgets.show(this, workbench.page().get() != PageId.START);
                    problem.say(workbench.liveResult().problem().get());
                    published.say(workbench.settings().isPublished() ? Words.of(Conventions.PUBLISHED_NOTICE) : "");
                });
    }

    /** Once there is a project around the plant, its two figures come first, and two of the plant's make room. */
    private static Node figures(Workbench workbench) {
        FigureRow figures = new FigureRow(workbench);
        figures.setSpacing(24);
        Map<Metric, Node> shown = new HashMap<>();
        for (Metric metric : List.of(
                Metric.PROJECT_LCOE,
                Metric.PER_CONNECTION,
                Metric.LCOE,
                Metric.CAPITAL,
                Metric.NPC,
                Metric.RENEWABLE_SHARE,
                Metric.DPSP,
                Metric.CO2_KG)) {
            shown.put(
                    metric,
                    figures.addOfResult(
                            "headline-" + metric.key(),
                            Words.of(metric),
                            result -> caption(metric.suitedTo(result.settings()), result),
                            result ->
                                    Words.of(metric.suitedTo(result.settings()).format(result))));
        }
        Live.on(figures, workbench.analysis()).watch(() -> {
            Optional<Result> project =
                    workbench.latestResult().filter(result -> Accounts.goBeyondPlant(result.settings()));
            shown.forEach((metric, node) -> Widgets.show(
                    node,
                    Metric.OF_PROJECT.contains(metric)
                            ? project.filter(result -> Double.isFinite(metric.of(result)))
                                    .isPresent()
                            : project.isEmpty() || (metric != Metric.NPC && metric != Metric.CO2_KG)));
        });
        return figures;
    }

    private static String caption(Metric metric, Result result) {
        Shortfalls shortfalls = result.shortfalls();
        boolean project = Accounts.goBeyondPlant(result.settings());
        if (metric == Metric.LCOE) {
            return Words.say(
                    project ? "window.headline.plantAndBaseline" : "window.headline.lcoeAndBaseline",
                    Metric.BASELINE_LCOE.digits(result));
        }
        if (metric == Metric.CAPITAL && project) {
            return Words.say("window.headline.plantCapital");
        }
        if (shortfalls.any() && (metric == Metric.DPSP || metric == Metric.WORST_DPSP)) {
            return Words.say(
                    metric == Metric.DPSP ? "window.headline.unmet" : "window.headline.unmetAtWorst",
                    shortfalls.hours(),
                    shortfalls.days(),
                    shortfalls.longestHours());
        }
        if (metric == Metric.RENEWABLE_SHARE) {
            return Words.say("window.headline.renewableShare");
        }
        return metric == Metric.WORST_DPSP ? Words.say("window.headline.worstYear") : Words.of(metric);
    }

    private static void showWarnings(PopOver popOver, Node anchor, Workbench workbench) {
        VBox content = Widgets.styled(new VBox(8), "warning-popup");
        content.getChildren().setAll(WarningList.lines(workbench.warnings()));
        content.setPrefWidth(420);
        popOver.setContentNode(content);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setArrowLocation(PopOver.ArrowLocation.TOP_RIGHT);
        popOver.show(anchor);
    }
}
