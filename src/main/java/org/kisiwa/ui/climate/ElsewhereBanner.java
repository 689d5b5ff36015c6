package org.kisiwa.ui.climate;

import java.util.stream.Collectors;
import javafx.scene.Node;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.WeatherPlace;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** Warns while some of a scenario's weather is from far away. */
public final class ElsewhereBanner {
    private ElsewhereBanner() {}

    public static Node following(Editor editor) {
        Banner banner = Widgets.named("weather-elsewhere", new Banner(Banner.Tone.WARNING));
        Live.on(banner, editor.scenario()).watch(() -> banner.say(warning(editor.shownScenario())));
        return banner;
    }

    /** Empty if all the weather is the site's own. */
    public static String warning(Scenario scenario) {
        return WeatherPlace.warnings(scenario.settings(), scenario.data()).stream()
                .map(Words::of)
                .collect(Collectors.joining(" "));
    }
}
