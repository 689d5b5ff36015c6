package org.kisiwa.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;

/** How a message names inputs: by key with stored values, or as the editors show them. */
public enum OldWording {
    KEYS,
    LABELS;

    private static final Pattern OPTIONS = Pattern.compile(" \\(--[^)]*\\)");

    /** A key, with the word that it is to be set to. One in quotation marks or in a file's name is the user's own text. */
    private static final Pattern KEY = Pattern.compile(
            "(?<![\\w./\\\\\"“-])([a-z]+\\.[a-zA-Z0-9]++|conventions(?= to standard))(?!\\.?\\w)(?: to ([a-z-]+))?");

    /** A message that was written for the command line, in this wording. */
    public String of(String message) {
        return this == KEYS
                ? message
                : KEY.matcher(OPTIONS.matcher(message).replaceAll(""))
                        .replaceAll(found -> Matcher.quoteReplacement(Inputs.find(found.group(1))
                                .map(input -> labelled(input, found.group(2)))
                                .orElse(found.group())));
    }

    private static String labelled(Input<?> input, @Nullable String word) {
        String label = "“" + Inputs.fullLabel(input) + "”";
        if (input instanceof ChoiceInput<?> choice) {
            for (Choice option : choice.options()) {
                if (option.key().equals(word)) {
                    return label + " to “" + option.label() + "”";
                }
            }
        }
        return word == null ? label : label + " to " + word;
    }

    public String name(Input<?> input) {
        return this == KEYS ? input.key() : input.label();
    }

    /** The input's name with its value in brackets. */
    String withValue(Numeric<?> input, double value) {
        return name(input) + " (" + number(input.unit(), value) + ")";
    }

    void requireInRange(Numeric<?> input, double value) {
        if (input.range().contains(value)) {
            return;
        }
        boolean percent = input.unit().isPercent();
        String hint = percent && this == KEYS ? " It is a fraction: write 0.1 for 10%." : "";
        throw new InputException("%s must be %s%s, not %s.%s"
                .formatted(
                        name(input),
                        input.range().describe(this == KEYS ? 1 : input.unit().scale()),
                        percent && this == LABELS ? "%" : "",
                        number(input.unit(), value),
                        hint));
    }

    private String number(Unit unit, double value) {
        if (!(Math.abs(value) < 1e15)) {
            return Double.toString(value);
        }
        return this == LABELS && unit.isPercent() ? Numbers.plain(value * 100) + "%" : Numbers.plain(value);
    }
}
