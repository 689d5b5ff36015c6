package org.kisiwa.ui.widget;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Keeps views up to date, but only those on screen: a hidden page catches up when it is shown. */
public final class Live {
    private final Node view;
    private final List<ObservableValue<?>> sources;
    private boolean stale = true;

    private Live(Node view, List<ObservableValue<?>> sources) {
        this.view = view;
        this.sources = sources;
    }

    /** A view, and the values that it shows. */
    public static Live on(Node view, ObservableValue<?>... sources) {
        return new Live(view, List.of(sources));
    }

    /** The same view, with further values. */
    public Live and(List<? extends ObservableValue<?>> more) {
        return new Live(view, Stream.concat(sources.stream(), more.stream()).toList());
    }

    /** Runs {@code refresh} when the view is first shown and whenever a source changes. Call it once. */
    public void watch(Runnable refresh) {
        for (ObservableValue<?> source : sources) {
            source.addListener((InvalidationListener) changed -> {
                // Reading the value is what makes it report the next change.
                source.getValue();
                stale = true;
                catchUp(refresh);
            });
        }
        view.sceneProperty().addListener((property, before, after) -> catchUp(refresh));
        catchUp(refresh);
    }

    private void catchUp(Runnable refresh) {
        if (stale && view.getScene() != null) {
            stale = false;
            refresh.run();
        }
    }
}
