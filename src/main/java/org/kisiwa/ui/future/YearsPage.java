package org.kisiwa.ui.future;

import static org.kisiwa.ui.text.Words.say;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.FutureCharts;
import org.kisiwa.data.WeatherRecord;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.InputSection;
import org.kisiwa.plant.Components;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.YearFigure;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.Presence;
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
        Table<List<Object>> table = new Table<>("years", 25);
        Widgets.paleWhile(workbench.liveResult().late(), summary, table);
        Function<YearFigure, ChartCard> chart = figure ->
                ChartCard.following(services, say("yearsPage.chart.title", figure), CHART_HEIGHT, (pane, analysis) -> {
                    if (figure.shown(analysis.result()).stream().anyMatch(Double::isFinite)) {
                        pane.show(() -> FutureCharts.byYear(figure, analysis.result()));
                    } else {
                        pane.showNothing(say("yearsPage.chart.empty"));
                    }
                });
        VBox results = Widgets.column(
                new Card(say("yearsPage.summary.title"), summary, Widgets.note(say("yearsPage.summary.note"))),
                Widgets.columns(chart.apply(YearFigure.DPSP), chart.apply(YearFigure.RENEWABLE_SHARE)),
                Widgets.columns(chart.apply(YearFigure.FUEL), chart.apply(YearFigure.BATTERY_HEALTH)),
                table.inCard(say("yearsPage.table")));
        FlagInput everyYear = LifetimeInputs.EVERY_YEAR;
        Runnable switchOn =
                () -> workbench.edit(Words.of(everyYear.label()), scenario -> scenario.with(everyYear, true));
        Button simulate = Widgets.button(say("yearsPage.simulate"), Feather.PLAY, switchOn, "accent");
        simulate.setId("simulate-years");
        EmptyState empty = Widgets.grow(new EmptyState(Feather.CALENDAR, say("yearsPage.empty"), simulate));
        Card growth = new Card(say("yearsPage.growth"), Form.ofPlant(workbench, Inputs.in(InputSection.YEARS)));
        Card secondStage = new Card(
                say("yearsPage.secondStage.title"),
                Form.ofPlant(workbench, Inputs.in(InputSection.SECOND_STAGE)),
                Widgets.note(say("yearsPage.secondStage.note")));
        Card weather = new Card(say("yearsPage.weather"), weatherForm(workbench));
        VBox ofProject = Widgets.column(empty, results);
        TwoViews views = new TwoViews(
                "years-views",
                say("yearsPage.view.project"),
                () -> ofProject,
                say("yearsPage.view.weather"),
                () -> WeatherYearsView.create(services));
        Node page = Widgets.page(Widgets.sideBySide(380, Widgets.column(growth, weather, secondStage), views));
        Live.on(page, workbench.scenario()).watch(() -> {
            boolean hasRecord = WeatherRecord.isIn(workbench.shownScenario().data());
            Widgets.show(weather, hasRecord);
            views.offerSecond(hasRecord);
        });
        Live.on(ofProject, workbench.analysis(), workbench.scenario()).watch(() -> {
            Optional<Analysis> analysis = workbench
                    .latestAnalysis()
                    .filter(found -> !found.result().years().isEmpty());
            Widgets.show(results, analysis.isPresent());
            Widgets.show(empty, analysis.isEmpty() && !workbench.settings().get(everyYear));
            analysis.ifPresent(found -> {
                summary.setText(Words.of(YearFigure.describe(found)));
                Table.display(table, YearFigure.table(found));
            });
        });
        return page;
    }

    /** P90 rests on the spreads, so they can be edited beside it. */
    private static Form weatherForm(Workbench workbench) {
        Form form = new Form(workbench, Presence::shows).add(List.of(WeatherInputs.REAL_YEARS));
        Components.SOURCES.forEach(source -> form.add(say("yearsPage.spread", source), source.spread));
        return form;
    }
}
