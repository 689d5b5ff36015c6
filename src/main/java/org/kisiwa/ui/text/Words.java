package org.kisiwa.ui.text;

import java.util.Optional;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/** The edge of the window: the one place that knows in which wording it speaks. */
public final class Words {
    /** For charts, which are made outside the window. */
    public static final Wording WORDING = WindowLanguage.wording();

    private Words() {}

    public static String of(Text text) {
        return WORDING.of(text);
    }

    /** The words of {@link Message#of}. */
    public static String say(String id, Object... arguments) {
        return WORDING.say(id, arguments);
    }

    /** A name from the project, in the window's language if Kisiwa gave it. */
    public static String name(String stored) {
        return of(Text.name(stored));
    }

    /** What to store from a field that showed {@link #name}: the same name unless the user has changed it. */
    public static String edited(String stored, String typed) {
        return typed.equals(name(stored)) ? stored : typed;
    }

    /** A number that {@link Numbers} has written, with the window's marks. */
    public static String digits(String written) {
        return WORDING.digits(written);
    }

    /** A number with all its digits, for a field. */
    public static String plain(double number) {
        return digits(Numbers.plain(number));
    }

    /** Does something, and says why if it was refused. */
    public static Optional<String> refusalOf(Runnable attempt) {
        return InputException.refusalOf(attempt).map(Words::of);
    }
}
