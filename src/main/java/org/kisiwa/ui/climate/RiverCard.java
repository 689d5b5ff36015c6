package org.kisiwa.ui.climate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kisiwa.chart.RiverCharts;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.hydro.Hydro;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.form.InputControls;
import org.kisiwa.ui.importer.ImportActions;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.NumberGrid;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The river's flow and its duration curve. It takes no room until there is a river, or the user asks for one. */
final class RiverCard {
    private static final Hydro HYDRO = Equipment.HYDRO;
    private static final Quantity FLOW = Quantity.RIVER_FLOW;
    private static final double CHART_WIDTH = 430;
    private static final double CHART_HEIGHT = 200;

    private final Workbench workbench;
    private final SimpleBooleanProperty asked = new SimpleBooleanProperty();
    private final NumberGrid.Row row = new NumberGrid.Row(FLOW.key(), FLOW.unit(), FLOW.range(), true);
    private final NumberGrid grid = new NumberGrid(Words.WORDING.ofAll(ModelYear.months()), List.of(row), this::typed);
    private final Label summary = Widgets.named("river-summary", Widgets.paragraph(""));
    private final Button opener = Widgets.named(
            "add-river", Widgets.compactButton(Words.say("climatePage.river.add"), Feather.PLUS, this::open));
    private final Banner offer;
    private final HBox view;

    RiverCard(WindowServices services, ImportActions imports) {
        workbench = services.workbench();
        grid.setId(InputControls.idOf(HYDRO.monthlyFlow));
        Button addHydro = Widgets.compactButton(Words.say("climatePage.river.addHydro"), this::addHydro);
        offer = Widgets.named("hydro-offer", new Banner(Banner.Tone.INFO, Widgets.named("add-hydro", addHydro)));
        Card card = new Card(
                        Words.say("climatePage.river.title"),
                        grid,
                        new SourceList(workbench, FLOW::equals),
                        summary,
                        offer)
                .withTools(
                        Widgets.compactButton(Words.say("climatePage.river.import"), Feather.DOWNLOAD, imports::flow),
                        Widgets.named(
                                "remove-river",
                                Widgets.iconButton(Feather.X, Words.say("climatePage.river.remove"), this::remove)));
        ChartCard curve =
                ChartCard.following(services, Words.say("chart.river.duration"), CHART_HEIGHT, RiverCard::draw);
        Widgets.fixWidth(curve, CHART_WIDTH);
        view = Widgets.named("river", Widgets.columns(card));
        view.getChildren().add(curve);
        workbench.onOpening(() -> asked.set(false));
        Live.on(view, workbench.scenario(), workbench.analysis(), asked).watch(this::display);
    }

    Node view() {
        return view;
    }

    /** The button that brings the card into sight, and is hidden while it is. */
    Node opener() {
        return opener;
    }

    private void display() {
        Settings settings = workbench.settings();
        SiteData data = workbench.shownScenario().data();
        boolean known = !HYDRO.lacksData(settings, data);
        boolean shown = known || HYDRO.isOnOffer(settings) || asked.get();
        Widgets.show(view, shown);
        Widgets.show(opener, !shown);
        Optional<Series> typed = Optional.of(settings.get(HYDRO.monthlyFlow)).filter(months -> months.size() == 12);
        grid.display(
                row,
                data.get(FLOW)
                        .map(source -> Source.Monthly.meansOf(FLOW, source))
                        .or(() -> typed),
                !data.has(FLOW));
        summary.setText(
                known
                        ? workbench.latestAnalysis().map(RiverCard::describe).orElse("")
                        : Words.say("climatePage.river.empty"));
        offer.say(known && !HYDRO.isOnOffer(settings) ? Words.say("climatePage.river.noHydro") : "");
    }

    private static String describe(Analysis analysis) {
        boolean unsized = HYDRO.isOnOffer(analysis.settings())
                && !analysis.result().design().has(HYDRO);
        return Words.of(Text.sentences(
                flowOf(analysis).map(RiverCharts::summary).orElse(Text.NONE),
                Message.of("climatePage.river.monthly")
                        .onlyIf(!analysis.scenario().data().has(FLOW)),
                Message.of("climatePage.river.unsized").onlyIf(unsized)));
    }

    private static Optional<Series> flowOf(Analysis analysis) {
        return HYDRO.flowM3S(analysis.year(), analysis.settings());
    }

    private static void draw(ChartPane pane, Analysis analysis) {
        pane.show(
                flowOf(analysis),
                flow -> RiverCharts.duration(
                        flow, analysis.settings(), analysis.result().design()),
                Words.say("climatePage.river.noCurve"));
    }

    private void typed(Map<NumberGrid.Row, Optional<Series>> changed) {
        Series months = changed.getOrDefault(row, Optional.empty()).orElse(Series.of());
        // Whoever empties the row is about to type again, and must not lose the grid.
        asked.set(months.size() == 0);
        workbench.editSettings(
                Words.say("climatePage.river.edit"), settings -> settings.with(HYDRO.monthlyFlow, months));
    }

    private void addHydro() {
        workbench.editSettings(
                Words.say("climatePage.river.addHydro"),
                settings -> settings.with(HYDRO.size().searched(), true));
    }

    private void remove() {
        asked.set(false);
        workbench.edit(
                Words.say("climatePage.river.remove"),
                scenario -> scenario.withData(scenario.data().without(FLOW))
                        .withSettings(HYDRO.switchOff(scenario.settings()).reset(HYDRO.monthlyFlow)));
    }

    private void open() {
        asked.set(true);
        Widgets.focusFirstField(view);
    }
}
