package org.kisiwa.text;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The symbol of a unit, such as "kWh/yr". The English words in it are translated when it is shown.
 *
 * @param currency the user's name for the money that it counts, or empty
 * @param rest all that follows the currency, as CSV files have it
 */
public record UnitSymbol(String currency, String rest) implements Text {
    public static final UnitSymbol NONE = of("");
    public static final UnitSymbol PERCENT = of("%");

    private static final Map<String, String> IDS = Map.ofEntries(
            Map.entry("h from UTC", "unit.fromUtc"),
            Map.entry("a year", "unit.aYear"),
            Map.entry("US gal", "unit.gallon"),
            Map.entry("years", "unit.years"),
            Map.entry("yr", "unit.year"),
            Map.entry("month", "unit.month"),
            Map.entry("days", "unit.days"),
            Map.entry("day", "unit.day"),
            Map.entry("cycles", "unit.cycles"),
            Map.entry("cycle", "unit.cycle"),
            Map.entry("per", "unit.per"),
            Map.entry("kWp", "unit.peakKw"),
            Map.entry("kB", "unit.kilobytes"));
    private static final Pattern WORD = Pattern.compile("\\b(?:" + String.join("|", IDS.keySet()) + ")\\b");

    /** One that counts no money. */
    public static UnitSymbol of(String symbol) {
        return new UnitSymbol("", symbol);
    }

    public boolean isEmpty() {
        return currency.isEmpty() && rest.isEmpty();
    }

    @Override
    public String in(Wording wording) {
        return currency + restIn(wording, Text.NONE);
    }

    /** With its number: "$0.52/kWh", "KES 184,000" and "12.5%" in English; "0,52 $/kWh" and "12,5 %" in French. */
    String with(Amount amount, Wording wording) {
        String number = wording.digits(amount.digits());
        if (isEmpty()) {
            return number;
        }
        String words = restIn(wording, amount.with(""));
        if (wording.language() == Language.FRENCH) {
            return number + (rest.equals("°") ? "" : Language.NO_BREAK) + currency + words;
        }
        if (currency.isEmpty() || Double.isNaN(amount.value())) {
            return number + (rest.startsWith("%") ? "" : " ") + currency + words;
        }
        String sign = number.startsWith("-") ? "-" : "";
        boolean endsInSign =
                Character.getType(currency.codePointBefore(currency.length())) == Character.CURRENCY_SYMBOL;
        return sign + currency + (endsInSign ? "" : " ") + number.substring(sign.length()) + words;
    }

    private String restIn(Wording wording, Text count) {
        return WORD.matcher(rest).replaceAll(word -> {
            String id = Objects.requireNonNull(IDS.get(word.group()));
            return Matcher.quoteReplacement(wording.fill(id, List.of(count.equals(Text.NONE) ? Amount.of(2) : count)));
        });
    }

    /** In English, for logs and for the messages of failed tests. */
    @Override
    public String toString() {
        return currency + rest;
    }
}
