package org.kisiwa.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/**
 * Declares inputs, and remembers them in order. A method that returns a group gives a view of this one: the inputs that are
 * declared through the view have what it adds, and join the same list.
 */
public final class InputGroup {
    private final List<Input<?>> declared;
    private final String keyPrefix;
    private final Function<String, Text> label;
    private final Function<String, Text> help;
    private final InputSection section;
    private final Text subject;
    private final Set<Fact> facts;
    private final List<IdleRule> idleRules;

    /** An input's label is the message "input." + key, and its help that id + ".help". */
    public InputGroup(InputSection section, String keyPrefix) {
        this(section, section, keyPrefix, "input." + keyPrefix);
    }

    /** For a group with instances, which differ in their keys and share their words. */
    public InputGroup(InputSection section, Text subject, String keyPrefix, String idPrefix) {
        this(
                new ArrayList<>(),
                keyPrefix,
                name -> Message.of(idPrefix + name),
                name -> Message.of(idPrefix + name + ".help"),
                section,
                subject,
                Set.of(),
                List.of());
    }

    private InputGroup(
            List<Input<?>> declared,
            String keyPrefix,
            Function<String, Text> label,
            Function<String, Text> help,
            InputSection section,
            Text subject,
            Set<Fact> facts,
            List<IdleRule> idleRules) {
        this.declared = declared;
        this.keyPrefix = keyPrefix;
        this.label = label;
        this.help = help;
        this.section = section;
        this.subject = subject;
        this.facts = facts;
        this.idleRules = idleRules;
    }

    public InputGroup with(Fact... more) {
        Set<Fact> all = new HashSet<>(facts);
        Collections.addAll(all, more);
        return new InputGroup(declared, keyPrefix, label, help, section, subject, Set.copyOf(all), idleRules);
    }

    /** Where several rules apply, the one that was added last gives the reason. */
    public InputGroup idleIf(IdleRule rule) {
        List<IdleRule> all = new ArrayList<>(idleRules);
        all.add(0, rule);
        return new InputGroup(declared, keyPrefix, label, help, section, subject, facts, List.copyOf(all));
    }

    /** Inputs that are shown in another section, and whose keys begin otherwise. */
    public InputGroup in(InputSection other, String otherPrefix) {
        // A label that needs its subject, as those of a second generator do, keeps it.
        return new InputGroup(
                declared,
                otherPrefix,
                label,
                help,
                other,
                facts.contains(Fact.GENERIC_LABEL) ? subject : other,
                facts,
                idleRules);
    }

    /** An input whose words do not follow from its name. */
    public InputGroup worded(Text ownLabel, Text ownHelp) {
        return new InputGroup(
                declared, keyPrefix, name -> ownLabel, name -> ownHelp, section, subject, facts, idleRules);
    }

    public List<Input<?>> all() {
        return List.copyOf(declared);
    }

    public NumberInput number(String name, Unit unit, Range range, double fallback) {
        return number(name, unit, range, settings -> fallback);
    }

    public NumberInput number(String name, Unit unit, Range range, ToDoubleFunction<Settings> fallback) {
        return add(new NumberInput(info(name), unit, range, fallback));
    }

    public AutoInput auto(String name, Unit unit, Range range) {
        return add(new AutoInput(info(name), unit, range, AutoInput.Open.AUTO, OptionalDouble.empty()));
    }

    /** One that is automatic only when the user asks for that. */
    public AutoInput auto(String name, Unit unit, Range range, double fallback) {
        return add(new AutoInput(info(name), unit, range, AutoInput.Open.AUTO, OptionalDouble.of(fallback)));
    }

    public AutoInput unknown(String name, Unit unit, Range range) {
        return add(new AutoInput(info(name), unit, range, AutoInput.Open.UNKNOWN, OptionalDouble.empty()));
    }

    public AutoInput limit(String name, Unit unit, Range range) {
        return add(new AutoInput(info(name), unit, range, AutoInput.Open.NONE, OptionalDouble.empty()));
    }

    public <E extends Enum<E> & Choice> ChoiceInput<E> choice(String name, E fallback) {
        return choice(name, fallback, (before, after) -> after);
    }

    public <E extends Enum<E> & Choice> ChoiceInput<E> choice(
            String name, E fallback, BinaryOperator<Settings> onChange) {
        return add(new ChoiceInput<>(info(name), fallback, onChange));
    }

    public FlagInput flag(String name, boolean fallback) {
        return add(new FlagInput(info(name), fallback));
    }

    public TextInput text(String name, String fallback, int maxLength) {
        return add(new TextInput(info(name), fallback, maxLength));
    }

    public CurveInput curve(String name) {
        return add(new CurveInput(info(name)));
    }

    public SeriesInput series(String name, Unit unit, Range range, Series fallback) {
        return add(new SeriesInput(info(name), unit, range, fallback));
    }

    public ClassesInput classes(String name) {
        return add(new ClassesInput(info(name)));
    }

    private Input.Info info(String name) {
        return new Input.Info(
                keyPrefix + name, label.apply(name), help.apply(name), section, subject, facts, idleRules);
    }

    private <I extends Input<?>> I add(I input) {
        declared.add(input);
        return input;
    }
}
