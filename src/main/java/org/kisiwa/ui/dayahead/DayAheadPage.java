package org.kisiwa.ui.dayahead;

import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.kisiwa.study.DayPlan;
import org.kisiwa.text.Choice;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Widgets;

/** How best to run the plant on one day, and how it bears up under stress. */
public final class DayAheadPage {
    private enum DayAheadTab implements Choice {
        SCHEDULE,
        STRESS,
        RESILIENCE,
        CONTROL
    }

    private DayAheadPage() {}

    public static Node create(WindowServices services) {
        DayChoice choice = new DayChoice(services.workbench(), services.background());
        Map<DayAheadTab, Node> views = Map.of(
                DayAheadTab.SCHEDULE, new ScheduleView(services, choice),
                DayAheadTab.STRESS, new StressView(services, choice),
                DayAheadTab.RESILIENCE, new ResilienceView(services, choice),
                DayAheadTab.CONTROL, new ControlView(services, choice));
        StackPane body = Widgets.grow(new StackPane(views.get(DayAheadTab.SCHEDULE)));
        Segments<DayAheadTab> tabs =
                Segments.of(DayAheadTab.values(), tab -> body.getChildren().setAll(views.get(tab)));
        tabs.display(DayAheadTab.SCHEDULE);
        Banner notice = new Banner(Banner.Tone.WARNING);
        Banner problem = new Banner(Banner.Tone.DANGER);
        Live.on(problem, choice.problem())
                .watch(() -> problem.say(choice.problem().get()));
        Node page = Widgets.page(Widgets.row(tabs, Widgets.spacer(), choice), problem, notice, body);
        Live.on(page, services.workbench().scenario())
                .watch(() -> notice.say(
                        DayPlan.hasOtherRules(services.workbench().settings()) ? Words.of(DayPlan.PLAIN_NOTICE) : ""));
        return page;
    }
}
