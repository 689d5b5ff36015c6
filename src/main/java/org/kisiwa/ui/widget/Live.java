package org.kisiwa.ui.widget;

import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Keeps views up to date, but only those on screen: a hidden page catches up when it is shown. */
public final class Live {
    private final Node view;
    private final Runnable refresh;
    private boolean stale = true;

    private Live(Node view, Runnable refresh) {
        this.view = view;
        this.refresh = refresh;
    }

    /** Runs {@code refresh} when the view is first shown and whenever a source changes. */
    public static void watch(Node view, Runnable refresh, ObservableValue<?>... sources) {
        Live live = new Live(view, refresh);
        for (ObservableValue<?> source : sources) {
            source.addListener((InvalidationListener) changed -> {
                // Reading the value is what makes it report the next change.
                source.getValue();
                live.stale = true;
                live.catchUp();
            });
        }
        view.sceneProperty().addListener((property, before, after) -> live.catchUp());
        live.catchUp();
    }

    private void catchUp() {
        if (stale && view.getScene() != null) {
            stale = false;
            refresh.run();
        }
    }
}
