package org.kisiwa.ui.technology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.project.Catalogue;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Saves a part to the user's catalogue, and takes parts from it. */
final class CatalogueMenu {
    private final WindowServices services;
    private final Catalogue catalogue;
    private final SimpleObjectProperty<List<Catalogue.Item>> items = new SimpleObjectProperty<>(List.of());

    CatalogueMenu(WindowServices services) {
        this.services = services;
        catalogue = new Catalogue(services.prefs().home().resolve("catalogue.json"));
        change(() -> {});
    }

    Node button(Component part) {
        MenuButton button = Widgets.menuButton(Feather.BOOKMARK, Words.say("technologyPage.catalogue.menu"));
        button.setId("catalogue-" + part.key());
        Live.on(button, items).watch(() -> button.getItems().setAll(menuItems(part)));
        return button;
    }

    private List<MenuItem> menuItems(Component part) {
        List<Catalogue.Item> own = itemsOf(part);
        List<MenuItem> menu = new ArrayList<>();
        for (Catalogue.Item item : own) {
            String use = Words.say("technologyPage.catalogue.use", item.name());
            menu.add(Widgets.item(use, () -> use(as(part, item), use)));
        }
        menu.add(Widgets.item(Words.say("technologyPage.catalogue.save.item"), () -> save(part)));
        if (!own.isEmpty()) {
            String title = Words.say("technologyPage.catalogue.remove.button");
            menu.add(Widgets.menu(title, own, item -> Widgets.item(item.name(), () -> remove(item))));
        }
        return menu;
    }

    private void use(Catalogue.Item item, String step) {
        Workbench workbench = services.workbench();
        workbench.editSettings(step, item::applyTo);
        item.notice(workbench.settings()).map(Words::of).ifPresent(workbench::announce);
    }

    private List<Catalogue.Item> itemsOf(Component part) {
        return items.get().stream()
                .filter(item -> item.part().equals(shelfOf(part)))
                .toList();
    }

    /** All generators share one list, so a set that was saved from one can be used for another. */
    private static Component shelfOf(Component part) {
        return part instanceof Component.GeneratorSet ? Components.GENERATOR : part;
    }

    /** The same values under the keys of another part of the same kind. */
    private static Catalogue.Item as(Component part, Catalogue.Item item) {
        Map<String, String> inputs = new HashMap<>();
        item.inputs().forEach((key, text) -> inputs.put(key.replace(item.part().key() + ".", part.key() + "."), text));
        return new Catalogue.Item(part, item.name(), inputs, item.currency(), item.perDollar());
    }

    private void remove(Catalogue.Item item) {
        String question = Words.say("technologyPage.catalogue.remove.question", item.name());
        String detail = Words.say("technologyPage.catalogue.remove.detail");
        if (services.dialogs().confirm(question, detail, Words.say("technologyPage.catalogue.remove.button"))) {
            change(() -> catalogue.remove(item));
        }
    }

    private void save(Component part) {
        Settings settings = services.workbench().settings();
        Function<String, Catalogue.Item> named = name -> as(shelfOf(part), Catalogue.Item.of(part, name, settings));
        String suggestion = Words.say("technologyPage.catalogue.suggestedName", shelfOf(part));
        services.dialogs()
                .askName(Words.say("technologyPage.catalogue.save.title"), suggestion, named)
                .filter(name ->
                        itemsOf(part).stream().noneMatch(item -> item.name().equals(name)) || mayReplace(name))
                .ifPresent(name -> change(() -> catalogue.add(named.apply(name))));
    }

    private boolean mayReplace(String name) {
        String question = Words.say("technologyPage.catalogue.replace.question", name);
        String detail = Words.say("technologyPage.catalogue.replace.detail");
        return services.dialogs().confirm(question, detail, Words.say("technologyPage.catalogue.replace.button"));
    }

    private void change(Runnable work) {
        services.background().writeThenRead(work, catalogue::items, items::set, services.dialogs()::failure);
    }
}
