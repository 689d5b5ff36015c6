package org.kisiwa.ui.state;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.util.Duration;
import org.kisiwa.study.Watcher;

/**
 * Something that a view shows and that is worked out in the background. It knows when it is behind its inputs, and why it
 * could not be worked out, so that an old result never passes for the present one. Use it on the JavaFX thread.
 */
public final class BackgroundResult<T> {
    /** A result that follows within this time needs no sign of waiting, which would only flicker. */
    private static final Duration PATIENCE = Duration.millis(250);

    private final Latest latest;
    private final SimpleObjectProperty<Optional<T>> value = new SimpleObjectProperty<>(Optional.empty());
    private final SimpleStringProperty problem = new SimpleStringProperty("");
    private final SimpleBooleanProperty pending = new SimpleBooleanProperty();
    private final SimpleBooleanProperty late = new SimpleBooleanProperty();
    private final PauseTransition patience = new PauseTransition(PATIENCE);
    private AtomicBoolean wanted = new AtomicBoolean(true);
    private int requests;

    BackgroundResult(Latest latest) {
        this.latest = latest;
        patience.setOnFinished(event -> late.set(true));
    }

    /** The last that was worked out. Empty before the first, and while there is a problem. */
    public ReadOnlyObjectProperty<Optional<T>> value() {
        return value;
    }

    /** Why there is no value, or empty. */
    public ReadOnlyStringProperty problem() {
        return problem;
    }

    /** Whether a newer value is on its way. */
    public ReadOnlyBooleanProperty pending() {
        return pending;
    }

    /** Whether it has been on its way for long enough to be noticed. */
    public ReadOnlyBooleanProperty late() {
        return late;
    }

    public void request(Supplier<T> work) {
        requestWatched(watcher -> work.get());
    }

    /** Requests the work that {@code prepare} makes of an input on this thread, or clears the result if there is no input. */
    public <I> void requestFor(Optional<I> input, Function<I, Supplier<T>> prepare) {
        input.map(prepare).ifPresentOrElse(this::request, this::clear);
    }

    /** For long work, which its watcher stops once the result is cleared. */
    public void requestWatched(Function<Watcher, T> work) {
        int request = ++requests;
        AtomicBoolean stillWanted = wanted;
        Watcher watcher = (done, text) -> {
            if (!stillWanted.get() || Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
        };
        if (!pending.get()) {
            patience.playFromStart();
        }
        pending.set(true);
        latest.submit(
                () -> work.apply(watcher),
                found -> publish(request, Optional.of(found), ""),
                reason -> publish(request, Optional.empty(), reason));
    }

    public void clear() {
        latest.discard();
        wanted.set(false);
        wanted = new AtomicBoolean(true);
        publish(requests, Optional.empty(), "");
    }

    private void publish(int request, Optional<T> found, String reason) {
        // The value comes first, so that no listener sees the old one as current.
        problem.set(reason);
        value.set(found);
        pending.set(request < requests);
        if (pending.get()) {
            patience.playFromStart();
        } else {
            patience.stop();
            late.set(false);
        }
    }
}
