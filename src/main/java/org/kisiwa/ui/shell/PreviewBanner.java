package org.kisiwa.ui.shell;

import java.util.List;
import javafx.scene.Node;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.DesignPreview;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.ui.actions.ScenarioActions;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** Says that a study's design is on show. It stands under the page, so that its coming moves nothing from under the pointer. */
final class PreviewBanner {
    private static final int MOST_NAMED = 3;

    private PreviewBanner() {}

    static Node create(WindowServices services) {
        Workbench workbench = services.workbench();
        ScenarioActions scenarios = new ScenarioActions(services);
        Banner banner = Widgets.named(
                "picked",
                new Banner(
                        Banner.Tone.INFO,
                        Widgets.button(Words.say("window.preview.keep"), null, scenarios::keepPreview, "compact"),
                        Widgets.button(Words.say("window.preview.use"), null, scenarios::usePreview, "compact"),
                        Widgets.button(Words.say("window.preview.end"), null, workbench::endPreview, "compact")));
        Live.watch(
                banner,
                () -> banner.say(workbench
                        .preview()
                        .get()
                        .map(design ->
                                describe(design, workbench.project().get().current()))
                        .orElse("")),
                workbench.preview(),
                workbench.project());
        return banner;
    }

    private static String describe(DesignPreview design, Scenario scenario) {
        if (design.isYardstick()) {
            return Words.say("window.preview.yardstick", design.label());
        }
        List<Message> changes = design.departuresFrom(scenario);
        if (changes.isEmpty()) {
            return Words.say("window.preview.sameInputs", design.label());
        }
        Text named = Text.join("; ", changes.stream().limit(MOST_NAMED).toList());
        return changes.size() > MOST_NAMED
                ? Words.say("window.preview.manyOtherInputs", design.label(), named, changes.size() - MOST_NAMED)
                : Words.say("window.preview.otherInputs", design.label(), named);
    }
}
