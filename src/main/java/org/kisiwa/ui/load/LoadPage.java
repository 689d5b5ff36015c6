package org.kisiwa.ui.load;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kisiwa.chart.Figure;
import org.kisiwa.chart.SiteCharts;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.resource.Loads;
import org.kisiwa.resource.Villages;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.text.Amount;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.importer.ImportActions;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.FigureRow;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The demand that the plant must meet. */
public final class LoadPage {
    private static final double CHART_HEIGHT = 176;

    private LoadPage() {}

    public static Node create(WindowServices services, ImportActions imports) {
        Workbench workbench = services.workbench();
        FigureRow figures = figures(workbench);
        Label origin = Widgets.note("");
        Button toProfile = Widgets.compactButton(
                Words.say("loadPage.toProfile"),
                () -> workbench.edit(Words.say("loadPage.edit.toProfile"), Loads::asProfile));
        Button build = Widgets.compactButton(
                Words.say("loadPage.build"), Feather.USERS, () -> VillageDialog.show(services, workbench));
        Button importLoad = Widgets.compactButton(Words.say("loadPage.import"), Feather.DOWNLOAD, imports::load);
        HBox summary = Widgets.row(figures, Widgets.spacer(), origin, toProfile, shapes(workbench), build, importLoad);
        summary.getStyleClass().add("panel");
        figures.setMinWidth(Region.USE_PREF_SIZE);
        HBox.setMargin(origin, new Insets(0, 0, 0, 16));

        Form variation = new Form(workbench).add(LoadInputs.SYNTHESIS);
        Form scale = new Form(workbench).add(List.of(LoadInputs.SCALE));
        Card amount = new Card(Words.say("loadPage.amount"), DailyEnergyField.row(workbench), scale, variation);

        WaitingLoadCard waiting = new WaitingLoadCard(services);
        amount.withTools(waiting.opener());

        ProfileEditor profile = new ProfileEditor(services);
        ChartCard averageDay = chart(services, load -> SiteCharts.averageDay(Quantity.LOAD, load));
        HBox day = Widgets.sideBySide(370, amount, profile.chart(), averageDay);
        HBox year = Widgets.columns(
                chart(services, SiteCharts::durationCurve),
                chart(services, load -> SiteCharts.monthly(Quantity.LOAD, load)),
                chart(services, load -> SiteCharts.heatMap(Quantity.LOAD, load)));
        Node page = Widgets.page(summary, waiting.view(), Widgets.grow(day), profile.grids(), Widgets.grow(year));
        Live.on(page, workbench.scenario()).watch(() -> {
            SiteData data = workbench.shownScenario().data();
            boolean isProfile = data.isSynthetic(Quantity.LOAD);
            origin.setText(
                    data.get(Quantity.LOAD).map(Source::origin).map(Words::name).orElse(Words.say("loadPage.noLoad")));
            Stream.of(variation, profile.chart(), profile.grids()).forEach(node -> Widgets.show(node, isProfile));
            Stream.of(toProfile, averageDay).forEach(node -> Widgets.show(node, !isProfile));
        });
        return page;
    }

    private static FigureRow figures(Workbench workbench) {
        Function<Analysis, String> daily = analysis ->
                Words.of(Amount.of(analysis.year().demandKwh() / ModelYear.DAYS).with("kWh"));
        Function<Analysis, String> yearly =
                analysis -> Words.of(Amount.of(analysis.year().demandKwh()).with("kWh"));
        Function<Analysis, String> peak =
                analysis -> Words.of(Amount.of(analysis.year().loadKw().max()).with("kW"));
        String perDay = Words.say("loadPage.figure.daily");
        return new FigureRow(workbench)
                .add(
                        "daily-energy",
                        perDay,
                        analysis -> analysis.settings().get(LoadInputs.LINE_LOSSES) > 0
                                ? Words.say("loadPage.figure.withLosses", perDay)
                                : perDay,
                        daily)
                .add("yearly-energy", Words.say("loadPage.figure.yearly"), yearly)
                .add("peak-load", Words.say("loadPage.figure.peak"), peak)
                .add("load-factor", Words.say("loadPage.figure.loadFactor"), LoadPage::loadFactor);
    }

    private static String loadFactor(Analysis analysis) {
        Series loadKw = analysis.year().loadKw();
        return Words.of(Amount.percent(loadKw.mean() / loadKw.max()));
    }

    /** Ready-made shapes, at the load's present energy. */
    private static Node shapes(Editor editor) {
        BiFunction<String, Supplier<Source.Profile>, MenuItem> item = (name, shape) -> Widgets.item(
                name,
                () -> editor.edit(Words.say("loadPage.edit.shape"), scenario -> {
                    Scenario shaped = Loads.with(scenario, shape.get());
                    return Loads.dailyKwh(scenario) > 0 ? Loads.withDailyKwh(shaped, Loads.dailyKwh(scenario)) : shaped;
                }));
        MenuItem village = item.apply(Words.say("loadPage.shape.village"), () -> Villages.profile(Villages.paper()));
        MenuItem households = item.apply(Words.say("loadPage.shape.households"), () -> Villages.equation25(100));
        MenuButton button =
                Widgets.styled(new MenuButton(Words.say("loadPage.shape.menu"), null, village, households), "compact");
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    private static ChartCard chart(WindowServices services, Function<Series, Figure> figure) {
        Function<Analysis, Series> load = analysis -> analysis.year().loadKw();
        return ChartCard.of(services, "", CHART_HEIGHT, load.andThen(figure));
    }
}
