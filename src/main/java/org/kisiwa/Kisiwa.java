package org.kisiwa;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.kisiwa.cli.KisiwaCommand;
import org.kisiwa.ui.Startup;

/** The program's entry. It is no JavaFX application itself, so commands never load JavaFX. */
public final class Kisiwa {
    private Kisiwa() {}

    public static void main(String[] args) {
        useLatinDigits();
        System.exit(KisiwaCommand.run(args, utf8(System.out), utf8(System.err), Startup::open));
    }

    /** The text is English, so its digits must be too. The locale still says which decimal mark the user types. */
    private static void useLatinDigits() {
        Locale user = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(
                Locale.Category.FORMAT,
                new Locale.Builder()
                        .setLanguageTag(user.toLanguageTag())
                        .setUnicodeLocaleKeyword("nu", "latn")
                        .build());
    }

    private static PrintWriter utf8(PrintStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }
}
