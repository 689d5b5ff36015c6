package org.kisiwa.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Workers;
import org.kisiwa.study.Study;
import org.kisiwa.study.StudyContext;
import org.kisiwa.study.Watcher;

/** Owns every thread but JavaFX's. Call it on the JavaFX thread, where its callbacks run too. */
public final class Background implements AutoCloseable {

    private static final long LONG_JOB_NS = 5_000_000_000L;

    /** How far the running job is, from 0 to 1. */
    public record Status(String text, double done) {}

    private boolean exporting;
    private long jobStartNs;

    private final ExecutorService quick = thread("kisiwa-live");
    private final List<ExecutorService> slow = new ArrayList<>();
    private final ExecutorService files = thread("kisiwa-files");
    private final ExecutorService imports = thread("kisiwa-imports");
    private final ExecutorService jobs;
    private final Workers workers = new Workers(Workers.cores());
    private final Consumer<Throwable> onFailure;
    private final SimpleObjectProperty<Optional<Status>> status = new SimpleObjectProperty<>(Optional.empty());
    private final AutomaticRuns automatic;
    private AtomicBoolean cancelled = new AtomicBoolean();

    /** {@code jobs} runs searches and studies, and is shut down with this. */
    public Background(ExecutorService jobs, Consumer<Throwable> onFailure) {
        this.jobs = jobs;
        this.onFailure = onFailure;
        automatic = new AutomaticRuns(status.map(Optional::isPresent), onFailure);
    }

    public static ExecutorService thread(String name) {
        return Executors.newSingleThreadExecutor(Workers.daemons(name));
    }

    /** Empty while no job runs. */
    public ReadOnlyObjectProperty<Optional<Status>> status() {
        return status;
    }

    public ObservableValue<Boolean> busy() {
        return status.map(Optional::isPresent);
    }

    /** The runs that pages start by themselves. They never make this busy. */
    public AutomaticRuns automatic() {
        return automatic;
    }

    public Latest latest() {
        return new Latest(quick, onFailure);
    }

    /** With a thread of its own, for work that must neither hold up other views nor wait for them. */
    public Latest slowLatest() {
        ExecutorService own = thread("kisiwa-slow");
        slow.add(own);
        return new Latest(own, onFailure);
    }

    /** For work that shows no progress, and stops once it is no longer wanted. */
    public StudyContext quietContext(BooleanSupplier wanted) {
        Watcher watcher = (done, text) -> {
            if (!wanted.getAsBoolean() || quick.isShutdown()) {
                throw new CancellationException();
            }
        };
        return new StudyContext(workers, watcher, Sizer.DEFAULT_SEED);
    }

    /** Does file work, in the order asked for. */
    public <T> void file(Supplier<T> work, Consumer<T> onDone) {
        file(work, onDone, onFailure);
    }

    public <T> void file(Supplier<T> work, Consumer<T> onDone, Consumer<Throwable> onProblem) {
        files.execute(() -> attempt(work, Platform::runLater, onDone, onProblem));
    }

    /** Reads other people's files, which can take minutes and must not hold up a save. Running the result cancels the work. */
    public <T> Runnable importing(Supplier<T> work, Consumer<T> onDone) {
        AtomicBoolean stop = new AtomicBoolean();
        Future<?> task = imports.submit(() -> attempt(work, unless(stop), onDone, onFailure));
        return () -> {
            stop.set(true);
            task.cancel(true);
        };
    }

    /** Delivers to the JavaFX thread, until the work is stopped. */
    static Executor unless(AtomicBoolean stop) {
        return callback -> Platform.runLater(() -> {
            if (!stop.get()) {
                callback.run();
            }
        });
    }

    public void write(Runnable work, Runnable onDone) {
        writeThenRead(work, () -> true, done -> onDone.run(), onFailure);
    }

    /** Changes files, and then reads what has become of them. */
    public <T> void writeThenRead(Runnable write, Supplier<T> read, Consumer<T> onDone, Consumer<Throwable> onProblem) {
        Supplier<T> both = () -> {
            write.run();
            return read.get();
        };
        file(both, onDone, onProblem);
    }

    /** Starts a job that finds no study. */
    public <T> void start(String title, Function<StudyContext, T> work, Consumer<T> onDone) {
        start(title, work, study -> {}, onDone);
    }

    /** Starts a job whose files somebody is waiting for. */
    public <T> void export(String title, Function<StudyContext, T> work, Consumer<Study> onFound, Consumer<T> onDone) {
        start(title, work, onFound, onDone);
        exporting = true;
    }

    public boolean isExporting() {
        return exporting;
    }

    /** Whether a job has run for so long that stopping it would waste the user's time. */
    public boolean hasLongJob() {
        return status.get().isPresent() && System.nanoTime() - jobStartNs > LONG_JOB_NS;
    }

    /** Starts a long job in place of any that is running. Nothing more is heard of a job once it is cancelled. */
    public <T> void start(String title, Function<StudyContext, T> work, Consumer<Study> onFound, Consumer<T> onDone) {
        cancel();
        AtomicBoolean stop = new AtomicBoolean();
        cancelled = stop;
        jobStartNs = System.nanoTime();
        status.set(Optional.of(new Status(title, 0)));
        Executor deliver = unless(stop);
        Watcher watcher = new JobWatcher(title, stop, now -> status.set(Optional.of(now)), onFound);
        Executor finish = callback -> deliver.execute(() -> {
            cancel();
            callback.run();
        });
        jobs.execute(() -> attempt(
                () -> work.apply(new StudyContext(workers, watcher, Sizer.DEFAULT_SEED)), finish, onDone, onFailure));
    }

    public void cancel() {
        exporting = false;
        cancelled.set(true);
        status.set(Optional.empty());
    }

    /** Does the work on this thread, and hands its result or its failure to {@code deliver}. */
    static <T> void attempt(Supplier<T> work, Executor deliver, Consumer<T> onDone, Consumer<Throwable> onProblem) {
        try {
            T result = work.get();
            deliver.execute(() -> onDone.accept(result));
        } catch (RuntimeException | Error problem) {
            deliver.execute(() -> onProblem.accept(problem));
        }
    }

    /** Stops all computing, and waits for files that are being written. */
    @Override
    public void close() {
        cancelled.set(true);
        automatic.close();
        jobs.shutdownNow();
        quick.shutdownNow();
        imports.shutdownNow();
        slow.forEach(ExecutorService::shutdownNow);
        workers.close();
        files.shutdown();
        try {
            files.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
