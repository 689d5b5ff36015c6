package org.kisiwa.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** The sample sites, which travel inside the program. */
public enum Sample implements Choice {
    TIMBILA,
    LODWAR,
    ANTANANARIVO,
    TAMALE,
    HIGHLAND_RIVER,
    TIMBILA_PUBLISHED;

    public Message summary() {
        return switch (this) {
            case TIMBILA -> Message.of("project.sample.timbila");
            case LODWAR -> Message.of("project.sample.lodwar");
            case ANTANANARIVO -> Message.of("project.sample.antananarivo");
            case TAMALE -> Message.of("project.sample.tamale");
            case HIGHLAND_RIVER -> Message.of("project.sample.river");
            case TIMBILA_PUBLISHED -> Message.of("project.sample.published");
        };
    }

    public Project open() {
        String name = key() + ProjectFile.EXTENSION;
        try (InputStream in = Objects.requireNonNull(Sample.class.getResourceAsStream("samples/" + name), name)) {
            return ProjectReader.read(in.readAllBytes(), Text.of(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
