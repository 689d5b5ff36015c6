package org.kisiwa.ui.actions;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.kisiwa.project.Project;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.shell.WindowRig;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.Prefs;
import org.kisiwa.ui.state.Workbench;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The workbench and its controllers without pages, with threads that a test can hold. Every question is answered with Save. */
final class ActionsRig implements AutoCloseable {
    final Deque<Path> picks = new ConcurrentLinkedDeque<>();
    final List<Throwable> failures = new CopyOnWriteArrayList<>();
    final WindowServices services;
    final Workbench workbench;
    final ProjectActions projects;
    final RunActions runs;
    final ScenarioActions scenarios;

    private final ExecutorService jobs = Background.thread("test-jobs");
    private final Autosave autosave;
    private final AtomicInteger openQuestions = new AtomicInteger();
    private final ListChangeListener<Window> answerer = change -> {
        while (change.next()) {
            change.getAddedSubList().forEach(this::answerSave);
        }
    };

    ActionsRig(Path home) throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Prefs prefs = new Prefs(home);
        services = WindowRig.fx(() -> {
            Stage owner = new Stage();
            owner.setScene(new Scene(new Region()));
            Background background = new Background(jobs, failures::add);
            Window.getWindows().addListener(answerer);
            return new WindowServices(
                    new Workbench(background), background, prefs, new Dialogs(owner), WindowRig.picker(picks));
        });
        workbench = services.workbench();
        autosave = WindowRig.fx(() -> new Autosave(services));
        projects = new ProjectActions(services, autosave, () -> {});
        runs = new RunActions(services);
        scenarios = new ScenarioActions(services.workbench(), services.dialogs());
    }

    private void answerSave(Window window) {
        if (window.getScene().getRoot() instanceof DialogPane pane) {
            openQuestions.incrementAndGet();
            Platform.runLater(() -> {
                ButtonType first = pane.getButtonTypes().get(0);
                if (!first.getText().equals("Save")) {
                    failures.add(new AssertionError(((Label) pane.lookup(".message")).getText()));
                }
                ((Button) pane.lookupButton(first)).fire();
                Platform.runLater(openQuestions::decrementAndGet);
            });
        }
    }

    void run(Runnable action) {
        WaitForAsyncUtils.waitForAsyncFx(30_000, action);
    }

    Project project() {
        return WindowRig.fx(() -> workbench.project().get());
    }

    /** Keeps file work waiting until the result is counted down. */
    CountDownLatch holdFiles() {
        CountDownLatch gate = new CountDownLatch(1);
        run(() -> services.background().write(() -> await(gate), () -> {}));
        return gate;
    }

    CountDownLatch holdJobs() {
        CountDownLatch gate = new CountDownLatch(1);
        jobs.execute(() -> await(gate));
        return gate;
    }

    static void await(CountDownLatch gate) {
        try {
            assertThat(gate.await(60, TimeUnit.SECONDS)).isTrue();
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    /** Waits for jobs, and for file work with all that follows from it: the longest chain is save, read, ask, save, read. */
    void drain() throws Exception {
        jobs.submit(() -> {}).get();
        for (int link = 0; link < 8 || openQuestions.get() > 0; link++) {
            CountDownLatch passed = new CountDownLatch(1);
            run(() -> services.background().write(() -> {}, passed::countDown));
            await(passed);
            link -= openQuestions.get() > 0 ? 1 : 0;
        }
    }

    @Override
    public void close() {
        run(() -> {
            Window.getWindows().removeListener(answerer);
            autosave.stop(true);
            services.background().close();
        });
    }
}
