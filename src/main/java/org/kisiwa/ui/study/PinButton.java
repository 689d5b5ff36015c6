package org.kisiwa.ui.study;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import org.kisiwa.study.Pins;
import org.kisiwa.study.Study;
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
        Supplier<Optional<Study>> pins = () -> workbench.project().get().study(Study.Kind.PINNED);
        // The name comes from the result, which must be that of the design on show.
        setOnAction(event -> workbench
                .analysis()
                .getValue()
                .filter(shown -> !workbench.liveResult().pending().get())
                .ifPresent(shown -> workbench.store(Pins.toggle(
                        pins.get(),
                        workbench.project().get().current(),
                        workbench
                                .scenario()
                                .getValue()
                                .named(shown.result().design().describe())))));
        Live.watch(
                this,
                () -> setText(Words.say(
                        Pins.holds(pins.get(), workbench.scenario().getValue()) ? "studyView.unpin" : "studyView.pin")),
                workbench.project(),
                workbench.scenario());
    }
}
