package org.kisiwa.input;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;

/**
 * What the user has said of one class of customers. What is left out follows the village of the same name, or the general prices.
 *
 * @param values only the terms that were given
 */
public record CustomerClass(String name, Map<Term, Double> values) {

    /** Something that can be said of a class. */
    @SuppressWarnings("ImmutableEnumChecker") // units and ranges are records that never change
    public enum Term implements Choice {
        COUNT(Unit.NONE, Range.of(0, 1e7)),
        /** Of the energy that all customers use. */
        SHARE(Unit.PERCENT, Range.FRACTION),
        TARIFF(Unit.PER_KWH, Range.PRICE),
        FIXED(Unit.of("$/month"), Range.PRICE),
        FEE(Unit.MONEY, Range.PRICE),
        /** 1 for households, whose first kWh funders count as replacing kerosene. */
        HOMES(Unit.NONE, Range.integers(0, 1));

        private final Unit unit;
        private final Range range;

        Term(Unit unit, Range range) {
            this.unit = unit;
            this.range = range;
        }

        public Unit unit() {
            return unit;
        }

        public Range range() {
            return range;
        }
    }

    public CustomerClass {
        Names.require(Message.of("data.customers.name"), name, Names.MAX_LENGTH);
        values = Map.copyOf(values);
        for (Term term : Term.values()) {
            if (!term.range.contains(values.getOrDefault(term, 0.0))) {
                throw InputException.of(
                        "value.classOutOfRange",
                        term.quoted(),
                        name,
                        Text.either(term.range.text(1), term.range.text(term.unit.scale())));
            }
        }
    }

    public OptionalDouble get(Term term) {
        Double value = values.get(term);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public CustomerClass with(Term term, OptionalDouble value) {
        Map<Term, Double> next = new HashMap<>(values);
        next.remove(term);
        value.ifPresent(number -> next.put(term, number));
        return new CustomerClass(name, next);
    }

    /** Multiplies a term, if it is given. */
    public CustomerClass times(Term term, double factor) {
        return get(term).isEmpty()
                ? this
                : with(term, OptionalDouble.of(Numbers.significant(get(term).getAsDouble() * factor, 12)));
    }

    public CustomerClass named(String other) {
        return new CustomerClass(other, values);
    }
}
