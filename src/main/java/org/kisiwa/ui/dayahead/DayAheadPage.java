package org.kisiwa.ui.dayahead;

import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.kisiwa.study.DayPlan;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.EmptyState;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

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
        SimpleObjectProperty<DayAheadTab> chosen = new SimpleObjectProperty<>(DayAheadTab.SCHEDULE);
        Segments<DayAheadTab> tabs = Segments.of(DayAheadTab.values(), chosen::set);
        tabs.display(DayAheadTab.SCHEDULE);
        Banner notice = new Banner(Banner.Tone.WARNING);
        Banner problem = new Banner(Banner.Tone.DANGER);
        Live.on(problem, choice.problem())
                .watch(() -> problem.say(choice.problem().get()));
        Node page = Widgets.page(Widgets.row(tabs, Widgets.spacer(), choice), problem, notice, body);
        Live.on(page, services.workbench().scenario())
                .watch(() -> notice.say(
                        DayPlan.hasOtherRules(services.workbench().settings()) ? Words.of(DayPlan.PLAIN_NOTICE) : ""));
        EmptyState refused = Widgets.named("day-ahead-refused", new EmptyState(Feather.INFO, ""));
        Live.on(page, chosen, choice.year()).watch(() -> {
            // The outage needs no schedule, so its tab stays for every plant.
            Optional<Message> refusal = choice.refusal().filter(any -> chosen.get() != DayAheadTab.RESILIENCE);
            refusal.ifPresent(why -> refused.say(Words.say("dayAheadPage.refused", why)));
            Node view = refusal.isPresent() ? refused : views.get(chosen.get());
            if (!body.getChildren().contains(view)) {
                body.getChildren().setAll(view);
            }
        });
        return page;
    }
}
