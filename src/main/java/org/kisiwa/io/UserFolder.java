package org.kisiwa.io;

import java.nio.file.Path;

/** The folder for all that Kisiwa keeps for this user. */
public final class UserFolder {
    /** A system property that names another folder, and goes before the environment's {@code KISIWA_HOME}. */
    public static final String PROPERTY = "kisiwa.home";

    private UserFolder() {}

    public static Path path() {
        String chosen = System.getProperty(PROPERTY, System.getenv("KISIWA_HOME"));
        return chosen == null || chosen.isBlank()
                ? Path.of(System.getProperty("user.home"), ".kisiwa")
                : Path.of(chosen);
    }
}
