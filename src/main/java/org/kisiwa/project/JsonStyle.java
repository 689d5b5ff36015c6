package org.kisiwa.project;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import org.kisiwa.input.Input;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;

/** How Kisiwa writes JSON, in files and on standard output alike. */
public final class JsonStyle {
    private JsonStyle() {}

    public static JsonGenerator generator(Writer out) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        return new JsonFactory()
                .createGenerator(out)
                .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
    }

    /** Writes an input under its key, as a number, a flag or a word. */
    public static <T> void writeInput(JsonGenerator json, Input<T> input, Settings settings) throws IOException {
        T value = settings.get(input);
        json.writeFieldName(input.key());
        if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (input instanceof Numeric<T> numeric && numeric.number(value).isPresent()) {
            json.writeNumber(input.text(value));
        } else {
            json.writeString(input.text(value));
        }
    }
}
