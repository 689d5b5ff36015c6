package org.kisiwa.ui.load;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.SiteCharts;
import org.kisiwa.data.Customers;
import org.kisiwa.data.Source;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.CustomerClasses;
import org.kisiwa.input.Preset;
import org.kisiwa.input.Settings;
import org.kisiwa.resource.Loads;
import org.kisiwa.resource.Villages;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.site.Place;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Builds a load from a count of customers and their appliances. */
public final class VillageDialog {
    private static final ButtonType USE = Dialogs.okButton(Words.say("loadPage.village.use"));

    private final SimpleObjectProperty<List<Customers>> village;
    private final SimpleIntegerProperty selected = new SimpleIntegerProperty();
    private final VBox groups = new VBox(3);
    private final Label total = Widgets.named("village-total", Widgets.label("", "figure-value"));

    /** Each old name with its new one, in order, so that a kind's own prices can follow it. */
    private final List<Map.Entry<String, String>> renamings = new ArrayList<>();

    private VillageDialog(List<Customers> start) {
        village = new SimpleObjectProperty<>(start);
    }

    /** Starts from the village that the load was last built from, or else the preset's. */
    public static void show(WindowServices services, Editor editor) {
        List<Customers> last = editor.shownScenario().data().village();
        VillageDialog builder = new VillageDialog(last.isEmpty() ? firstVillage(editor.settings()) : last);
        Dialog<ButtonType> dialog = services.dialogs()
                .dialog(Words.say("loadPage.village.title"), builder.content(services), USE, ButtonType.CANCEL);
        Button use = Widgets.styled(Dialogs.button(dialog, USE), Styles.ACCENT);
        use.setDefaultButton(false);
        use.disableProperty()
                .bind(builder.village.map(
                        all -> Villages.profile(all).weekdayKw().sum() <= 0));
        dialog.setResizable(true);
        if (Dialogs.accepted(dialog, USE)) {
            Source.Profile profile = Villages.profile(builder.village.get());
            editor.edit(
                    Words.say("loadPage.edit.build"),
                    scenario -> Loads.with(builder.withPricesRenamed(scenario).with(LoadInputs.SCALE, 1.0), profile));
        }
    }

    private static List<Customers> firstVillage(Settings settings) {
        Villages.Region region = Place.of(settings)
                .map(place -> Villages.Region.near(place.latitude(), place.longitude()))
                .orElse(Villages.Region.WEST_AND_CENTRAL);
        return settings.preset() == Preset.PAPER
                ? Villages.paper()
                : Villages.metered(
                        region, settings.get(BusinessInputs.CONNECTIONS).orElse(Villages.USUAL_CUSTOMERS));
    }

    private double count() {
        return village.get().stream().mapToDouble(Customers::count).sum();
    }

    private Node content(WindowServices services) {
        ChartPane chart = Widgets.grow(new ChartPane(services));
        chart.setMinHeight(190);
        ApplianceGrid appliances = new ApplianceGrid(change -> update(selected.get(), change));
        Label heading = Widgets.label("", "strong");
        Button add = Widgets.compactButton(Words.say("loadPage.village.add"), Feather.PLUS, this::add);
        MenuButton ready = Widgets.named(
                "ready-villages", Widgets.styled(new MenuButton(Words.say("loadPage.village.ready")), "compact"));
        for (Villages.Region region : Villages.Region.values()) {
            ready.getItems()
                    .add(Widgets.item(
                            Words.say("loadPage.village.metered", region),
                            () -> replace(Villages.metered(region, Math.max(1, count())), 0)));
        }
        ready.getItems().add(Widgets.item(Words.say("loadPage.village.paper"), () -> replace(Villages.paper(), 0)));
        Label each = Widgets.named("village-each", Widgets.note(""));
        VBox left = new VBox(
                6,
                Widgets.label(Words.say("loadPage.village.customers"), "strong"),
                Widgets.grow(Widgets.plainScrolling(groups)),
                Widgets.row(add, ready),
                total,
                each,
                Widgets.note(Words.of(Villages.ASSUMPTIONS)));
        ScrollPane list = Widgets.plainScrolling(appliances);
        list.setMinHeight(290);
        list.setPrefHeight(290);
        HBox content = Widgets.sideBySide(400, left, new VBox(6, heading, list, chart));
        content.setSpacing(20);
        content.setPrefSize(1100, 560);
        Live.on(content, village, selected).watch(() -> {
            List<Customers> all = village.get();
            if (groups.getChildren().size() != all.size()) {
                groups.getChildren().setAll(Widgets.numbered(all.size(), this::groupRow));
            }
            Customers current = all.get(Math.min(selected.get(), all.size() - 1));
            heading.setText(Words.say("loadPage.village.appliancesOf", Text.name(current.name())));
            appliances.display(current);
            Series day = Villages.profile(all).weekdayKw();
            total.setText(Words.say("loadPage.village.total", day.sum(), day.max()));
            double monthlyKwh = all.stream().mapToDouble(Customers::weeklyKwh).sum() / 7 * ModelYear.DAYS / 12;
            each.setText(Words.say("loadPage.village.each", count(), monthlyKwh / count()));
            chart.show(() -> SiteCharts.village(all));
        });
        return content;
    }

    private Node groupRow(int index) {
        ValueField name = field(index, text -> group -> new Customers(text.strip(), group.count(), group.appliances()));
        ValueField count = Widgets.named(
                "customers-" + index,
                field(index, text -> group -> new Customers(group.name(), Notation.number(text), group.appliances())));
        name.setAlignment(Pos.CENTER_LEFT);
        Widgets.fixWidth(count, 66);
        Label energy = Widgets.hint("");
        energy.setMinWidth(40);
        energy.setAlignment(Pos.CENTER_RIGHT);
        Button remove = Widgets.iconButton(Feather.TRASH_2, Words.say("loadPage.village.remove"), () -> remove(index));
        remove.setDisable(village.get().size() == 1);
        HBox line = Widgets.row(5, Widgets.swatch(Palette.customers(index)), Widgets.grow(name), count, energy, remove);
        line.getStyleClass().add("pickable");
        line.focusWithinProperty().addListener((property, before, focused) -> {
            if (focused) {
                selected.set(index);
            }
        });
        Live.on(line, village, selected)
                .watch(() -> village.get().stream().skip(index).findFirst().ifPresent(group -> {
                    name.display(Words.name(group.name()));
                    count.display(Words.plain(group.count()));
                    energy.setText(Words.of(Amount.of(group.dayKw(false).sum())));
                    Widgets.markCurrent(line, selected.get() == index);
                }));
        return new VBox(line, name.errorLabel(), count.errorLabel());
    }

    private ValueField field(int index, Function<String, UnaryOperator<Customers>> change) {
        return new ValueField(text -> {
            Customers next = change.apply(text).apply(village.get().get(index));
            return () -> update(index, group -> next);
        });
    }

    private void update(int index, UnaryOperator<Customers> change) {
        List<Customers> next = new ArrayList<>(village.get());
        next.set(index, change.apply(next.get(index)));
        renamings.add(Map.entry(village.get().get(index).name(), next.get(index).name()));
        village.set(List.copyOf(next));
    }

    private Scenario withPricesRenamed(Scenario scenario) {
        CustomerClasses classes = scenario.settings().get(BusinessInputs.CLASSES);
        for (Map.Entry<String, String> names : renamings) {
            boolean free = !classes.divideLoad()
                    && classes.get(names.getValue()).values().isEmpty();
            classes = free ? classes.changed(names.getKey(), each -> each.named(names.getValue())) : classes;
        }
        return scenario.with(BusinessInputs.CLASSES, classes);
    }

    private void add() {
        List<Customers> next = new ArrayList<>(village.get());
        next.add(new Customers(Names.stored("loadPage.village.newCustomers"), 1, List.of(ApplianceGrid.NEW)));
        replace(next, next.size() - 1);
    }

    private void remove(int index) {
        List<Customers> next = new ArrayList<>(village.get());
        next.remove(index);
        replace(next, 0);
    }

    private void replace(List<Customers> next, int select) {
        selected.set(0);
        village.set(List.copyOf(next));
        selected.set(select);
    }
}
