package org.kisiwa.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.kisiwa.study.StudyContext;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.AutomaticRuns;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** A result that is worked out when asked for and is not saved. It says when its inputs have changed since. */
public final class OnDemand<T> {

    private final WindowServices services;
    private final String subject;
    private final SimpleObjectProperty<Optional<T>> result = new SimpleObjectProperty<>(Optional.empty());
    private final SimpleObjectProperty<BooleanSupplier> holds = new SimpleObjectProperty<>(() -> true);
    private final Banner notice = new Banner(Banner.Tone.WARNING);

    /** {@code inputs} are what the result may depend on. */
    public OnDemand(WindowServices services, String noticeId, List<? extends ObservableValue<?>> inputs) {
        this.services = services;
        subject = noticeId;
        AutomaticRuns automatic = services.background().automatic();
        notice.setId(noticeId);
        Live.on(notice, holds, automatic.status()).and(inputs).watch(() -> {
            String stale =
                    Words.say(automatic.isRunning(subject) ? "studyView.automatic.updating" : "studyView.outOfDate");
            notice.say(holds.get().getAsBoolean() ? "" : stale);
        });
        services.workbench().onOpening(() -> {
            result.set(Optional.empty());
            holds.set(() -> true);
        });
    }

    /** {@code stillHolds} tells, at any later time, whether the inputs are those that the work was given. */
    public void run(String title, BooleanSupplier stillHolds, Function<StudyContext, T> work) {
        services.background().start(title, work, found -> take(found, stillHolds));
    }

    /** The same work as an automatic run, unless the result is current. */
    public Optional<AutomaticRuns.Task<?>> task(
            String title, BooleanSupplier stillHolds, Function<StudyContext, T> work) {
        return result.get().isPresent() && holds.get().getAsBoolean()
                ? Optional.empty()
                : Optional.of(new AutomaticRuns.Task<>(
                        subject, title, stillHolds, work, study -> {}, found -> take(found, stillHolds)));
    }

    /** That of its automatic runs. */
    public String subject() {
        return subject;
    }

    private void take(T found, BooleanSupplier stillHolds) {
        result.set(Optional.of(found));
        holds.set(stillHolds);
    }

    public Node notice() {
        return notice;
    }

    /** Shows {@code results} in place of {@code empty} while there is a result, and hands each one to {@code display}. */
    public void show(Node empty, Node results, Consumer<T> display) {
        Live.on(notice, result).watch(() -> {
            Widgets.show(results, result.get().isPresent());
            Widgets.show(empty, result.get().isEmpty());
            result.get().ifPresent(display);
        });
    }
}
