package org.kisiwa.ui.shell;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.kisiwa.Fixtures;
import org.kisiwa.input.Input;
import org.kisiwa.project.Project;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Analysis;
import org.kisiwa.ui.platform.FilePicker;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.LogFile;
import org.kisiwa.ui.state.Prefs;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.widget.Theme;
import org.kisiwa.ui.widget.Widgets;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.NodeQueryUtils;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, with scripted file choices and a job thread that a test can hold. */
public final class WindowRig extends FxRobot implements AutoCloseable {
    private final Deque<Path> picks = new ConcurrentLinkedDeque<>();
    private final ExecutorService jobs = Background.thread("test-jobs");
    private final Stage stage;
    private final MainWindow window;

    public WindowRig(Path home) throws Exception {
        FxToolkit.registerPrimaryStage();
        WaitForAsyncUtils.autoCheckException = true;
        Prefs prefs = new Prefs(home);
        stage = fx(Stage::new);
        window = fx(() -> {
            Theme.install();
            MainWindow main = new MainWindow(stage, prefs, new LogFile(home), jobs, dialogs -> picker(picks));
            main.show();
            stage.setX(0);
            stage.setY(0);
            return main;
        });
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Answers each file dialog with the next of some paths. */
    public static FilePicker picker(Deque<Path> picks) {
        return new FilePicker() {
            @Override
            public Optional<Path> open(String title, Type type) {
                return Optional.ofNullable(picks.poll());
            }

            @Override
            public Optional<Path> folder(String title) {
                return open(title, Type.ANY);
            }

            @Override
            public Optional<Path> save(String title, Type type, String name) {
                return open(title, type);
            }
        };
    }

    public static <T> T fx(Callable<T> work) {
        return WaitForAsyncUtils.waitForAsyncFx(30_000, work);
    }

    public Workbench workbench() {
        return window.services().workbench();
    }

    public WindowServices services() {
        return window.services();
    }

    public Stage stage() {
        return stage;
    }

    public Project project() {
        return fx(() -> workbench().project().get());
    }

    public <T> T setting(Input<T> input) {
        return fx(() -> workbench().settings().get(input));
    }

    /** The next file dialog answers with this. */
    public void willPick(Path file) {
        picks.add(file);
    }

    public void dropFile(Path file) {
        Platform.runLater(() -> window.drop(file));
    }

    /** Keeps jobs waiting until the latch is counted down. */
    public CountDownLatch holdJobs() {
        CountDownLatch gate = new CountDownLatch(1);
        jobs.submit(() -> gate.await(60, TimeUnit.SECONDS));
        return gate;
    }

    public void drainJobs() throws Exception {
        jobs.submit(() -> {}).get();
        settle();
    }

    public void until(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> fx(condition));
        WaitForAsyncUtils.waitForFxEvents();
        // A control that has just appeared has no place until the next pulse, and a click would miss it.
        interact(() -> List.copyOf(Window.getWindows()).forEach(window -> {
            window.getScene().getRoot().applyCss();
            window.getScene().getRoot().layout();
        }));
    }

    public void untilShown(String query) throws TimeoutException {
        until(() -> lookup(query).match(NodeQueryUtils.isVisible()).tryQuery().isPresent());
    }

    /** Waits until no job runs and the results are those of the shown scenario. */
    public void settle() throws TimeoutException {
        until(() -> !services().background().busy().getValue()
                && workbench()
                        .latestAnalysis()
                        .map(Analysis::scenario)
                        .equals(Optional.of(workbench().shownScenario())));
    }

    /** Opens its {@link Fixtures#site}. */
    public void openSample(Sample sample) throws TimeoutException {
        Project site = Fixtures.site(sample);
        interact(() -> workbench().open(site, Optional.empty(), true));
        settle();
    }

    /** Opens the sample itself, from the Start page. */
    public void clickSample(Sample sample) throws TimeoutException {
        clickOn("#sample-" + sample.key());
        settle();
    }

    /** Jumps to the node, where the stock robot would glide there a pixel at a time. */
    @Override
    public FxRobot clickOn(String query, MouseButton... buttons) {
        Point2D target = point(lookup(query).match(NodeQueryUtils.isVisible()).<Node>query())
                .query();
        robotContext().getMouseRobot().move(target);
        return clickOn(buttons);
    }

    /** Types over what a field holds, and presses Enter. The stock robot would sleep for 50 ms after each key goes down or up. */
    public void enter(String query, String text) {
        clickOn(query);
        Scene scene =
                fx(() -> lookup(query).match(NodeQueryUtils.isVisible()).query().getScene());
        tap(KeyCode.SHORTCUT, KeyCode.A);
        tap(KeyCode.DELETE);
        WaitForAsyncUtils.waitForFxEvents();
        text.chars()
                .forEach(letter -> robotContext()
                        .getBaseRobot()
                        .typeKeyboard(scene, KeyCode.UNDEFINED, Character.toString(letter)));
        WaitForAsyncUtils.waitForFxEvents(1);
        tap(KeyCode.ENTER);
        WaitForAsyncUtils.waitForFxEvents();
    }

    private void tap(KeyCode... keys) {
        robotContext().getKeyboardRobot().pressNoWait(keys);
        robotContext().getKeyboardRobot().releaseNoWait(keys);
    }

    public void paste(String query, String text) {
        interact(() -> Widgets.copy(text));
        clickOn(query).push(KeyCode.SHORTCUT, KeyCode.V);
    }

    public String text(String query) {
        return fx(() -> {
            Node node = lookup(query).query();
            return node instanceof Labeled label ? label.getText() : ((TextInputControl) node).getText();
        });
    }

    /** All the text on show under the nodes that match. */
    public String textsIn(String query) {
        return fx(() -> lookup(query).queryAll().stream()
                .flatMap(node ->
                        Stream.concat(node.lookupAll(".label").stream(), node.lookupAll(".table-cell").stream()))
                .filter(Node::isVisible)
                .map(node -> ((Labeled) node).getText())
                .collect(Collectors.joining("\n")));
    }

    /** Ends as a crash would, leaving any recovery copy. */
    @Override
    public void close() {
        release(new KeyCode[0]).release(new MouseButton[0]);
        interact(() -> {
            window.stop(false);
            // Dialogs first: one whose owner closes is asked to close, and may answer with a question.
            new ArrayDeque<>(Window.getWindows()).descendingIterator().forEachRemaining(Window::hide);
        });
    }
}
