package org.kisiwa.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.kisiwa.input.ChoiceInput;
import org.kisiwa.input.CurveInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.Input;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.SeriesInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.TypeQuotes;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Components;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inputs",
        description = "List every input: key, default, range and meaning.",
        footer = "  kisiwa inputs battery")
final class InputsCommand implements Runnable {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(arity = "0..1", paramLabel = "TEXT", description = "List only the keys that contain this.")
    private String filter = "";

    @Option(names = "--markdown", description = "Print the manual's tables.")
    private boolean markdown;

    @Override
    public void run() {
        List<Input<?>> shown = Inputs.ALL.stream()
                .filter(input -> !markdown || !repeatsFirstGenerator(input))
                .filter(input -> input.key().toLowerCase(Locale.ROOT).contains(filter.toLowerCase(Locale.ROOT)))
                .toList();
        if (shown.isEmpty()) {
            throw InputException.of("cli.inputs.noMatch", filter);
        }
        PrintWriter out = terminal.out();
        Text section = Text.NONE;
        for (Input<?> input : shown) {
            if (markdown && !section.equals(input.subject())) {
                section = input.subject();
                out.print(terminal.wording().say("cli.inputs.markdownHeading", section));
            }
            out.print(terminal.wording()
                    .say(
                            markdown ? "cli.inputs.markdownRow" : "cli.inputs.row",
                            input.key(),
                            defaults(input),
                            values(input),
                            input.label(),
                            input.help()));
        }
    }

    /** The manual says once that further generators have the first one's inputs. */
    private static boolean repeatsFirstGenerator(Input<?> input) {
        return Components.GENERATORS.stream()
                .skip(1)
                .anyMatch(generator -> generator.inputs().contains(input));
    }

    /** The default, and where it follows a type, that of the other type too. */
    private static String defaults(Input<?> input) {
        String usual = Settings.DEFAULTS.text(input);
        StringBuilder all = new StringBuilder(usual);
        for (TypeQuotes<?> quotes : input.is(Fact.OF_TYPE) ? Components.TYPES : List.<TypeQuotes<?>>of()) {
            for (Choice type : quotes.type().options()) {
                Settings ofType =
                        Inputs.set(Settings.DEFAULTS, Map.of(quotes.type().key(), type.key()));
                String other = ofType.text(input);
                all.append(other.equals(usual) ? "" : "; " + type.key() + ": " + other);
            }
        }
        return all.toString();
    }

    private String values(Input<?> input) {
        if (input instanceof Numeric<?> numeric) {
            return numbers(numeric.unit(), numeric.range());
        }
        if (input instanceof SeriesInput list) {
            return terminal.wording().say("cli.inputs.list", numbers(list.unit(), list.range()));
        }
        if (input instanceof ChoiceInput<?> choice) {
            return choice.options().stream().map(option -> option.key()).collect(Collectors.joining(", "));
        }
        return input instanceof FlagInput
                ? "true, false"
                : terminal.wording().say(input instanceof CurveInput ? "cli.inputs.curve" : "cli.inputs.text");
    }

    private String numbers(Unit unit, Range range) {
        String symbol = unit.isPercent()
                ? unit.pattern().replace("%", terminal.wording().say("cli.inputs.fraction"))
                : unit.pattern().replace("{fuel}", terminal.wording().say("cli.inputs.fuelUnit"));
        return (symbol.isEmpty() ? "" : symbol + ", ") + terminal.wording().of(range.text(1));
    }
}
