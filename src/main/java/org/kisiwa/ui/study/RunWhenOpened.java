package org.kisiwa.ui.study;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.AutomaticRuns;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** Has a page's result worked out whenever the page is opened without a current one, and shows how that is going. */
public final class RunWhenOpened implements AutomaticRuns.Request {
    private final AutomaticRuns runs;
    private final Supplier<Optional<AutomaticRuns.Task<?>>> task;
    private final Banner refusal = Widgets.named("run-refused", new Banner(Banner.Tone.WARNING));
    private final VBox progress;

    /** {@code subject} is that of the tasks that the page shows now. */
    public RunWhenOpened(
            WindowServices services, Supplier<String> subject, Supplier<Optional<AutomaticRuns.Task<?>>> task) {
        this.task = task;
        runs = services.background().automatic();
        ProgressBar bar = Widgets.styled(new ProgressBar(), Styles.SMALL);
        bar.setPrefWidth(260);
        VBox working = new VBox(8, bar, Widgets.hint(Words.say("studyView.automatic.working")));
        working.setAlignment(Pos.CENTER);
        progress = new VBox(working, refusal);
        Live.on(progress, runs.status()).watch(() -> {
            Widgets.show(working, runs.isRunning(subject.get()));
            bar.setProgress(runs.status().get().map(Background.Status::done).orElse(0.0));
        });
    }

    /** For the page's empty state. */
    public Node progress() {
        return progress;
    }

    /** A change of one of {@code tabs} counts as opening the page again. */
    public void watch(Node page, ObservableValue<?>... tabs) {
        Runnable update = () -> {
            refusal.say("");
            if (page.getScene() == null) {
                runs.withdraw(this);
            } else {
                runs.ask(this);
            }
        };
        page.sceneProperty().addListener((property, before, now) -> update.run());
        Stream.of(tabs).forEach(tab -> tab.addListener((property, before, now) -> update.run()));
    }

    @Override
    public Optional<AutomaticRuns.Task<?>> task() {
        return task.get();
    }

    @Override
    public void refused(String reason) {
        refusal.say(reason);
    }
}
