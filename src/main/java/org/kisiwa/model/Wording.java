package org.kisiwa.model;

/** How a message names inputs: by key with stored values, or as the editors show them. */
public enum Wording {
    KEYS,
    LABELS;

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
