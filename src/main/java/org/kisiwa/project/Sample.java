package org.kisiwa.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.kisiwa.text.Choice;

/** The sample sites, which travel inside the program. */
public enum Sample implements Choice {
    TIMBILA("A village of 100 households with afternoon wind."),
    LODWAR("Hot and arid, with strong sun all year."),
    ANTANANARIVO("Tropical highland with a dull winter."),
    TAMALE("Savanna with a rainy season, and no wind data."),
    TIMBILA_PUBLISHED("Retraces the paper, errors included. Not for real projects.");

    private final String summary;

    Sample(String summary) {
        this.summary = summary;
    }

    public String summary() {
        return summary;
    }

    public Project open() {
        String name = key() + ProjectFile.EXTENSION;
        try (InputStream in = Objects.requireNonNull(Sample.class.getResourceAsStream("samples/" + name), name)) {
            return ProjectReader.read(in.readAllBytes(), name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
