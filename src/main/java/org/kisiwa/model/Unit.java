package org.kisiwa.model;

import org.kisiwa.text.Numbers;

/**
 * How a number is shown.
 *
 * @param pattern the symbol, in which "$" stands for the scenario's currency and "{fuel}" for its unit of fuel
 * @param scale from the stored value to the shown one: fractions are stored as such and shown as percent
 */
public record Unit(String pattern, double scale) {
    public static final Unit NONE = of("");
    public static final Unit PERCENT = percent("");
    public static final Unit KW = of("kW");
    public static final Unit KWH = of("kWh");
    public static final Unit YEARS = of("years");
    public static final Unit MONEY = of("$");
    public static final Unit PER_KW = of("$/kW");
    public static final Unit PER_KWH = of("$/kWh");

    public static Unit of(String pattern) {
        return new Unit(pattern, 1);
    }

    public static Unit percent(String suffix) {
        return new Unit("%" + suffix, 100);
    }

    public boolean isPercent() {
        return scale == 100;
    }

    public boolean isMoney() {
        return pattern.contains("$");
    }

    public String symbol(Settings settings) {
        return pattern.replace("{fuel}", settings.get(GeneratorInputs.TYPE).fuelUnit())
                .replace("$", settings.get(FinanceInputs.CURRENCY));
    }

    /** The number alone, with sensible digits. */
    public String digits(double value) {
        return isPercent() ? Numbers.percent(value) : Numbers.readable(value);
    }

    public String format(double value, Settings settings) {
        return Double.isFinite(value) ? append(digits(value), settings) : digits(value);
    }

    /** Puts the symbol after a number. */
    public String append(String number, Settings settings) {
        return number + (isPercent() || pattern.isEmpty() ? "" : " ") + symbol(settings);
    }

    /** A heading with the symbol in brackets. */
    public String heading(String label, Settings settings) {
        return pattern.isEmpty() ? label : label + " (" + symbol(settings) + ")";
    }
}
