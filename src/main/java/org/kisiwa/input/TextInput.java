package org.kisiwa.input;

import org.kisiwa.text.Names;
import org.kisiwa.text.Text;

/** An input that takes a short line of the user's own text. */
public record TextInput(Input.Info info, String fallback, int maxLength) implements Input<String> {
    @Override
    public String defaultIn(Settings settings) {
        return fallback;
    }

    @Override
    public String parse(String text) {
        return text.strip();
    }

    @Override
    public void check(String value) {
        Names.require(name(), value, maxLength);
    }

    @Override
    public String text(String value) {
        return value;
    }

    @Override
    public Text display(String value, Settings settings) {
        return Text.of(value);
    }

    @Override
    public String cast(Object value) {
        return (String) value;
    }
}
