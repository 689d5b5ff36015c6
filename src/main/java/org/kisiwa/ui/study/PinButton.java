package org.kisiwa.ui.study;

import javafx.scene.control.Button;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Pins;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** Pins the design on show for comparison, or lets go of it. */
public final class PinButton extends Button {
    public PinButton(Workbench workbench) {
        setId("pin");
        disableProperty().bind(workbench.liveResult().late());
        getStyleClass().add("compact");
        setMinWidth(USE_PREF_SIZE);
        setTooltip(Widgets.tooltip(Words.say("studyView.pinHelp")));
        setOnAction(event -> toggle(workbench));
        Live.on(this, workbench.project(), workbench.scenario()).watch(() -> {
            boolean pinned = Pins.holds(workbench.pins(), workbench.shownScenario());
            setText(Words.say(pinned ? "studyView.unpin" : "studyView.pin"));
        });
    }

    private static void toggle(Workbench workbench) {
        // The name comes from the result, which must be that of the design on show.
        if (workbench.liveResult().pending().get()) {
            return;
        }
        workbench.latestAnalysis().ifPresent(shown -> {
            Scenario design =
                    workbench.shownScenario().named(shown.result().design().describe());
            workbench.store(Pins.toggle(workbench.pins(), workbench.selectedScenario(), design));
        });
    }
}
