package org.kisiwa.ui.future;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.FutureCharts;
import org.kisiwa.data.WeatherRecord;
import org.kisiwa.study.YieldStudy;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.BackgroundResult;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.WarningList;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;

/** The shown design's P50 and P90 yields, and how it fares in each year of the weather record. */
final class WeatherYearsView {
    private static final double CHART_HEIGHT = 215;

    private WeatherYearsView() {}

    static Region create(WindowServices services) {
        Workbench workbench = services.workbench();
        BackgroundResult<YieldStudy> study =
                workbench.newResult(services.background().slowLatest());
        Label summary = Widgets.named("weather-summary", Widgets.paragraph(""));
        Label definitions = Widgets.note("");
        VBox warnings = Widgets.named("weather-warnings", new VBox(4));
        Table<List<Object>> yields = new Table<>("yields", 4);
        Table<List<Object>> years = new Table<>("weather-years", 25);
        ChartCard yieldChart = new ChartCard(services, Words.say("chart.yieldByWeather"), CHART_HEIGHT);
        ChartCard unmetChart = new ChartCard(services, Words.say("chart.unmetByWeather"), CHART_HEIGHT);
        Card figures = new Card("", summary, warnings, yields, definitions).withTools(yields.copyButton());
        VBox view = Widgets.column(
                figures, Widgets.columns(yieldChart, unmetChart), years.inCard(Words.say("yearsPage.table")));
        Widgets.paleWhile(study.late(), view);

        Live.on(view, workbench.scenario())
                .watch(() -> study.requestFor(
                        Optional.of(workbench.shownScenario()).filter(shown -> WeatherRecord.isIn(shown.data())),
                        shown -> () -> YieldStudy.of(shown)));
        Live.on(view, study.value(), study.problem()).watch(() -> {
            Optional<YieldStudy> found = study.value().get();
            summary.setText(found.map(each -> Words.of(each.describe()))
                    .orElse(study.problem().get()));
            view.getChildren().stream().skip(1).forEach(node -> Widgets.show(node, found.isPresent()));
            Stream.of(warnings, definitions).forEach(node -> Widgets.show(node, found.isPresent()));
            Widgets.show(yields, found.filter(each -> !each.yields().isEmpty()).isPresent());
            found.ifPresent(each -> {
                figures.setTitle(Words.say(
                        "yield.title",
                        WeatherRecord.of(each.basis().data()).orElseThrow().span()));
                warnings.getChildren().setAll(WarningList.lines(each.warnings()));
                definitions.setText(Words.of(each.definitions()));
                Table.display(yields, each.yieldTable());
                Table.display(years, each.yearTable());
                yieldChart
                        .pane()
                        .show(
                                found.filter(any -> !each.yields().isEmpty()),
                                FutureCharts::yieldByWeather,
                                Words.say("yearsPage.chart.empty"));
                unmetChart.pane().show(() -> FutureCharts.unmetByWeather(each));
            });
        });
        return view;
    }
}
