package org.kisiwa.ui.timeline;

import org.kisiwa.ui.platform.Desk;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** The shown design's dispatch, with all that moves through the year. */
public final class DispatchCard extends Card {
    public DispatchCard(Desk desk) {
        super("Dispatch");
        DispatchPane pane = Widgets.named("dispatch", Widgets.grow(new DispatchPane(desk)));
        Widgets.paleWhile(desk.workbench().liveResult().late(), pane);
        ShownYear year = new ShownYear(desk);
        Live.watch(pane, () -> pane.show(year.hours().getValue()), year.hours());
        withTools(
                year,
                new TimeBar(desk.workbench().window(), year::worst),
                Widgets.named("dispatch-export", pane.chart().exportButton()));
        getChildren().addAll(pane, new YearStrip(desk.workbench().window(), year.hours()));
    }
}
