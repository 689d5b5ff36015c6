package org.kisiwa.project;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Wording;

/** Writes JSON, in files and on standard output alike. A number is unrounded, and null where it is undefined. */
public final class JsonWriter {
    private interface Step {
        void run() throws IOException;
    }

    private final JsonGenerator json;

    private JsonWriter(JsonGenerator json) {
        this.json = json;
    }

    /** Writes one object, and closes {@code out}. */
    public static void write(Writer out, Consumer<JsonWriter> fields) {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            JsonWriter writer = new JsonWriter(json);
            writer.inBraces(() -> fields.accept(writer));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One object as a file's bytes. */
    static byte[] fileOf(Consumer<JsonWriter> fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), fields);
        bytes.write('\n');
        return bytes.toByteArray();
    }

    public void text(String name, String value) {
        unchecked(() -> json.writeStringField(name, value));
    }

    public void flag(String name, boolean value) {
        unchecked(() -> json.writeBooleanField(name, value));
    }

    public void integer(String name, long value) {
        unchecked(() -> json.writeNumberField(name, value));
    }

    public void number(String name, double value) {
        raw(name, Double.isFinite(value) ? Numbers.exact(value) : "null");
    }

    /** A value that is already JSON. */
    public void raw(String name, String value) {
        unchecked(() -> json.writeFieldName(name));
        unchecked(() -> json.writeRawValue(value));
    }

    public void messages(String name, List<Message> values) {
        texts(name, Wording.KEYS.ofAll(values));
    }

    public void texts(String name, List<String> values) {
        array(name, values, value -> unchecked(() -> json.writeString(value)));
    }

    public void object(String name, Runnable fields) {
        unchecked(() -> json.writeFieldName(name));
        inBraces(fields);
    }

    /** A list with an object for each item. */
    public <T> void objects(String name, Collection<T> items, Consumer<T> fields) {
        array(name, items, item -> inBraces(() -> fields.accept(item)));
    }

    private <T> void array(String name, Collection<T> items, Consumer<T> value) {
        unchecked(() -> json.writeArrayFieldStart(name));
        items.forEach(value);
        unchecked(json::writeEndArray);
    }

    private void inBraces(Runnable fields) {
        unchecked(json::writeStartObject);
        fields.run();
        unchecked(json::writeEndObject);
    }

    private static void unchecked(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
