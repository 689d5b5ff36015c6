package org.kisiwa.ui.dayahead;

import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.HBox;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.result.Analysis;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.timeline.DispatchPane;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Widgets;

/** A planned schedule beside load following, with one cursor. */
final class SchedulePair extends HBox {
    private final SimpleObjectProperty<TimeWindow> window = new SimpleObjectProperty<>(TimeWindow.days(0, 1));
    private final DispatchPane planned;
    private final DispatchPane following;

    SchedulePair(WindowServices services, String title) {
        planned = Widgets.grow(new DispatchPane(services, window, false));
        following = Widgets.grow(new DispatchPane(services, window, true));
        planned.link(following);
        Card left = new Card(title, planned).withTools(planned.chart().exportButton());
        Card right = new Card(Words.say("dayAheadPage.schedule.loadFollowing"), following)
                .withTools(following.chart().exportButton());
        getChildren().add(Widgets.grow(Widgets.columns(left, right)));
        setMinHeight(335);
    }

    void display(TimeWindow hours, Analysis plannedYear, Analysis followingYear) {
        window.set(hours);
        planned.show(Optional.of(plannedYear));
        following.show(Optional.of(followingYear));
    }

    void clear() {
        planned.show(Optional.empty());
        following.show(Optional.empty());
    }
}
