package org.kisiwa.ui.shell;

import java.util.Optional;
import javafx.scene.Node;
import org.kisiwa.ui.actions.ScenarioActions;
import org.kisiwa.ui.controls.Banner;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.Live;
import org.kisiwa.ui.controls.Widgets;
import org.kisiwa.ui.state.Workbench;

/** Says that a study's design is on show. It stands under the page, so that its coming moves nothing from under the pointer. */
final class PickedBanner {
    private PickedBanner() {}

    static Node create(Desk desk) {
        Workbench workbench = desk.workbench();
        ScenarioActions scenarios = new ScenarioActions(desk);
        Banner banner = Widgets.named(
                "picked",
                new Banner(
                        Banner.Tone.INFO,
                        Widgets.button("Keep as scenario", null, scenarios::keepPicked, "compact"),
                        Widgets.button("Use in this scenario", null, scenarios::applyPicked, "compact"),
                        Widgets.button("Back to my design", null, () -> workbench.pick(Optional.empty()), "compact")));
        Live.watch(
                banner,
                () -> banner.say(workbench
                        .picked()
                        .get()
                        .map(design -> "Showing “" + design.name() + "”, which is not one of the project's scenarios.")
                        .orElse("")),
                workbench.picked());
        return banner;
    }
}
