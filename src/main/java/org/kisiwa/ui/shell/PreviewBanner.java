package org.kisiwa.ui.shell;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.DesignPreview;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.ui.actions.ScenarioActions;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** Says that a study's design is on show. It stands under the page, so that its coming moves nothing from under the pointer. */
final class PreviewBanner {
    private static final int MOST_NAMED = 3;

    private PreviewBanner() {}

    static Node create(Workbench workbench, ScenarioActions scenarios) {
        Button keep = Widgets.compactButton(Words.say("window.preview.keep"), scenarios::keepPreview);
        Button use = Widgets.compactButton(Words.say("window.preview.use"), scenarios::usePreview);
        Button end = Widgets.compactButton(Words.say("window.preview.end"), workbench::endPreview);
        Banner banner = Widgets.named("picked", new Banner(Banner.Tone.INFO, keep, use, end));
        Live.on(banner, workbench.preview(), workbench.project()).watch(() -> {
            Optional<DesignPreview> preview = workbench.preview().get();
            banner.say(preview.map(design -> describe(design, workbench.selectedScenario()))
                    .orElse(""));
        });
        return banner;
    }

    private static String describe(DesignPreview design, Scenario scenario) {
        if (design.isYardstick()) {
            return Words.say("window.preview.yardstick", Text.name(design.label()));
        }
        List<Message> changes = design.departuresFrom(scenario);
        if (changes.isEmpty()) {
            return Words.say("window.preview.sameInputs", Text.name(design.label()));
        }
        Text named = Text.join("; ", changes.stream().limit(MOST_NAMED).toList());
        return changes.size() > MOST_NAMED
                ? Words.say(
                        "window.preview.manyOtherInputs", Text.name(design.label()), named, changes.size() - MOST_NAMED)
                : Words.say("window.preview.otherInputs", Text.name(design.label()), named);
    }
}
