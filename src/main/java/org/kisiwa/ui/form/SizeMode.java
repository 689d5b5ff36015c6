package org.kisiwa.ui.form;

import javafx.scene.Node;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Size;
import org.kisiwa.text.Choice;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Segments;

/** Who decides a part's size. It is read from the inputs, and is no input itself. */
public enum SizeMode implements Choice {
    SEARCHED,
    FIXED,
    OFF;

    public static SizeMode of(Size size, Settings settings) {
        if (settings.get(size.searched())) {
            return SEARCHED;
        }
        return size.isZero(settings) ? OFF : FIXED;
    }

    public static Node control(Editor editor, Size size) {
        Segments<SizeMode> segments = Segments.of(values(), mode -> {
            String step = Words.say("form.step.sizeMode", size.component(), mode);
            editor.editSettings(step, settings -> mode.apply(size, settings));
        });
        segments.setId(size.component().key() + "-mode");
        Live.on(segments, editor.scenario()).watch(() -> segments.display(of(size, editor.settings())));
        return segments;
    }

    private Settings apply(Size size, Settings settings) {
        if (this == OFF) {
            return size.component().switchOff(settings);
        }
        Settings next = settings.with(size.searched(), this == SEARCHED);
        if (of(size, next) != OFF) {
            return next;
        }
        // Fixed at nothing would be the same as off, so the part gets a size to start from.
        return size.input() instanceof AutoInput ? next.reset(size.input()) : next.withNumber(size.input(), 1);
    }
}
