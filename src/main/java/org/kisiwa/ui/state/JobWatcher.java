package org.kisiwa.ui.state;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kisiwa.study.Study;
import org.kisiwa.study.TimeLeft;
import org.kisiwa.study.Watcher;
import org.kisiwa.text.Text;
import org.kisiwa.ui.text.Words;

/** Hands the progress and the rows of long work to the JavaFX thread, and ends the work once it is stopped. */
final class JobWatcher implements Watcher {
    private static final long PROGRESS_INTERVAL_NS = 50_000_000;

    private final String title;
    private final AtomicBoolean stop;
    private final Consumer<Background.Status> onProgress;
    private final Consumer<Study> onFound;
    private final TimeLeft timeLeft = new TimeLeft(System::nanoTime);
    private long lastNs = System.nanoTime() - PROGRESS_INTERVAL_NS;

    JobWatcher(String title, AtomicBoolean stop, Consumer<Background.Status> onProgress, Consumer<Study> onFound) {
        this.title = title;
        this.stop = stop;
        this.onProgress = onProgress;
        this.onFound = onFound;
    }

    @Override
    public void progress(double done, Supplier<Text> text) {
        if (stop.get()) {
            throw new CancellationException();
        }
        if (System.nanoTime() - lastNs >= PROGRESS_INTERVAL_NS) {
            lastNs = System.nanoTime();
            Text detail = TimeLeft.before(timeLeft.secondsAt(done), text.get());
            Background.Status now = new Background.Status(Words.say("window.job.progress", title, detail), done);
            Background.unless(stop).execute(() -> onProgress.accept(now));
        }
    }

    @Override
    public boolean showsInterim() {
        return true;
    }

    @Override
    public void found(Study soFar) {
        Background.unless(stop).execute(() -> onFound.accept(soFar));
    }
}
