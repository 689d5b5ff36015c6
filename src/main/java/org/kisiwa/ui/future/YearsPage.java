package org.kisiwa.ui.future;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.FutureCharts;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.InputSection;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.text.DataTable;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.EmptyState;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Growth, wear and a second stage, and how the shown design fares year by year. */
public final class YearsPage {
    private static final double CHART_HEIGHT = 235;

    private YearsPage() {}

    public static Node create(WindowServices services) {
        Workbench workbench = services.workbench();
        Label summary = Widgets.named("years-summary", Widgets.paragraph(""));
        Table<List<Object>> table = Widgets.named("years", new Table<List<Object>>(25));
        Stream.of(summary, table)
                .forEach(node -> Widgets.paleWhile(workbench.liveResult().late(), node));
        Function<YearFigure, ChartCard> chart = figure -> ChartCard.following(
                services, Words.say("yearsPage.chart.title", figure), CHART_HEIGHT, (pane, analysis) -> {
                    if (figure.shown(analysis.result()).stream().anyMatch(Double::isFinite)) {
                        pane.show(() -> FutureCharts.byYear(figure, analysis.result()));
                    } else {
                        pane.showNothing(Words.say("yearsPage.chart.empty"));
                    }
                });
        VBox results = Widgets.column(
                new Card(
                        Words.say("yearsPage.summary.title"),
                        summary,
                        Widgets.paragraph(Words.say("yearsPage.summary.note"), "small", "muted")),
                Widgets.columns(chart.apply(YearFigure.DPSP), chart.apply(YearFigure.RENEWABLE_SHARE)),
                Widgets.columns(chart.apply(YearFigure.FUEL), chart.apply(YearFigure.BATTERY_HEALTH)),
                new Card(Words.say("yearsPage.table"), table).withTools(table.copyButton()));
        EmptyState empty = Widgets.grow(new EmptyState(
                Feather.CALENDAR,
                Widgets.named(
                        "simulate-years",
                        Widgets.button(
                                Words.say("yearsPage.simulate"),
                                Feather.PLAY,
                                () -> workbench.edit(
                                        Words.of(LifetimeInputs.EVERY_YEAR.label()),
                                        scenario -> scenario.with(LifetimeInputs.EVERY_YEAR, true)),
                                "accent"))));
        empty.say(Words.say("yearsPage.empty"));
        Node page = Widgets.page(Widgets.sideBySide(
                380,
                Widgets.column(
                        new Card(Words.say("yearsPage.growth"), Form.of(workbench, Inputs.in(InputSection.YEARS))),
                        new Card(
                                Words.say("yearsPage.secondStage.title"),
                                Form.of(workbench, Inputs.in(InputSection.SECOND_STAGE)),
                                Widgets.paragraph(Words.say("yearsPage.secondStage.note"), "small", "muted"))),
                Widgets.column(empty, results)));
        Live.watch(
                page,
                () -> {
                    Optional<Result> result = workbench
                            .analysis()
                            .getValue()
                            .map(Analysis::result)
                            .filter(found -> !found.years().isEmpty());
                    Widgets.show(results, result.isPresent());
                    Widgets.show(
                            empty, result.isEmpty() && !workbench.settings().get(LifetimeInputs.EVERY_YEAR));
                    result.ifPresent(found -> {
                        summary.setText(Words.of(YearFigure.describe(found)));
                        DataTable years = YearFigure.table(found);
                        table.display(Table.columnsOf(years, -1), years.rows());
                    });
                },
                workbench.analysis(),
                workbench.scenario());
        return page;
    }
}
