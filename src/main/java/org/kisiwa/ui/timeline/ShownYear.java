package org.kisiwa.ui.timeline;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.result.Analysis;
import org.kisiwa.ui.state.Latest;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Chooser;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** The project year whose hours a dispatch chart shows. There is a choice only where every year is simulated. */
final class ShownYear extends HBox {
    private final Workbench workbench;
    private final Latest latest;
    private final SimpleObjectProperty<Optional<Analysis>> hours = new SimpleObjectProperty<>(Optional.empty());
    private final Chooser<Integer> chooser;
    private int number = 1;

    ShownYear(Workbench workbench, Latest latest) {
        this.workbench = workbench;
        this.latest = latest;
        chooser = Widgets.chooser(
                List.of(), year -> Words.say("timeline.year.number", year), year -> show(year, any -> {}));
        chooser.setId("shown-year");
        chooser.setAccessibleText(Words.say("timeline.year.label"));
        chooser.setMinWidth(92);
        getChildren().add(Widgets.styled(chooser, "slim"));
        setAlignment(Pos.CENTER);
        workbench.onOpening(() -> number = 1);
        Live.on(this, workbench.analysis()).watch(() -> show(number, any -> {}));
    }

    ObservableValue<Optional<Analysis>> hours() {
        return hours;
    }

    /** Turns to the worst year, and hands its hours on. */
    void worst(Consumer<Analysis> then) {
        workbench.latestAnalysis().ifPresent(first -> show(first.result().worstYear(), then));
    }

    private void show(int wanted, Consumer<Analysis> then) {
        Optional<Analysis> first = workbench.latestAnalysis();
        int years = first.map(found -> found.result().years().size()).orElse(0);
        int year = Math.max(1, Math.min(years, wanted));
        number = year;
        Widgets.show(this, years > 1);
        chooser.display(IntStream.rangeClosed(1, Math.max(1, years)).boxed().toList(), year);
        if (year == 1) {
            latest.discard();
            hours.set(first);
            first.ifPresent(then);
        } else {
            latest.submit(
                    () -> Evaluator.inYear(first.orElseThrow(), year),
                    found -> {
                        hours.set(Optional.of(found));
                        then.accept(found);
                    },
                    reason -> {
                        hours.set(Optional.empty());
                        workbench.announce(reason);
                    });
        }
    }
}
