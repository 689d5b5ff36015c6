package org.kisiwa.ui.shell;

import java.util.Arrays;
import java.util.EnumSet;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.kisiwa.project.Sample;
import org.kisiwa.solver.Method;
import org.kisiwa.ui.actions.ProjectActions;
import org.kisiwa.ui.actions.RunActions;
import org.kisiwa.ui.actions.ScenarioActions;
import org.kisiwa.ui.importer.ImportActions;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.LogFile;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;

/** The menu bar, which also holds every shortcut. */
final class Menus extends MenuBar {
    private final WindowServices services;
    private final Workbench workbench;
    private final ScenarioActions scenarios;
    private final Pages pages;

    Menus(
            WindowServices services,
            ProjectActions projects,
            ImportActions imports,
            Pages pages,
            LogFile log,
            Runnable newSite,
            Runnable close) {
        this.services = services;
        this.pages = pages;
        workbench = services.workbench();
        scenarios = new ScenarioActions(services);
        setMinWidth(USE_PREF_SIZE);
        getMenus()
                .addAll(
                        new Menu(
                                "_File",
                                null,
                                item("New site…", "Shortcut+N", newSite),
                                item("Open…", "Shortcut+O", projects::chooseAndOpen),
                                recent(projects),
                                new Menu(
                                        "Open sample",
                                        null,
                                        Arrays.stream(Sample.values())
                                                .map(sample -> item(sample.label(), "", () -> projects.open(sample)))
                                                .toArray(MenuItem[]::new)),
                                new SeparatorMenuItem(),
                                onProject("Save", "Shortcut+S", () -> projects.save(() -> {})),
                                onProject("Save as…", "Shortcut+Shift+S", () -> projects.saveAs(() -> {})),
                                onProject("Project name and notes…", "", scenarios::editDetails),
                                new SeparatorMenuItem(),
                                onProject("Import weather…", "", imports::weather),
                                onProject("Import load…", "", imports::load),
                                new SeparatorMenuItem(),
                                item("Quit", "Shortcut+Q", close)),
                        edit(),
                        run(),
                        view(),
                        new Menu(
                                "_Help",
                                null,
                                item("Quick guide", "F1", () -> Guide.show(services.dialogs())),
                                item("Show the log", "", () -> LogDialog.show(services, log)),
                                item("About Kisiwa", "", () -> About.show(services.dialogs()))));
        sceneProperty().addListener((property, before, scene) -> {
            if (scene != null) {
                scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> undoKeys(event, scene));
            }
        });
    }

    /** A text field swallows the undo keys even when it has no typing of its own to undo. */
    private void undoKeys(KeyEvent event, Scene scene) {
        boolean redo = event.getCode() == KeyCode.Y || (event.getCode() == KeyCode.Z && event.isShiftDown());
        boolean typing =
                scene.getFocusOwner() instanceof TextInputControl field && (field.isUndoable() || field.isRedoable());
        if (event.isShortcutDown() && (redo || event.getCode() == KeyCode.Z) && !typing) {
            event.consume();
            if (redo) {
                workbench.redo();
            } else {
                workbench.undo();
            }
        }
    }

    private Menu edit() {
        Menu menu = new Menu(
                "_Edit",
                null,
                history("Undo", "Shortcut+Z", workbench.undoName(), workbench::undo),
                history("Redo", "Shortcut+Shift+Z", workbench.redoName(), workbench::redo),
                new SeparatorMenuItem());
        menu.getItems().addAll(scenarioItems(true));
        return menu;
    }

    /** For this bar, with shortcuts, and for the button beside the scenario list, without. */
    MenuItem[] scenarioItems(boolean withKeys) {
        MenuItem delete = item("Delete scenario", "", scenarios::delete);
        delete.disableProperty()
                .bind(workbench.project().map(project -> project.scenarios().size() < 2));
        return new MenuItem[] {
            onProject("Duplicate scenario…", withKeys ? "Shortcut+D" : "", scenarios::duplicate),
            onProject("Add scenario with default technology…", "", scenarios::add),
            onProject("Rename scenario…", withKeys ? "F2" : "", scenarios::rename),
            delete,
            onProject("Compare scenarios and their inputs", "", pages::compareScenarios)
        };
    }

    private MenuItem history(String verb, String keys, ReadOnlyStringProperty name, Runnable action) {
        MenuItem item = item(verb, keys, action);
        item.textProperty().bind(name.map(step -> step.isEmpty() ? verb : verb + " " + step));
        item.disableProperty().bind(name.isEmpty());
        return item;
    }

    private Menu run() {
        RunActions runs = new RunActions(services);
        MenuItem cancel = item("Cancel", "Esc", runs::cancel);
        cancel.disableProperty().bind(services.background().busy().map(busy -> !busy));
        return new Menu(
                "_Run",
                null,
                job("Optimize", "F5", runs::optimize),
                new Menu(
                        "Optimize with",
                        null,
                        Method.heuristics().stream()
                                .map(method -> job(method.label(), "", () -> runs.optimize(method)))
                                .toArray(MenuItem[]::new)),
                job("Try every design…", "", runs::prove),
                cancel);
    }

    private Menu view() {
        Menu menu = new Menu("_View", null, item(PageId.START.label(), "", () -> workbench.go(PageId.START)));
        for (PageId page : EnumSet.complementOf(EnumSet.of(PageId.START))) {
            int number = menu.getItems().size();
            menu.getItems()
                    .add(onProject(
                            page.label(), number <= 10 ? "Shortcut+" + number % 10 : "", () -> workbench.go(page)));
        }
        return menu;
    }

    private Menu recent(ProjectActions projects) {
        Menu menu = new Menu("Open recent");
        Live.watch(
                this,
                () -> {
                    menu.getItems()
                            .setAll(services.prefs().recent().get().stream()
                                    .map(file -> item(file.toString(), "", () -> projects.open(file)))
                                    .toList());
                    menu.setDisable(menu.getItems().isEmpty());
                },
                services.prefs().recent());
        return menu;
    }

    /** Starting a job would stop the one that runs. */
    private MenuItem job(String text, String keys, Runnable action) {
        MenuItem item = item(text, keys, action);
        item.disableProperty()
                .bind(workbench
                        .isOpen()
                        .not()
                        .or(BooleanExpression.booleanExpression(
                                services.background().busy())));
        return item;
    }

    private MenuItem onProject(String text, String keys, Runnable action) {
        MenuItem item = item(text, keys, action);
        item.disableProperty().bind(workbench.isOpen().not());
        return item;
    }

    private MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Widgets.item(text, () -> {
            ValueField.commitFocused(getScene());
            action.run();
        });
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        return item;
    }
}
