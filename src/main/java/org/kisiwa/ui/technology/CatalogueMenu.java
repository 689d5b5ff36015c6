package org.kisiwa.ui.technology;

import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.kisiwa.model.Part;
import org.kisiwa.model.Settings;
import org.kisiwa.project.Catalogue;
import org.kisiwa.ui.platform.WindowServices;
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

    Node button(Part part) {
        MenuButton button = Widgets.named(
                "catalogue-" + part.key(), Widgets.menuButton(Feather.BOOKMARK, "Your catalogue of parts"));
        Live.watch(
                button,
                () -> {
                    List<Catalogue.Item> own = items.get().stream()
                            .filter(item -> item.part() == part)
                            .toList();
                    button.getItems()
                            .setAll(own.stream()
                                    .map(item -> Widgets.item(
                                            "Use " + item.name(),
                                            () -> services.workbench()
                                                    .edit(
                                                            "Use " + item.name(),
                                                            scenario -> scenario.withSettings(
                                                                    item.applyTo(scenario.settings())))))
                                    .toList());
                    button.getItems().add(Widgets.item("Save this part to the catalogue…", () -> save(part)));
                    if (!own.isEmpty()) {
                        button.getItems()
                                .add(new Menu(
                                        "Remove",
                                        null,
                                        own.stream()
                                                .map(item -> Widgets.item(
                                                        item.name(),
                                                        () -> services.dialogs()
                                                                .ask(
                                                                        "Remove “" + item.name()
                                                                                + "” from your catalogue?",
                                                                        "Projects that use it keep its values.",
                                                                        "Remove")
                                                                .ifPresent(answer ->
                                                                        change(() -> catalogue.remove(item)))))
                                                .toArray(MenuItem[]::new)));
                    }
                },
                items);
        return button;
    }

    private void save(Part part) {
        Settings settings = services.workbench().settings();
        services.dialogs()
                .askName("Save to the catalogue", "My " + part.label(), name -> Catalogue.Item.of(part, name, settings))
                .filter(name -> items.get().stream()
                                .noneMatch(item ->
                                        item.part() == part && item.name().equals(name))
                        || services.dialogs()
                                .ask(
                                        "Your catalogue has a “" + name + "” already.",
                                        "Replacing it loses its values.",
                                        "Replace")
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
