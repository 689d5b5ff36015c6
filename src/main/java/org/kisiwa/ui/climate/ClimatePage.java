package org.kisiwa.ui.climate;

import java.util.function.BiFunction;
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
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.form.Form;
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
        Card monthly = new Card(
                        Words.say("climatePage.monthly.title"), new MonthlyGrid(workbench), new SourceList(workbench))
                .withTools(
                        Widgets.label(Words.say("climatePage.monthly.hint"), "small", "muted"),
                        Widgets.button(Words.say("climatePage.import"), Feather.DOWNLOAD, imports::weather, "compact"));
        VBox side = Widgets.column(
                new Card(Words.say("climatePage.place"), Form.of(workbench, SiteInputs.ALL)),
                new Card(
                        Words.say("climatePage.corrections"),
                        new Form(workbench)
                                .add(Inputs.in(InputSection.WEATHER))
                                .fold(Words.say("climatePage.synthesis"), Inputs.in(InputSection.SYNTHETIC_WEATHER))));
        VBox charts = Widgets.column(
                Widgets.row(choice, Widgets.spacer(), yields(workbench)),
                Widgets.grow(Widgets.columns(
                        chart(services, charted, SiteCharts::monthly),
                        chart(services, charted, SiteCharts::averageDay))),
                Widgets.grow(Widgets.columns(
                        chart(services, charted, SiteCharts::heatMap),
                        ChartCard.following(
                                services,
                                Words.say("climatePage.turbine.title"),
                                CHART_HEIGHT,
                                ClimatePage::turbine))));
        return Widgets.page(monthly, Widgets.grow(Widgets.sideBySide(370, side, charts)));
    }

    private static Node yields(Workbench workbench) {
        return new FigureRow(workbench)
                .add(
                        "pv-yield",
                        Words.say("climatePage.figure.pvYield"),
                        analysis -> Numbers.readable(analysis.year().kwhPerKw(Equipment.PV)) + " kWh/kW")
                .add(
                        "wind-factor",
                        Words.say("climatePage.figure.windFactor"),
                        analysis -> Numbers.percent(
                                        analysis.year().kwPerKw(Equipment.WIND).mean()) + "%");
    }

    private static ChartCard chart(
            WindowServices services, ObservableValue<Quantity> charted, BiFunction<Quantity, Series, Figure> figure) {
        return ChartCard.following(
                services,
                "",
                CHART_HEIGHT,
                (pane, analysis) -> {
                    SiteData data = analysis.scenario().data();
                    Quantity quantity = charted.getValue() == Quantity.GHI && data.has(Quantity.PLANE_IRRADIANCE)
                            ? Quantity.PLANE_IRRADIANCE
                            : charted.getValue();
                    if (quantity == Quantity.GHI && data.has(Quantity.PV_YIELD)) {
                        pane.show(() ->
                                figure.apply(Quantity.PV_YIELD, analysis.year().kwPerKw(Equipment.PV)));
                    } else if (quantity == Quantity.WIND_SPEED && data.has(Quantity.WIND_YIELD)) {
                        pane.show(() -> figure.apply(
                                Quantity.WIND_YIELD, analysis.year().kwPerKw(Equipment.WIND)));
                    } else {
                        analysis.year()
                                .weather(quantity)
                                .ifPresentOrElse(
                                        series -> pane.show(() -> figure.apply(quantity, series)),
                                        () -> pane.showNothing(Words.say("climatePage.noData", quantity)));
                    }
                },
                charted);
    }

    private static void turbine(ChartPane pane, Analysis analysis) {
        if (analysis.scenario().data().has(Quantity.WIND_YIELD)) {
            pane.showNothing(Words.say("climatePage.turbine.notUsed"));
        } else {
            analysis.year()
                    .weather(Quantity.WIND_SPEED)
                    .ifPresentOrElse(
                            wind -> pane.show(() -> SiteCharts.windAgainstTurbine(
                                    wind, analysis.scenario().settings())),
                            () -> pane.showNothing(Words.say("climatePage.turbine.noWind")));
        }
    }
}
