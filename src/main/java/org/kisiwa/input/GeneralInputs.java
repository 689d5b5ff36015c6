package org.kisiwa.input;

import java.util.List;
import org.kisiwa.text.Message;

/** The two inputs on which the meaning of the others depends. */
public final class GeneralInputs {
    private static final InputGroup MAIN = new InputGroup(InputSection.MODEL, "");

    public static final ChoiceInput<Conventions> CONVENTIONS =
            MAIN.with(Fact.SHAPES_YEAR).choice("conventions", Conventions.STANDARD);
    public static final TextInput CURRENCY = MAIN.in(InputSection.FINANCE, "").text("finance.currency", "$", 8);

    public static final List<Input<?>> ALL = MAIN.all();

    public static final IdleRule PUBLISHED =
            IdleRule.plain(Message.of("idle.published"), (settings, data) -> settings.isPublished());

    private GeneralInputs() {}

    /** Whether the currency is that of the default prices. */
    public static boolean isDollars(Settings settings) {
        return settings.get(CURRENCY).matches("(?i)\\$|\\$ ?US|US ?\\$|USD");
    }
}
