package org.kisiwa.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Workers;
import org.kisiwa.study.Study;
import org.kisiwa.study.StudyContext;
import org.kisiwa.study.Watcher;

/**
 * Runs what a page needs when it is opened. Such a run is not a job: it disables nothing, has threads of its own, and stops
 * as soon as the user starts a job. Use it on the JavaFX thread.
 */
public final class AutomaticRuns {

    /**
     * Work for one view.
     *
     * @param subject the same for all runs that answer the same question
     * @param holds tells, at any later time, whether the inputs are those that the work was given
     */
    public record Task<T>(
            String subject,
            String title,
            BooleanSupplier holds,
            Function<StudyContext, T> work,
            Consumer<Study> onFound,
            Consumer<T> onDone) {}

    /** What an open page wants. */
    public interface Request {
        /** The work for the present inputs, or empty if the page has a current result. */
        Optional<Task<?>> task();

        /** Hears why the inputs allow no result. */
        void refused(String reason);
    }

    private record Run(Task<?> task, AtomicBoolean stop) {}

    private final ExecutorService thread = Background.thread("kisiwa-automatic");
    private final Workers workers = new Workers(Workers.cores());
    private final ObservableValue<Boolean> busy;
    private final Latest latest;
    private final SimpleObjectProperty<Optional<Background.Status>> status =
            new SimpleObjectProperty<>(Optional.empty());
    private final List<Task<?>> cancelled = new ArrayList<>();
    private Optional<Request> request = Optional.empty();
    private Optional<Run> run = Optional.empty();

    AutomaticRuns(ObservableValue<Boolean> busy, Consumer<Throwable> onFault) {
        this.busy = busy;
        latest = new Latest(thread, onFault);
        busy.addListener((property, before, now) -> {
            if (now) {
                stop();
            }
            reviewSoon();
        });
    }

    /** Ends a run whose inputs have changed, and forgets everything when another project is opened. */
    public void follow(Workbench workbench) {
        workbench.project().addListener((property, before, now) -> reviewSoon());
        workbench.scenario().addListener((property, before, now) -> reviewSoon());
        workbench.onOpening(() -> {
            stop();
            request = Optional.empty();
            cancelled.clear();
        });
    }

    /** Empty while nothing runs. */
    public ReadOnlyObjectProperty<Optional<Background.Status>> status() {
        return status;
    }

    public boolean isRunning(String subject) {
        return run.filter(now -> now.task().subject().equals(subject)).isPresent();
    }

    /** The request stands until it is answered, withdrawn or cancelled. It waits for any job. */
    public void ask(Request wanted) {
        request = Optional.of(wanted);
        reviewSoon();
    }

    /** A run that has begun goes on, so that its result is there when the user comes back. */
    public void withdraw(Request unwanted) {
        request = request.filter(other -> !other.equals(unwanted));
    }

    /** Neither what runs nor what waits will start again for the same inputs. */
    public void cancel() {
        cancelled.removeIf(task -> !task.holds().getAsBoolean());
        run.map(Run::task).ifPresent(cancelled::add);
        request.flatMap(Request::task).ifPresent(cancelled::add);
        request = Optional.empty();
        stop();
    }

    /** Later, since a job that ends stores its result only after it has ceased to be busy. */
    private void reviewSoon() {
        if (run.isPresent() || request.isPresent()) {
            Platform.runLater(this::review);
        }
    }

    private void review() {
        if (run.filter(now -> !now.task().holds().getAsBoolean()).isPresent()) {
            stop();
        }
        if (busy.getValue() || thread.isShutdown()) {
            return;
        }
        Optional<Task<?>> task = request.flatMap(Request::task).filter(wanted -> !wasCancelled(wanted));
        if (task.isEmpty()) {
            request = Optional.empty();
        } else if (!isRunning(task.get().subject())) {
            start(task.get(), request.orElseThrow());
        }
    }

    private boolean wasCancelled(Task<?> wanted) {
        return cancelled.stream()
                .anyMatch(task ->
                        task.subject().equals(wanted.subject()) && task.holds().getAsBoolean());
    }

    private <T> void start(Task<T> task, Request from) {
        stop();
        Run started = new Run(task, new AtomicBoolean());
        run = Optional.of(started);
        status.set(Optional.of(new Background.Status(task.title(), 0)));
        Watcher watcher =
                new JobWatcher(task.title(), started.stop(), now -> status.set(Optional.of(now)), task.onFound());
        latest.submit(
                () -> task.work().apply(new StudyContext(workers, watcher, Sizer.DEFAULT_SEED)),
                found -> {
                    task.onDone().accept(found);
                    stop();
                    review();
                },
                reason -> {
                    withdraw(from);
                    from.refused(reason);
                    stop();
                });
    }

    private void stop() {
        run.ifPresent(now -> now.stop().set(true));
        run = Optional.empty();
        latest.discard();
        status.set(Optional.empty());
    }

    void close() {
        stop();
        thread.shutdownNow();
        workers.close();
    }
}
