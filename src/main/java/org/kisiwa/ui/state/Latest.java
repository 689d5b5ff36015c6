package org.kisiwa.ui.state;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Logger;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.kisiwa.text.InputException;
import org.kisiwa.ui.text.Words;

/**
 * A queue of length one for quick work: a newer request supersedes any that has not begun. One that has begun is still
 * delivered, in order, so that a long drag shows results all the way.
 */
public final class Latest {
    private static final Logger LOG = Logger.getLogger(Latest.class.getName());

    private final Executor executor;
    private final Consumer<Throwable> onFault;
    private final AtomicReference<@Nullable Runnable> waiting = new AtomicReference<>();
    private int era;

    Latest(Executor executor, Consumer<Throwable> onFault) {
        this.executor = executor;
        this.onFault = onFault;
    }

    /** The callbacks run on the JavaFX thread. {@code onRefused} gets the message of an {@link InputException}. */
    public <T> void submit(Supplier<T> work, Consumer<T> onDone, Consumer<String> onRefused) {
        int submitted = era;
        Executor deliver = callback -> Platform.runLater(() -> {
            if (submitted == era) {
                callback.run();
            }
        });
        waiting.set(() -> Background.attempt(work, deliver, onDone, problem -> {
            if (problem instanceof InputException refusal) {
                LOG.info(refusal.getMessage());
                onRefused.accept(Words.of(refusal.problem()));
            } else if (!(problem instanceof CancellationException)) {
                onRefused.accept(Words.say("window.job.fault"));
                onFault.accept(problem);
            }
        }));
        executor.execute(() -> {
            Runnable next = waiting.getAndSet(null);
            if (next != null) {
                next.run();
            }
        });
    }

    /** Drops the results of everything submitted so far. */
    public void discard() {
        era++;
        waiting.set(null);
    }
}
