package org.kisiwa.ui.timeline;

import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** The shown design's dispatch, with all that moves through the year. */
public final class DispatchCard extends Card {
    public DispatchCard(WindowServices services) {
        super(Words.say("timeline.dispatch.title"));
        DispatchPane pane = Widgets.named("dispatch", Widgets.grow(new DispatchPane(services)));
        Widgets.paleWhile(services.workbench().liveResult().late(), pane);
        ShownYear year =
                new ShownYear(services.workbench(), services.background().latest());
        Live.on(pane, year.hours()).watch(() -> pane.show(year.hours().getValue()));
        withTools(
                year,
                new TimeBar(services.workbench().window(), year::worst),
                Widgets.named("dispatch-export", pane.chart().exportButton()));
        getChildren().addAll(pane, new YearStrip(services.workbench().window(), year.hours()));
    }
}
