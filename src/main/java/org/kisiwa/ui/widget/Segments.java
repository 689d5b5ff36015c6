package org.kisiwa.ui.widget;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kisiwa.text.Text;
import org.kisiwa.ui.text.Words;

/** A row of joined buttons of which at most one is down. It shows what it is told to, and reports clicks. */
public final class Segments<T> extends HBox {
    private final Map<T, ToggleButton> buttons = new LinkedHashMap<>();
    private final ToggleGroup group = new ToggleGroup();

    public Segments(List<T> options, Function<T, String> label, Consumer<T> onChoice) {
        getStyleClass().add("segments");
        setAlignment(Pos.CENTER_LEFT);
        for (T option : options) {
            ToggleButton button = new ToggleButton(label.apply(option)) {
                @Override
                public void fire() {
                    // A second click on a button that is down must not lift it.
                    setSelected(true);
                    onChoice.accept(option);
                }
            };
            int index = buttons.size();
            button.getStyleClass()
                    .add(index == 0 ? "left-pill" : index == options.size() - 1 ? "right-pill" : "center-pill");
            button.setMinWidth(USE_PREF_SIZE);
            button.setToggleGroup(group);
            // The arrow keys move the selection within a group without firing.
            button.setOnKeyReleased(event -> {
                if (event.getCode().isArrowKey() && button.isSelected()) {
                    button.fire();
                }
            });
            buttons.put(option, button);
            getChildren().add(button);
        }
    }

    /** A choice between two options, which stand for false and true. */
    public static Segments<Boolean> ofTwo(String whenFalse, String whenTrue, Consumer<Boolean> onChoice) {
        return new Segments<>(List.of(false, true), option -> option ? whenTrue : whenFalse, onChoice);
    }

    /** All the constants of an enum, under their labels. */
    public static <C extends Text> Segments<C> of(C[] options, Consumer<C> onChoice) {
        return new Segments<>(List.of(options), Words::of, onChoice);
    }

    public void display(@Nullable T option) {
        group.selectToggle(buttons.get(option));
    }
}
