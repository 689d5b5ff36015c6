package org.kisiwa.ui.technology;

import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.project.Catalogue;
import org.kisiwa.ui.platform.WindowServices;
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
        MenuButton button = Widgets.named(
                "catalogue-" + part.key(),
                Widgets.menuButton(Feather.BOOKMARK, Words.say("technologyPage.catalogue.menu")));
        Live.watch(
                button,
                () -> {
                    List<Catalogue.Item> own = items.get().stream()
                            .filter(item -> item.part().equals(part))
                            .toList();
                    button.getItems()
                            .setAll(own.stream()
                                    .map(item -> Widgets.item(
                                            Words.say("technologyPage.catalogue.use", item.name()),
                                            () -> services.workbench()
                                                    .edit(
                                                            Words.say("technologyPage.catalogue.use", item.name()),
                                                            scenario -> scenario.withSettings(
                                                                    item.applyTo(scenario.settings())))))
                                    .toList());
                    button.getItems()
                            .add(Widgets.item(Words.say("technologyPage.catalogue.save.item"), () -> save(part)));
                    if (!own.isEmpty()) {
                        button.getItems()
                                .add(new Menu(
                                        Words.say("technologyPage.catalogue.remove.button"),
                                        null,
                                        own.stream()
                                                .map(item -> Widgets.item(
                                                        item.name(),
                                                        () -> services.dialogs()
                                                                .ask(
                                                                        Words.say(
                                                                                "technologyPage.catalogue.remove.question",
                                                                                item.name()),
                                                                        Words.say(
                                                                                "technologyPage.catalogue.remove.detail"),
                                                                        Words.say(
                                                                                "technologyPage.catalogue.remove.button"))
                                                                .ifPresent(answer ->
                                                                        change(() -> catalogue.remove(item)))))
                                                .toArray(MenuItem[]::new)));
                    }
                },
                items);
        return button;
    }

    private void save(Component part) {
        Settings settings = services.workbench().settings();
        services.dialogs()
                .askName(
                        Words.say("technologyPage.catalogue.save.title"),
                        Words.say("technologyPage.catalogue.suggestedName", part),
                        name -> Catalogue.Item.of(part, name, settings))
                .filter(name -> items.get().stream()
                                .noneMatch(item ->
                                        item.part().equals(part) && item.name().equals(name))
                        || services.dialogs()
                                .ask(
                                        Words.say("technologyPage.catalogue.replace.question", name),
                                        Words.say("technologyPage.catalogue.replace.detail"),
                                        Words.say("technologyPage.catalogue.replace.button"))
                                .isPresent())
                .ifPresent(name -> change(() -> catalogue.add(Catalogue.Item.of(part, name, settings))));
    }

    private void change(Runnable work) {
        services.background()
                .file(
                        () -> {
                            work.run();
                            return catalogue.items();
                        },
                        items::set);
    }
}
