package org.kisiwa.ui;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.kisiwa.text.Language;
import org.kisiwa.text.Message;
import org.kisiwa.text.Wording;
import org.kisiwa.ui.state.Prefs;
import org.kisiwa.ui.text.WindowLanguage;

/** Opens the window, or says in one line why this machine cannot. */
public final class Startup {

    /** Held so that its level is not collected with it. JavaFX warns of running on the class path, which is by design. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Startup() {}

    /** Returns when the window closes, with the reason if it could not open. A language that is asked for holds for this run only. */
    public static Optional<String> open(Optional<Path> project, Optional<Language> asked) {
        if (System.getProperty("os.name").startsWith("Linux")
                && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            return withAdvice(Message.error("window.cannotOpen.noDisplay"));
        }
        JAVAFX_LOG.setLevel(Level.SEVERE);
        WindowLanguage.install(
                asked.or(() -> Language.withKey(new Prefs(Prefs.defaultHome()).text(WindowLanguage.PREFERENCE))));
        try {
            Application.launch(
                    KisiwaApp.class, project.stream().map(Path::toString).toArray(String[]::new));
            return Optional.empty();
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            return Optional.of(reason(e).orElseThrow(() -> new IllegalStateException("the window failed", e)));
        }
    }

    static Optional<String> reason(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
            if (message.contains("display")) {
                return withAdvice(Message.error("window.cannotOpen.deadDisplay"));
            }
            if (message.contains("gtk")) {
                return withAdvice(Message.error("window.cannotOpen.noGtk"));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> withAdvice(Message problem) {
        return Optional.of(Wording.KEYS.of(problem.followedBy(Message.of("window.cannotOpen.advice"))));
    }
}
