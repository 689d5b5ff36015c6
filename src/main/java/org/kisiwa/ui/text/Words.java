package org.kisiwa.ui.text;

import java.util.Optional;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/** The edge of the window: the one place that knows in which wording it speaks. */
public final class Words {
    /** For charts, which are made outside the window. */
    public static final Wording WORDING = Wording.LABELS;

    private Words() {}

    public static String of(Text text) {
        return WORDING.of(text);
    }

    /** The words of {@link Message#of}. */
    public static String say(String id, Object... arguments) {
        return WORDING.say(id, arguments);
    }

    /** Does something, and says why if it was refused. */
    public static Optional<String> refusalOf(Runnable attempt) {
        return InputException.refusalOf(attempt).map(Words::of);
    }
}
