package org.kisiwa.ui.study;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** A button that starts a long job, and rests while any runs. */
public final class JobButton {
    private JobButton() {}

    public static Button of(WindowServices services, String id, String text, Runnable start, String... styleClasses) {
        Button button = Widgets.named(id, Widgets.button(text, Feather.PLAY, start, styleClasses));
        // A button that is disabled would hand the focus to the window's first control, the list of scenarios.
        button.addEventFilter(
                ActionEvent.ACTION, event -> lastingParentOf(button).requestFocus());
        button.disableProperty().bind(services.background().busy());
        return button;
    }

    public static Button compact(WindowServices services, String id, String text, Runnable start) {
        return of(services, id, text, start, "compact");
    }

    /** A compact button for the main job of its page. */
    public static Button primary(WindowServices services, String id, String text, Runnable start) {
        return of(services, id, text, start, "compact", Styles.ACCENT);
    }

    /** The page, if the button is on one. The card around it may be hidden once the job has results. */
    private static Node lastingParentOf(Button button) {
        return Stream.iterate(button.getParent(), Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .findFirst()
                .orElse(button.getParent());
    }
}
