package org.kisiwa.ui.widget;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kisiwa.text.InputException;

/** A drop-down list that tells the user's choices from the model's. */
public final class Chooser<T> extends ComboBox<T> {
    private boolean showing;

    Chooser(Function<T, String> label, Consumer<T> onChoice) {
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : label.apply(item);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        });
        setOnShown(event -> {
            if (getSkin() instanceof ComboBoxListViewSkin<?> skin
                    && skin.getPopupContent() instanceof ListView<?> list) {
                list.scrollTo(Math.max(0, getSelectionModel().getSelectedIndex() - getVisibleRowCount() / 2));
            }
        });
        valueProperty().addListener((property, before, after) -> {
            if (!showing && after != null) {
                try {
                    onChoice.accept(after);
                } catch (InputException refusal) {
                    // The list springs back, and the window's handler shows the reason.
                    Platform.runLater(() -> display(before));
                    throw refusal;
                }
            }
        });
    }

    /** Shows a value without reporting it as a choice. */
    public void display(@Nullable T value) {
        display(getItems(), value);
    }

    public void display(List<T> items, @Nullable T value) {
        showing = true;
        if (!items.equals(getItems())) {
            getItems().setAll(items);
        }
        setValue(value);
        showing = false;
    }
}
