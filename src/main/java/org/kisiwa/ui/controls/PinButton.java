package org.kisiwa.ui.controls;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import org.kisiwa.study.Pins;
import org.kisiwa.study.Study;
import org.kisiwa.ui.state.Workbench;

/** Pins the design on show for comparison, or lets go of it. */
public final class PinButton extends Button {
    public PinButton(Workbench workbench) {
        setId("pin");
        getStyleClass().add("compact");
        setMinWidth(USE_PREF_SIZE);
        setTooltip(Widgets.tooltip("Pinned designs stand side by side on the Compare page"));
        Supplier<Optional<Study>> pins = () -> workbench.project().get().study(Study.Kind.PINNED);
        setOnAction(event -> workbench
                .analysis()
                .getValue()
                .ifPresent(shown -> workbench.store(Pins.toggle(
                        pins.get(),
                        workbench.project().get().current(),
                        workbench
                                .scenario()
                                .getValue()
                                .withName(shown.result().design().describe())))));
        Live.watch(
                this,
                () -> setText(Pins.holds(pins.get(), workbench.scenario().getValue()) ? "Unpin" : "Pin"),
                workbench.project(),
                workbench.scenario());
    }
}
