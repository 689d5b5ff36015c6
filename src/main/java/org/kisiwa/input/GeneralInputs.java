package org.kisiwa.input;

import java.util.List;
import java.util.OptionalDouble;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;

/** The inputs on which the meaning of the others depends. */
public final class GeneralInputs {
    private static final InputGroup MAIN = new InputGroup(InputSection.MODEL, "");

    public static final ChoiceInput<Preset> PRESET = MAIN.with(Fact.SHAPES_YEAR).choice("preset", Preset.PAPER);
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
        return isDollars(settings.get(CURRENCY));
    }

    private static boolean isDollars(String currency) {
        return currency.matches("(?i)\\$|\\$ ?US|US ?\\$|USD");
    }

    public static boolean isSameCurrency(String one, String other) {
        return one.equalsIgnoreCase(other) || (isDollars(one) && isDollars(other));
    }

    /** What a US dollar is in the scenario's currency, if that is known. */
    public static OptionalDouble perDollar(Settings settings) {
        return isDollars(settings) ? OptionalDouble.of(1) : settings.get(PER_DOLLAR);
    }

    /** Whether the default prices are in the scenario's currency, as they stand or converted. */
    public static boolean defaultsSuit(Settings settings) {
        return perDollar(settings).isPresent();
    }

    /** A price in US dollars, in the scenario's currency if the rate is known. */
    public static double fromDollars(double price, Settings settings) {
        OptionalDouble rate = settings.get(PER_DOLLAR);
        return rate.isEmpty() ? price : Numbers.significant(price * rate.getAsDouble(), 12);
    }
}
