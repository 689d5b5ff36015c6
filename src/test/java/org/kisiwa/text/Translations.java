package org.kisiwa.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The bundles of each language, for tests. */
public final class Translations {
    static final Path FOLDER = Path.of("src/main/resources/org/kisiwa/text");

    private Translations() {}

    static List<String> files() {
        return Arrays.stream(FOLDER.toFile().list())
                .map(file -> file.replace(".properties", ""))
                .sorted()
                .toList();
    }

    static List<String> bundles() {
        return files().stream().filter(name -> !name.contains("_")).toList();
    }

    /** Every pattern of a language, by its id. */
    public static Map<String, String> patterns(Language language) {
        Map<String, String> all = new TreeMap<>();
        bundles().forEach(name -> all.putAll(Bundle.named(name, language).patterns()));
        return all;
    }
}
