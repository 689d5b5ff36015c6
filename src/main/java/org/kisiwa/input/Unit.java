package org.kisiwa.input;

import java.util.function.Function;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.text.UnitSymbol;

/**
 * How a number is shown.
 *
 * @param pattern the symbol, in which a leading "$" stands for the scenario's currency and "{fuel}" for its unit of fuel
 * @param scale from the stored value to the shown one: fractions are stored as such and shown as percent
 * @param fuel gives the unit of fuel
 */
public record Unit(String pattern, double scale, Function<Settings, String> fuel) {

    public static final Unit NONE = of("");
    public static final Unit PERCENT = percent("");
    public static final Unit KW = of("kW");
    public static final Unit KWH = of("kWh");
    public static final Unit YEARS = of("years");
    public static final Unit MONEY = of("$");
    public static final Unit PER_KW = of("$/kW");
    public static final Unit PER_KWH = of("$/kWh");

    /** For a pattern that names no fuel. */
    public Unit(String pattern, double scale) {
        this(pattern, scale, settings -> "");
    }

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
        return pattern.startsWith("$");
    }

    /** The same, with the unit of fuel that it has under these settings. */
    public Unit withFuelOf(Settings settings) {
        return new Unit(pattern.replace("{fuel}", fuel.apply(settings)), scale);
    }

    public UnitSymbol symbol(Settings settings) {
        String plain = pattern.replace("{fuel}", fuel.apply(settings));
        return isMoney()
                ? new UnitSymbol(settings.get(GeneralInputs.CURRENCY), plain.substring(1))
                : UnitSymbol.of(plain);
    }

    /** The number alone, with sensible digits. */
    public Amount digits(double value) {
        return Amount.written(isPercent() ? Numbers.percent(value) : Numbers.readable(value));
    }

    public Amount format(double value, Settings settings) {
        return new Amount(digits(value).digits(), Double.isFinite(value) ? symbol(settings) : UnitSymbol.NONE);
    }

    /** A heading with the symbol in brackets. */
    public Heading heading(Text label, Settings settings) {
        return new Heading(label, symbol(settings));
    }
}
