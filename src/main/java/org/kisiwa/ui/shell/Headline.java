package org.kisiwa.ui.shell;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.input.Conventions;
import org.kisiwa.result.Metric;
import org.kisiwa.ui.platform.WindowServices;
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
    Headline(WindowServices services) {
        Workbench workbench = services.workbench();
        FigureRow figures = new FigureRow(workbench)
                .add(
                        "headline-lcoe",
                        Words.say("window.headline.lcoe"),
                        analysis -> Words.say(
                                "window.headline.lcoeAndBaseline", Metric.BASELINE_LCOE.digits(analysis.result())),
                        analysis -> Words.of(Metric.LCOE.format(analysis.result())));
        for (Metric metric : List.of(Metric.CAPITAL, Metric.NPC, Metric.RENEWABLE_SHARE, Metric.DPSP, Metric.CO2_KG)) {
            figures.add(
                    "headline-" + metric.key(),
                    caption(metric, Shortfalls.NONE),
                    analysis -> caption(
                            metric.suitedTo(analysis.result().settings()),
                            analysis.result().totals().shortfalls()),
                    analysis -> Words.of(
                            metric.suitedTo(analysis.result().settings()).format(analysis.result())));
        }
        figures.setSpacing(24);
        setMinHeight(USE_PREF_SIZE);
        Button warnings = Widgets.named(
                "warnings", Widgets.button("", Feather.ALERT_TRIANGLE, () -> {}, "compact", "warning-chip"));
        Label updating = Widgets.named("updating", Widgets.label(Words.say("window.headline.updating"), "muted"));
        updating.setMinWidth(USE_PREF_SIZE);
        PopOver list = new PopOver();
        warnings.setOnAction(event -> showWarnings(list, warnings, workbench));
        Live.watch(
                this,
                () -> {
                    int count = workbench.warnings().size();
                    warnings.setText(Words.say("window.headline.warnings", count));
                    boolean late = workbench.liveResult().late().get();
                    Widgets.show(warnings, count > 0 && !late);
                    Widgets.show(updating, late);
                },
                workbench.analysis(),
                workbench.liveResult().late(),
                workbench.priceOfWeights(),
                workbench.lastSearch());

        Banner problem = Widgets.named(
                "problem",
                new Banner(
                        Banner.Tone.DANGER,
                        Widgets.button(Words.say("window.undo"), null, workbench::undo, "compact")));
        Banner published = Widgets.named("published", new Banner(Banner.Tone.WARNING));

        getChildren()
                .addAll(
                        Widgets.styled(Widgets.row(figures, Widgets.spacer(), updating, warnings), "headline"),
                        problem,
                        published);
        Live.watch(
                this,
                () -> {
                    Widgets.show(this, workbench.page().get() != PageId.START);
                    problem.say(workbench.liveResult().problem().get());
                    published.say(workbench.settings().isPublished() ? Words.of(Conventions.PUBLISHED_NOTICE) : "");
                },
                workbench.page(),
                workbench.liveResult().problem(),
                workbench.scenario());
    }

    private static String caption(Metric metric, Shortfalls shortfalls) {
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
        VBox content = Widgets.styled(
                new VBox(8, workbench.warnings().stream().map(WarningList::line).toArray(Node[]::new)),
                "warning-popup");
        content.setPrefWidth(420);
        popOver.setContentNode(content);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setArrowLocation(PopOver.ArrowLocation.TOP_RIGHT);
        popOver.show(anchor);
    }
}
