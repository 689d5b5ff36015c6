package org.kisiwa.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.kisiwa.text.Choice;

/** The sample sites, which travel inside the program. */
public enum Sample implements Choice {
    TIMBILA("Timbila, Kenya", "A village of 100 households with afternoon wind."),
    LODWAR("Lodwar, Kenya", "Hot and arid, with strong sun all year."),
    ANTANANARIVO("Antananarivo, Madagascar", "Tropical highland with a dull winter."),
    TAMALE("Tamale, Ghana", "Savanna with a rainy season, and no wind data."),
    TIMBILA_PUBLISHED("Timbila, as published", "Retraces the paper, errors included. Not for real projects.");

    private final String label;
    private final String summary;

    Sample(String label, String summary) {
        this.label = label;
        this.summary = summary;
    }

    @Override
    public String label() {
        return label;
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
