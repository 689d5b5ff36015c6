package org.kisiwa;

import java.io.PrintWriter;
import java.util.Locale;
import org.kisiwa.cli.ConsoleWriter;
import org.kisiwa.cli.KisiwaCommand;
import org.kisiwa.ui.Startup;

/** The program's entry. It is no JavaFX application itself, so commands never load JavaFX. */
public final class Kisiwa {
    private Kisiwa() {}

    public static void main(String[] args) {
        // AWT only draws in memory. Otherwise it needs a live display on Linux, and on macOS it waits for the main
        // thread, which JavaFX holds.
        System.setProperty("java.awt.headless", "true");
        useLatinDigits();
        PrintWriter out = ConsoleWriter.on(System.out, "stdout", System.getProperties());
        PrintWriter err = ConsoleWriter.on(System.err, "stderr", System.getProperties());
        System.exit(KisiwaCommand.run(args, out, err, Startup::open));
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
}
