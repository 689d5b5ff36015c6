package org.kisiwa.ui.controls;

import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** A button that starts a long job, and rests while any runs. */
public final class JobButton {
    private JobButton() {}

    public static Button of(Desk desk, String id, String text, Runnable start, String... styleClasses) {
        Button button = Widgets.named(id, Widgets.button(text, Feather.PLAY, start, styleClasses));
        // A button that is disabled would hand the focus to the window's first control, the list of scenarios.
        button.addEventFilter(ActionEvent.ACTION, event -> button.getParent().requestFocus());
        button.disableProperty().bind(desk.background().busy());
        return button;
    }
}
