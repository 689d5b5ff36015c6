package org.kisiwa.input;

import java.util.List;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;

/** The inputs on which the meaning of the others depends. */
public final class GeneralInputs {
    private static final InputGroup MAIN = new InputGroup(InputSection.MODEL, "");

    public static final ChoiceInput<Conventions> CONVENTIONS =
            MAIN.with(Fact.SHAPES_YEAR).choice("conventions", Conventions.STANDARD);
    public static final TextInput CURRENCY = MAIN.in(InputSection.FINANCE, "").text("finance.currency", "$", 8);

    public static final AutoInput PER_DOLLAR = MAIN.in(InputSection.FINANCE, "")
            .with(Fact.FOLDED)
            .unknown("finance.perDollar", Unit.NONE, Range.of(1e-6, 1e7));

    public static final List<Input<?>> ALL = MAIN.all();

    public static final IdleRule PUBLISHED =
            IdleRule.plain(Message.of("idle.published"), (settings, data) -> settings.isPublished());

    private GeneralInputs() {}

    /** Whether the currency is that of the default prices. */
    public static boolean isDollars(Settings settings) {
        return settings.get(CURRENCY).matches("(?i)\\$|\\$ ?US|US ?\\$|USD");
    }

    /** Whether the default prices are in the scenario's currency, as they stand or converted. */
    public static boolean defaultsSuit(Settings settings) {
        return isDollars(settings) || settings.get(PER_DOLLAR).isPresent();
    }
}
