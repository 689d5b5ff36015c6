package org.kisiwa.study;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.kisiwa.text.Text;

/** Follows a study as it runs, on the study's thread. */
public interface Watcher {
    /** {@code done} runs from 0 to 1. Throw {@link CancellationException} to stop the study. */
    void progress(double done, Supplier<Text> text);

    /** The study so far, each time that it gains a result. */
    default void found(Study soFar) {}

    /** Whether it is worth making provisional results that later ones replace. */
    default boolean showsInterim() {
        return false;
    }
}
