package org.kisiwa.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Range;

/** Declares the inputs that share a key prefix, and remembers them in order. */
final class InputGroup {
    private final String prefix;
    private final boolean common;
    private final List<Input<?>> declared;

    InputGroup(String prefix) {
        this(prefix, true, new ArrayList<>());
    }

    private InputGroup(String prefix, boolean common, List<Input<?>> declared) {
        this.prefix = prefix;
        this.common = common;
        this.declared = declared;
    }

    /** The same group, declaring inputs that editors fold away. */
    InputGroup folded() {
        return new InputGroup(prefix, false, declared);
    }

    List<Input<?>> all() {
        return List.copyOf(declared);
    }

    NumberInput number(String name, String label, Unit unit, Range range, double fallback, String help) {
        return number(name, label, unit, range, settings -> fallback, help);
    }

    NumberInput number(
            String name, String label, Unit unit, Range range, ToDoubleFunction<Settings> fallback, String help) {
        return add(new NumberInput(info(name, label, help), unit, range, fallback));
    }

    AutoInput auto(String name, String label, Unit unit, Range range, String help) {
        return add(new AutoInput(info(name, label, help), unit, range, "auto"));
    }

    AutoInput unknown(String name, String label, Unit unit, Range range, String help) {
        return add(new AutoInput(info(name, label, help), unit, range, "unknown"));
    }

    AutoInput limit(String name, String label, Unit unit, Range range, String help) {
        return add(new AutoInput(info(name, label, help), unit, range, "none"));
    }

    <E extends Enum<E> & Choice> ChoiceInput<E> choice(String name, String label, E fallback, String help) {
        return add(new ChoiceInput<>(info(name, label, help), fallback));
    }

    FlagInput flag(String name, String label, boolean fallback, String help) {
        return add(new FlagInput(info(name, label, help), fallback));
    }

    TextInput text(String name, String label, String fallback, int maxLength, String help) {
        return add(new TextInput(info(name, label, help), fallback, maxLength));
    }

    CurveInput curve(String name, String label, String help) {
        return add(new CurveInput(info(name, label, help)));
    }

    NumberInput upkeep(double fallback) {
        return number(
                "omFraction",
                "Fixed upkeep (O&M)",
                Unit.percent("/yr"),
                Range.FRACTION,
                fallback,
                "Operation and maintenance each year, as a share of the installed price.");
    }

    NumberInput replacement(ToDoubleFunction<Settings> fallback) {
        return number(
                "replacementFraction",
                "Replacement price",
                Unit.PERCENT,
                Range.of(0, 5),
                fallback,
                "What a replacement costs, as a share of the installed price.");
    }

    NumberInput life(double fallback) {
        return number("lifeYears", "Life", Unit.YEARS, Range.LIFE_YEARS, fallback, "Years until it is replaced.");
    }

    private Input.Info info(String name, String label, String help) {
        return new Input.Info(prefix + name, label, help, common);
    }

    private <I extends Input<?>> I add(I input) {
        declared.add(input);
        return input;
    }
}
