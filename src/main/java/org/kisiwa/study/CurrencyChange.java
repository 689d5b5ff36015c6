package org.kisiwa.study;

import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.CustomerClass;
import org.kisiwa.input.CustomerClasses;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;

/**
 * A change of currency for every price, in scenarios and in their studies. It moves no design and no rate of return.
 *
 * @param rate what one unit of the old currency is in the new
 */
public record CurrencyChange(String from, String to, double rate) {
    private static final Range RATE = Range.of(1e-6, 1e6);

    public CurrencyChange {
        GeneralInputs.CURRENCY.check(to);
        if (!RATE.contains(rate)) {
            throw InputException.of("project.convert.rate", RATE.text(1));
        }
        if (GeneralInputs.isSameCurrency(from, to)) {
            throw InputException.of("project.convert.same", to);
        }
    }

    public boolean appliesTo(Scenario scenario) {
        return GeneralInputs.isSameCurrency(scenario.settings().get(GeneralInputs.CURRENCY), from);
    }

    /** A scenario in any other currency is left as it is. */
    public Scenario of(Scenario scenario) {
        return appliesTo(scenario) ? scenario.withSettings(of(scenario.settings())) : scenario;
    }

    public Study of(Study study) {
        Study converted = study.map(this::of);
        if (study.kind() != Study.Kind.SWEEP || !appliesTo(study.basis())) {
            return converted;
        }
        Sweep before = Sweep.of(study);
        Sweep sweep = new Sweep(
                before.axes().stream()
                        .map(axis -> axis.input().unit().isMoney()
                                ? new Vary(axis.input(), of(axis.from()), of(axis.to()), axis.count())
                                : axis)
                        .toList(),
                before.hold(),
                before.balance());
        return new Study(
                study.kind(),
                converted.basis(),
                sweep.options(),
                converted.map(sweep::labelled).rows(),
                study.complete());
    }

    private Settings of(Settings before) {
        Settings named = before.with(GeneralInputs.CURRENCY, to).reset(GeneralInputs.PER_DOLLAR);
        double perDollar = of(GeneralInputs.perDollar(before).orElse(Double.NaN));
        Settings next = GeneralInputs.isDollars(named) || Double.isNaN(perDollar)
                ? named
                : named.withNumber(GeneralInputs.PER_DOLLAR, perDollar);
        for (Input<?> input : Inputs.ALL) {
            if (input instanceof Numeric<?> price
                    && price.unit().isMoney()
                    && !isUnusedQuote(price, before)
                    && price.numberIn(before).isPresent()) {
                double converted = of(price.numberIn(before).getAsDouble());
                // A default stays one, and so keeps its source, unless only rounding tells the two apart.
                Settings usual = next.reset(price);
                next = Math.abs(price.numberIn(usual).orElse(Double.NaN) - converted) <= 1e-9 * converted
                        ? usual
                        : next.withNumber(price, converted);
            }
        }
        CustomerClasses classes = before.get(BusinessInputs.CLASSES);
        for (CustomerClass.Term term : CustomerClass.Term.values()) {
            classes = term.unit().isMoney() ? classes.map(each -> each.times(term, rate)) : classes;
        }
        return next.with(BusinessInputs.CLASSES, classes);
    }

    /** The quotes of the chosen type hold nothing. A change of type fills them. */
    private static boolean isUnusedQuote(Input<?> input, Settings settings) {
        return input.info().section() == InputSection.QUOTES
                && settings.isDefault(input)
                && !Inputs.rivalQuotes(settings).contains(input);
    }

    private double of(double price) {
        return Double.isNaN(price) ? price : Numbers.significant(price * rate, 12);
    }
}
