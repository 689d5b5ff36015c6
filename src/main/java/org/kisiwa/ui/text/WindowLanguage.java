package org.kisiwa.ui.text;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Optional;
import org.kisiwa.text.Language;
import org.kisiwa.text.Wording;

/**
 * The language of the window, which is settled before the window opens and holds until it closes. It is kept where JavaFX keeps its
 * own, with the whole process, since JavaFX makes the application itself and takes no argument for it.
 */
public final class WindowLanguage {
    /** The key of the user's choice in the preferences. Without one, the window follows the system. */
    public static final String PREFERENCE = "language";

    private static final String LANGUAGE = "kisiwa.window.language";
    private static final String SYSTEM_LANGUAGE = "kisiwa.system.language";
    private static final String DECIMAL_COMMA = "kisiwa.system.decimalComma";

    private WindowLanguage() {}

    /** Call it once, before any use of {@link Words}. With no choice, the system's language is taken. */
    public static void install(Optional<Language> chosen) {
        Language language = chosen.orElse(ofSystem());
        System.setProperty(SYSTEM_LANGUAGE, ofSystem().key());
        System.setProperty(DECIMAL_COMMA, Boolean.toString(systemHasDecimalComma()));
        System.setProperty(LANGUAGE, language.key());
        // JavaFX words its own buttons, menus and calendars by the default locale. The country says how weeks begin.
        Locale.setDefault(Locale.forLanguageTag(
                language.key() + "-" + Locale.getDefault(Locale.Category.FORMAT).getCountry()));
    }

    public static Language ofSystem() {
        return Language.withKey(System.getProperty(SYSTEM_LANGUAGE, "")).orElse(Language.of(Locale.getDefault()));
    }

    /** Whether this computer's spreadsheets write one, whatever the window does. */
    public static boolean systemHasDecimalComma() {
        String noted = System.getProperty(DECIMAL_COMMA);
        return noted == null
                ? DecimalFormatSymbols.getInstance().getDecimalSeparator() == ','
                : Boolean.parseBoolean(noted);
    }

    static Wording wording() {
        Language language = Language.withKey(System.getProperty(LANGUAGE, "")).orElse(Language.ENGLISH);
        return new Wording(language, Wording.Audience.WINDOW, Boolean.getBoolean(DECIMAL_COMMA));
    }
}
