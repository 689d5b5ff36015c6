package org.kisiwa.model;

import java.util.Locale;
import org.kisiwa.text.InputException;

/** An input that is true or false. */
public record FlagInput(Input.Info info, boolean fallback) implements Input<Boolean> {
    @Override
    public Boolean defaultIn(Settings settings) {
        return fallback;
    }

    @Override
    public Boolean parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw new InputException("%s cannot be \"%s\". Write true or false.".formatted(key(), text));
        };
    }

    @Override
    public String text(Boolean value) {
        return value.toString();
    }

    @Override
    public String display(Boolean value, Settings settings) {
        return value ? "Yes" : "No";
    }

    @Override
    public Boolean cast(Object value) {
        return (Boolean) value;
    }
}
