package org.kisiwa.ui.shell;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.value.ObservableValue;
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
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.LogFile;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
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
        scenarios = new ScenarioActions(workbench, services.dialogs());
        setMinWidth(USE_PREF_SIZE);
        getMenus().addAll(file(projects, imports, newSite, close), edit(), run(), view(), help(log));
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

    private Menu file(ProjectActions projects, ImportActions imports, Runnable newSite, Runnable close) {
        Function<Sample, MenuItem> sampleItem = sample -> item(Words.of(sample), "", () -> projects.open(sample));
        return new Menu(
                Words.say("window.menu.file"),
                null,
                item(Words.say("window.menu.newSite"), "Shortcut+N", newSite),
                item(Words.say("window.menu.open"), "Shortcut+O", projects::chooseAndOpen),
                recent(projects),
                Widgets.menu(Words.say("window.menu.openSample"), List.of(Sample.values()), sampleItem),
                new SeparatorMenuItem(),
                onProject(Words.say("window.menu.save"), "Shortcut+S", () -> projects.save(() -> {})),
                onProject(Words.say("window.menu.saveAs"), "Shortcut+Shift+S", () -> projects.saveAs(() -> {})),
                onProject(Words.say("window.menu.details"), "", scenarios::editDetails),
                new SeparatorMenuItem(),
                onProject(Words.say("window.menu.importWeather"), "", imports::weather),
                onProject(Words.say("window.menu.importLoad"), "", imports::load),
                new SeparatorMenuItem(),
                item(Words.say("window.menu.quit"), "Shortcut+Q", close));
    }

    private Menu help(LogFile log) {
        Dialogs dialogs = services.dialogs();
        return new Menu(
                Words.say("window.menu.help"),
                null,
                item(Words.say("window.menu.guide"), "F1", () -> HelpDialogs.showGuide(dialogs)),
                item(Words.say("window.menu.log"), "", () -> HelpDialogs.showLog(dialogs, services.background(), log)),
                item(Words.say("window.menu.about"), "", () -> HelpDialogs.showAbout(dialogs)));
    }

    private Menu edit() {
        UnaryOperator<String> undoLabel =
                step -> step.isEmpty() ? Words.say("window.undo") : Words.say("window.menu.undoStep", step);
        UnaryOperator<String> redoLabel =
                step -> step.isEmpty() ? Words.say("window.redo") : Words.say("window.menu.redoStep", step);
        MenuItem undo = history(undoLabel, "Shortcut+Z", workbench.undoName(), workbench::undo);
        MenuItem redo = history(redoLabel, "Shortcut+Shift+Z", workbench.redoName(), workbench::redo);
        Menu menu = new Menu(Words.say("window.menu.edit"), null, undo, redo, new SeparatorMenuItem());
        menu.getItems().addAll(scenarioItems(true));
        return menu;
    }

    /** For this bar, with shortcuts, and for the button beside the scenario list, without. */
    MenuItem[] scenarioItems(boolean withKeys) {
        MenuItem delete = item(Words.say("window.menu.deleteScenario"), "", scenarios::delete);
        delete.disableProperty()
                .bind(workbench.project().map(project -> project.scenarios().size() < 2));
        return new MenuItem[] {
            onProject(Words.say("window.menu.duplicateScenario"), withKeys ? "Shortcut+D" : "", scenarios::duplicate),
            onProject(Words.say("window.menu.addScenario"), "", scenarios::add),
            onProject(Words.say("window.menu.renameScenario"), withKeys ? "F2" : "", scenarios::rename),
            delete,
            onProject(Words.say("window.menu.compareScenarios"), "", pages::compareScenarios)
        };
    }

    private MenuItem history(UnaryOperator<String> label, String keys, ReadOnlyStringProperty name, Runnable action) {
        MenuItem item = item("", keys, action);
        item.textProperty().bind(name.map(label));
        item.disableProperty().bind(name.isEmpty());
        return item;
    }

    private Menu run() {
        RunActions runs = new RunActions(services);
        MenuItem cancel = item(Words.say("window.cancel"), "Esc", runs::cancel);
        Background background = services.background();
        cancel.disableProperty()
                .bind(background
                        .status()
                        .isEqualTo(Optional.empty())
                        .and(background.automatic().status().isEqualTo(Optional.empty())));
        MenuItem optimize = job(Words.say("window.optimize"), "F5", runs::optimize);
        Function<Method, MenuItem> methodItem = method -> job(Words.of(method), "", () -> runs.optimize(method));
        Menu optimizeWith = Widgets.menu(Words.say("window.menu.optimizeWith"), Method.heuristics(), methodItem);
        MenuItem prove = job(Words.say("window.menu.tryEveryDesign"), "", runs::prove);
        return new Menu(Words.say("window.menu.run"), null, optimize, optimizeWith, prove, cancel);
    }

    private Menu view() {
        Menu menu = new Menu(Words.say("window.menu.view"));
        menu.getItems().add(item(Words.of(PageId.START), "", () -> workbench.go(PageId.START)));
        for (PageId page : EnumSet.complementOf(EnumSet.of(PageId.START))) {
            int number = menu.getItems().size();
            String keys = number <= 10 ? "Shortcut+" + number % 10 : "";
            menu.getItems().add(onProject(Words.of(page), keys, () -> workbench.go(page)));
        }
        menu.getItems().addAll(new SeparatorMenuItem(), new LanguageMenu(services));
        return menu;
    }

    private Menu recent(ProjectActions projects) {
        Menu menu = new Menu(Words.say("window.menu.openRecent"));
        Live.on(this, services.prefs().recent()).watch(() -> {
            menu.getItems().clear();
            for (Path file : services.prefs().recent().get()) {
                menu.getItems().add(item(file.toString(), "", () -> projects.open(file)));
            }
            menu.setDisable(menu.getItems().isEmpty());
        });
        return menu;
    }

    /** Starting a job would stop the one that runs. */
    private MenuItem job(String text, String keys, Runnable action) {
        MenuItem item = item(text, keys, action);
        ObservableValue<Boolean> busy = services.background().busy();
        item.disableProperty().bind(workbench.isOpen().not().or(BooleanExpression.booleanExpression(busy)));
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
