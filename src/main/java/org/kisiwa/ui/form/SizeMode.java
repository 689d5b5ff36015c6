package org.kisiwa.ui.form;

import java.util.Optional;
import javafx.scene.Node;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Size;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.Choice;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Segments;

/** Who decides a part's size. It is read from the inputs, and is no input itself. */
public enum SizeMode implements Choice {
    SEARCHED,
    FIXED;

    public static Node control(Editor editor, Size size) {
        Segments<SizeMode> segments = Segments.of(values(), mode -> {
            String step = Words.say("form.step.sizeMode", size.component(), mode);
            editor.editSettings(step, settings -> mode.apply(size, settings, editor.latestAnalysis()));
        });
        segments.setId(size.component().key() + "-mode");
        Live.on(segments, editor.scenario()).watch(() -> {
            Settings settings = editor.settings();
            segments.display(
                    settings.get(size.searched()) ? SEARCHED : size.component().isOnOffer(settings) ? FIXED : null);
        });
        return segments;
    }

    private Settings apply(Size size, Settings settings, Optional<Analysis> analysis) {
        Settings next = settings.with(size.searched(), this == SEARCHED);
        // Fixed at nothing, the part would leave the plant.
        return this == FIXED && size.isZero(next) ? StartingSize.given(size, next, analysis) : next;
    }
}
