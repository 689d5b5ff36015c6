package org.kisiwa.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kisiwa.ui.actions.KeepOptimal;
import org.kisiwa.ui.actions.RunActions;
import org.kisiwa.ui.actions.ScenarioActions;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.JobButton;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Chooser;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The menus, the choice of scenario, and the Optimize button. */
final class TopBar extends HBox {
    TopBar(WindowServices services, Menus menus) {
        Workbench workbench = services.workbench();
        getStyleClass().add("top-bar");
        Consumer<String> select =
                name -> workbench.select(workbench.project().get().indexOf(name));
        Chooser<String> scenario = Widgets.chooser(List.of(), Words::name, select);
        scenario.setId("scenario");
        scenario.setPrefWidth(250);
        scenario.setAccessibleText(Words.say("window.topBar.scenario"));
        Button optimize = JobButton.of(
                services, "optimize", Words.say("window.optimize"), new RunActions(services)::optimize, Styles.ACCENT);
        optimize.setTooltip(Widgets.tooltip(Words.say("window.topBar.optimizeHelp")));
        CheckBox keep = Widgets.named("keep-optimal", new CheckBox(Words.say("window.topBar.keepOptimal")));
        keep.setTooltip(Widgets.tooltip(Words.say("window.topBar.keepOptimalHelp")));
        keep.setMinWidth(USE_PREF_SIZE);
        keep.selectedProperty().bindBidirectional(new KeepOptimal(workbench, services.background()).on());
        Label label = Widgets.label(Words.say("window.topBar.scenario"), "muted");
        ScenarioActions scenarios = new ScenarioActions(workbench, services.dialogs());
        Button duplicate = Widgets.iconButton(Feather.PLUS, Words.say("window.topBar.duplicate"), scenarios::duplicate);
        duplicate.setId("duplicate-scenario");
        Node more = Widgets.menuButton(
                Feather.MORE_HORIZONTAL, Words.say("window.topBar.more"), menus.scenarioItems(false));
        HBox controls = Widgets.grow(Widgets.row(label, scenario, duplicate, more, Widgets.spacer(), keep, optimize));
        controls.visibleProperty().bind(workbench.isOpen());
        getChildren().addAll(menus, controls);
        Live.on(this, workbench.project())
                .watch(() -> scenario.display(
                        workbench.project().get().scenarioNames(),
                        workbench.selectedScenario().name()));
    }
}
