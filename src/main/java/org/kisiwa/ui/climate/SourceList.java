package org.kisiwa.ui.climate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.site.Place;
import org.kisiwa.site.WeatherPlace;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** Where each part of the weather came from, with the ways to let go of it. */
public final class SourceList extends VBox {
    private final Editor editor;
    private final Predicate<Quantity> listed;

    public SourceList(Editor editor) {
        this(editor, quantity -> quantity != Quantity.LOAD);
    }

    SourceList(Editor editor, Predicate<Quantity> listed) {
        this.editor = editor;
        this.listed = listed;
        Live.on(this, editor.scenario()).watch(this::display);
    }

    private void display() {
        Map<String, List<Quantity>> byOrigin = new LinkedHashMap<>();
        editor.shownScenario().data().sources().forEach((quantity, source) -> {
            if (listed.test(quantity)) {
                byOrigin.computeIfAbsent(source.origin(), origin -> new ArrayList<>())
                        .add(quantity);
            }
        });
        getChildren().clear();
        byOrigin.forEach((origin, quantities) -> getChildren().add(line(origin, quantities)));
    }

    private Node line(String origin, List<Quantity> quantities) {
        SiteData data = editor.shownScenario().data();
        MenuButton change = Widgets.styled(new MenuButton(Words.say("climatePage.source.change")), "flat", "compact");
        change.setMinWidth(USE_PREF_SIZE);
        for (Quantity quantity : quantities) {
            if (!data.isSynthetic(quantity) && Quantity.MONTHLY.contains(quantity)) {
                Source means = new Source.Monthly(
                        Source.Monthly.meansOf(quantity, data.get(quantity).orElseThrow()),
                        Names.stored("climatePage.origin.means", origin),
                        data.get(quantity).orElseThrow().place());
                change.getItems()
                        .add(edit(
                                Words.say("climatePage.source.keepMeans", quantity), now -> now.with(quantity, means)));
            }
            change.getItems().add(edit(Words.say("climatePage.source.remove", quantity), now -> now.without(quantity)));
        }
        if (quantities.stream()
                .anyMatch(
                        quantity -> WeatherPlace.isElsewhere(data.get(quantity).orElseThrow(), editor.settings()))) {
            change.getItems().add(edit(Words.say("climatePage.source.ownPlace"), now -> atSite(now, quantities)));
        }
        int years = quantities.stream()
                .mapToInt(quantity -> yearsOf(data, quantity))
                .max()
                .orElse(0);
        if (years > 0) {
            change.getItems()
                    .add(edit(Words.say("climatePage.source.keepTypical"), now -> typicalOnly(now, quantities)));
        }
        String description = years > 0
                ? Words.say("climatePage.source.ofRecord", quantities, Text.name(origin), years)
                : Words.say("climatePage.source.description", quantities, Text.name(origin));
        return Widgets.row(Widgets.grow(Widgets.note(description)), change);
    }

    private static int yearsOf(SiteData data, Quantity quantity) {
        return data.sources().get(quantity) instanceof Source.Hourly hourly
                ? hourly.years().size()
                : 0;
    }

    private static SiteData typicalOnly(SiteData data, List<Quantity> quantities) {
        Map<Quantity, Source> sources = new HashMap<>(data.sources());
        sources.replaceAll((quantity, source) -> quantities.contains(quantity) && source instanceof Source.Hourly hourly
                ? hourly.withOtherYears(Map.of())
                : source);
        return new SiteData(sources);
    }

    private SiteData atSite(SiteData data, List<Quantity> quantities) {
        SiteData next = data;
        for (Quantity quantity : quantities) {
            next = next.with(quantity, data.get(quantity).orElseThrow().at(Place.coordinatesIn(editor.settings())));
        }
        return next;
    }

    private MenuItem edit(String name, UnaryOperator<SiteData> change) {
        return Widgets.item(name, () -> editor.editData(name, change));
    }
}
