package org.kisiwa.input;

import java.util.Locale;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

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
            default -> throw InputException.of("value.notAFlag", this, text);
        };
    }

    @Override
    public String text(Boolean value) {
        return value.toString();
    }

    @Override
    public Text display(Boolean value, Settings settings) {
        return Message.of(value ? "value.yes" : "value.no");
    }

    @Override
    public Boolean cast(Object value) {
        return (Boolean) value;
    }
}
