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
        scenario.setAccessibleText("Scenario");
        Button optimize =
                JobButton.of(services, "optimize", "Optimize", new RunActions(services)::optimize, Styles.ACCENT);
        optimize.setTooltip(Widgets.tooltip("Search for the sizes that best meet the goals (F5)"));
        CheckBox keep = Widgets.named("keep-optimal", new CheckBox("Keep optimal"));
        keep.setTooltip(Widgets.tooltip("Search again after every edit"));
        keep.setMinWidth(USE_PREF_SIZE);
        keep.selectedProperty().bindBidirectional(new KeepOptimal(services).on());
        HBox controls = Widgets.grow(Widgets.row(
                Widgets.label("Scenario", "muted"),
                scenario,
                Widgets.named(
                        "duplicate-scenario",
                        Widgets.iconButton(
                                Feather.PLUS, "Add a copy of this scenario", new ScenarioActions(services)::duplicate)),
                Widgets.menuButton(Feather.MORE_HORIZONTAL, "More for scenarios", menus.scenarioItems(false)),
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
