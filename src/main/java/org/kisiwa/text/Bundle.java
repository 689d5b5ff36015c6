package org.kisiwa.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * The patterns of one file, in one language. Unlike a {@code ResourceBundle} it has no parent, so the variants of a message are never
 * taken from two languages.
 */
record Bundle(Language language, Map<String, String> patterns) {
    private static final Map<String, Bundle> LOADED = new ConcurrentHashMap<>();

    /** Empty if there is no such file. */
    static Bundle named(String name, Language language) {
        String file = language == Language.ENGLISH ? name : name + "_" + language.key();
        return LOADED.computeIfAbsent(file, any -> load(file, language));
    }

    /** The one that holds a message: in the language asked for, or else in English. */
    static Bundle holding(String id, Language language) {
        String name = id.substring(0, id.indexOf('.'));
        Bundle wanted = named(name, language);
        return wanted.has(id) ? wanted : named(name, Language.ENGLISH);
    }

    boolean has(String id) {
        return patterns.containsKey(id);
    }

    String get(String id) {
        String pattern = patterns.get(id);
        if (pattern == null) {
            throw new MissingResourceException("no pattern " + id, Bundle.class.getName(), id);
        }
        return pattern;
    }

    private static Bundle load(String file, Language language) {
        Properties read = new Properties();
        try (InputStream in = Bundle.class.getResourceAsStream(file + ".properties")) {
            if (in != null) {
                read.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Bundle(
                language,
                read.stringPropertyNames().stream()
                        .collect(Collectors.toUnmodifiableMap(id -> id, id -> language.typeset(read.getProperty(id)))));
    }
}
