package org.kisiwa.ui.climate;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.Figure;
import org.kisiwa.chart.SiteCharts;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.text.Amount;
import org.kisiwa.time.Series;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.Presence;
import org.kisiwa.ui.importer.ImportActions;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.FigureRow;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The site's place and weather, and what PV and turbines make of it. */
public final class ClimatePage {
    private static final double CHART_HEIGHT = 182;

    private ClimatePage() {}

    public static Node create(WindowServices services, ImportActions imports) {
        Workbench workbench = services.workbench();
        SimpleObjectProperty<Quantity> charted = new SimpleObjectProperty<>(Quantity.GHI);
        Segments<Quantity> choice = new Segments<>(Quantity.MONTHLY, Words::of, charted::set);
        choice.display(charted.get());
        RiverCard river = new RiverCard(services, imports);
        SourceList sources =
                new SourceList(workbench, quantity -> quantity != Quantity.LOAD && quantity != Quantity.RIVER_FLOW);
        Card monthly = new Card(Words.say("climatePage.monthly.title"), new MonthlyGrid(workbench), sources)
                .withTools(
                        Widgets.hint(Words.say("climatePage.monthly.hint")),
                        river.opener(),
                        Widgets.named(
                                "download-weather",
                                Widgets.compactButton(
                                        Words.say("climatePage.download"), Feather.DOWNLOAD_CLOUD, imports::download)),
                        Widgets.compactButton(Words.say("climatePage.import"), Feather.DOWNLOAD, imports::weather));
        Form corrections = new Form(workbench, Presence::shows)
                .add(Inputs.in(InputSection.WEATHER))
                .fold(Words.say("climatePage.synthesis"), Inputs.in(InputSection.SYNTHETIC_WEATHER));
        VBox side = Widgets.column(
                new Card(Words.say("climatePage.place"), Form.of(workbench, SiteInputs.ALL)),
                new Card(Words.say("climatePage.corrections"), corrections));
        ChartCard months = chart(services, charted, SiteCharts::monthly);
        ChartCard averageDay = chart(services, charted, SiteCharts::averageDay);
        ChartCard heatMap = chart(services, charted, SiteCharts::heatMap);
        ChartCard turbine = ChartCard.following(
                services, Words.say("climatePage.turbine.title"), CHART_HEIGHT, ClimatePage::turbine);
        VBox charts = Widgets.column(
                Widgets.row(choice, Widgets.spacer(), yields(workbench)),
                Widgets.grow(Widgets.columns(months, averageDay)),
                Widgets.grow(Widgets.columns(heatMap, turbine)));
        return Widgets.page(
                ElsewhereBanner.following(workbench),
                monthly,
                river.view(),
                Widgets.grow(Widgets.sideBySide(370, side, charts)));
    }

    private static Node yields(Workbench workbench) {
        Function<Analysis, String> pvYield = analysis ->
                Words.of(Amount.of(analysis.year().kwhPerKw(Equipment.PV)).with("kWh/kW"));
        Function<Analysis, String> windFactor = analysis ->
                Words.of(Amount.percent(analysis.year().kwPerKw(Equipment.WIND).mean()));
        return new FigureRow(workbench)
                .add("pv-yield", Words.say("climatePage.figure.pvYield"), pvYield)
                .add("wind-factor", Words.say("climatePage.figure.windFactor"), windFactor);
    }

    private static ChartCard chart(
            WindowServices services, ObservableValue<Quantity> charted, BiFunction<Quantity, Series, Figure> figure) {
        BiConsumer<ChartPane, Analysis> draw = (pane, analysis) -> draw(pane, analysis, charted.getValue(), figure);
        return ChartCard.following(services, "", CHART_HEIGHT, draw, charted);
    }

    private static void draw(
            ChartPane pane, Analysis analysis, Quantity chosen, BiFunction<Quantity, Series, Figure> figure) {
        SiteData data = analysis.scenario().data();
        Quantity quantity =
                chosen == Quantity.GHI && data.has(Quantity.PLANE_IRRADIANCE) ? Quantity.PLANE_IRRADIANCE : chosen;
        if (quantity == Quantity.GHI && data.has(Quantity.PV_YIELD)) {
            pane.show(() -> figure.apply(Quantity.PV_YIELD, analysis.year().kwPerKw(Equipment.PV)));
        } else if (quantity == Quantity.WIND_SPEED && data.has(Quantity.WIND_YIELD)) {
            pane.show(() -> figure.apply(Quantity.WIND_YIELD, analysis.year().kwPerKw(Equipment.WIND)));
        } else {
            Optional<Series> weather = analysis.year().weather(quantity);
            pane.show(weather, series -> figure.apply(quantity, series), Words.say("climatePage.noData", quantity));
        }
    }

    private static void turbine(ChartPane pane, Analysis analysis) {
        if (analysis.scenario().data().has(Quantity.WIND_YIELD)) {
            pane.showNothing(Words.say("climatePage.turbine.notUsed"));
        } else {
            Settings settings = analysis.scenario().settings();
            pane.show(
                    analysis.year().weather(Quantity.WIND_SPEED),
                    wind -> SiteCharts.windAgainstTurbine(wind, settings),
                    Words.say("climatePage.turbine.noWind"));
        }
    }
}
