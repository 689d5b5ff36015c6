package org.kisiwa.ui.shell;

import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import org.kisiwa.model.Scenario;
import org.kisiwa.study.DesignPreview;
import org.kisiwa.ui.actions.ScenarioActions;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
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
                        Widgets.button("Keep as scenario", null, scenarios::keepPreview, "compact"),
                        Widgets.button("Use in this scenario", null, scenarios::usePreview, "compact"),
                        Widgets.button("Back to my design", null, workbench::endPreview, "compact")));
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
            return "Showing “%s”, which is there for comparison. A scenario can take its sizes only."
                    .formatted(design.label());
        }
        List<String> changes = design.departuresFrom(scenario);
        String named = changes.stream().limit(MOST_NAMED).collect(Collectors.joining("; "));
        String more = changes.size() > MOST_NAMED ? "; and " + (changes.size() - MOST_NAMED) + " more" : "";
        return "Showing “%s” with your inputs%s. Edits go to your scenario."
                .formatted(design.label(), changes.isEmpty() ? "" : ", except for " + named + more);
    }
}
