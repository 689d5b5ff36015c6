package org.kisiwa.ui.dayahead;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.kisiwa.study.DayPlan;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Widgets;

/** How best to run the plant on one day, and how it bears up under stress. */
public final class DayAheadPage {
    private DayAheadPage() {}

    public static Node create(WindowServices services) {
        DayChoice choice = new DayChoice(services);
        Map<String, Node> views = new LinkedHashMap<>();
        views.put("Schedule", new ScheduleView(services, choice));
        views.put("Stress cases", new StressView(services, choice));
        views.put("Lull and outage", new ResilienceView(services, choice));
        views.put("Predictive control", new ControlView(services, choice));
        StackPane body = Widgets.grow(new StackPane(views.get("Schedule")));
        Segments<String> tabs = new Segments<>(
                List.copyOf(views.keySet()),
                name -> name,
                name -> body.getChildren().setAll(views.get(name)));
        tabs.display("Schedule");
        Banner notice = new Banner(Banner.Tone.WARNING);
        Banner problem = new Banner(Banner.Tone.DANGER);
        Live.watch(problem, () -> problem.say(choice.problem().get()), choice.problem());
        Node page = Widgets.page(Widgets.row(tabs, Widgets.spacer(), choice), problem, notice, body);
        Live.watch(
                page,
                () -> notice.say(DayPlan.hasOtherRules(services.workbench().settings()) ? DayPlan.PLAIN_NOTICE : ""),
                services.workbench().scenario());
        return page;
    }
}
