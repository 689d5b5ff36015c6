package org.kisiwa.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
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
        Chooser<String> scenario = Widgets.named(
                "scenario",
                Widgets.chooser(
                        List.<String>of(),
                        name -> name,
                        name -> workbench.select(workbench.project().get().indexOf(name))));
        scenario.setPrefWidth(250);
        scenario.setAccessibleText(Words.say("window.topBar.scenario"));
        Button optimize = JobButton.of(
                services, "optimize", Words.say("window.optimize"), new RunActions(services)::optimize, Styles.ACCENT);
        optimize.setTooltip(Widgets.tooltip(Words.say("window.topBar.optimizeHelp")));
        CheckBox keep = Widgets.named("keep-optimal", new CheckBox(Words.say("window.topBar.keepOptimal")));
        keep.setTooltip(Widgets.tooltip(Words.say("window.topBar.keepOptimalHelp")));
        keep.setMinWidth(USE_PREF_SIZE);
        keep.selectedProperty().bindBidirectional(new KeepOptimal(services).on());
        HBox controls = Widgets.grow(Widgets.row(
                Widgets.label(Words.say("window.topBar.scenario"), "muted"),
                scenario,
                Widgets.named(
                        "duplicate-scenario",
                        Widgets.iconButton(
                                Feather.PLUS,
                                Words.say("window.topBar.duplicate"),
                                new ScenarioActions(services)::duplicate)),
                Widgets.menuButton(
                        Feather.MORE_HORIZONTAL, Words.say("window.topBar.more"), menus.scenarioItems(false)),
                Widgets.spacer(),
                keep,
                optimize));
        controls.visibleProperty().bind(workbench.isOpen());
        getChildren().addAll(menus, controls);
        Live.watch(
                this,
                () -> scenario.display(
                        workbench.project().get().scenarioNames(),
                        workbench.project().get().current().name()),
                workbench.project());
    }
}
