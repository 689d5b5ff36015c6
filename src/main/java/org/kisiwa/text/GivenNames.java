package org.kisiwa.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the message that a stored name was made from. Projects keep the names that Kisiwa gives in English, as they have since the first
 * release, so that a file is the same in every language. A name counts as Kisiwa's only if all of it is; any other is the user's.
 */
final class GivenNames {
    private static final int LONGEST = 400;

    /** A user's name can be nested to any depth, and each level tries every form. */
    private static final int DEEPEST = 4;

    /** The messages that make names: each a bundle, a dot, and an expression for the rest of the id. */
    private static final List<String> IDS = List.of(
            "given..*",
            "village.(?!assumptions).*",
            "loadPage.(profile.origin|village.newCustomers|appliance.name)",
            "actions.scenario.newName",
            "window.cheapest.name",
            "value.named",
            "import.format.\\w+",
            "project.(firstScenario|untitled)",
            "start.newSite",
            "business.(all|other)Customers",
            "businessPage.classes.newName",
            "climatePage.origin.typed",
            "compare.(atOnce|staged|by(Age|Cycles)|charges|neverCharges|generatorOnly|renewablesOnly|warmingUp|system.mixed)",
            "part.(nothing|stages)",
            "pv.(name|amount.*)",
            "wind.(name|amount.*)",
            "hydro.(name|amount.*)",
            "battery.(name|amount.*)",
            "converter.(name|amount.*)",
            "generator.(name\\d?|amount.*)",
            "choice.((BatteryType|DispatchRule|Coupling|Sample)\\..*|InputSection.DEFERRABLE)");

    /** The same for those whose first argument may be the user's own, such as the name of a file. */
    private static final List<String> OPEN_IDS = List.of(
            "actions.scenario.copyName",
            "climatePage.origin.means",
            "start.climate.origin",
            "load.origin..*",
            "import.origin..*");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final String NUMBER = "(?<digits>\\d{1,3}(?:[,\\u00a0]\\d{3})+|\\d+(?:\\.\\d+)?)";
    private static final String CURRENCY = "(?<currency>\\p{Lu}{0,2}\\p{Sc}|\\p{Lu}{3,4})";
    private static final String PER = "(?:/[\\w°²³]+)*(?: per kW)?";
    private static final String UNIT =
            "(?:%|×|°C?|years?|cycles?|min|h(?: from UTC)?|k?m|kWh|kWp?|kg|L|MMBtu|m³)" + PER;

    /** The values of a sweep, with the currency after the number as the first release had it, or before. */
    private static final List<Pattern> AMOUNTS = Stream.of(
                    "(?<sign>-?)" + NUMBER + "(?<currency>) ?(?<rest>" + UNIT + "|)",
                    "(?<sign>-?)" + NUMBER + " " + CURRENCY + "(?<rest>" + PER + ")",
                    "(?<sign>-?)" + CURRENCY + " ?" + NUMBER + "(?<rest>" + PER + ")")
            .map(Pattern::compile)
            .toList();

    /** One English pattern, to be read backwards. Its arguments must stand in their order. */
    private record Form(String id, Pattern words, boolean open) {}

    /** The longest come first, as they are the most particular. */
    private static final List<Form> FORMS = Stream.concat(forms(IDS, false), forms(OPEN_IDS, true))
            .sorted(Comparator.comparingInt((Form form) -> -form.words.pattern().length())
                    .thenComparing(Form::id))
            .toList();

    private GivenNames() {}

    static Optional<Text> recognise(String stored) {
        return stored.length() > LONGEST ? Optional.empty() : recognise(stored, 0);
    }

    private static Optional<Text> recognise(String name, int depth) {
        if (depth > DEEPEST) {
            return Optional.empty();
        }
        return amount(name)
                .or(() -> FORMS.stream()
                        .flatMap(form -> message(form, name, depth).stream())
                        .findFirst())
                .or(() -> list(name, " + ", depth))
                .or(() -> list(name, ", ", depth));
    }

    private static Optional<Text> message(Form form, String name, int depth) {
        Matcher found = form.words.matcher(name);
        if (!found.matches()) {
            return Optional.empty();
        }
        List<Text> arguments = new ArrayList<>();
        for (int group = 1; group <= found.groupCount(); group++) {
            String part = found.group(group);
            Optional<Text> known = recognise(part, depth + 1);
            if (known.isEmpty()
                    && !(form.open && (group == 1 || DATE.matcher(part).matches()))) {
                return Optional.empty();
            }
            arguments.add(known.orElse(Text.of(part)));
        }
        // "284 modules, 16 kW" is a list, and not so many kW.
        boolean miscounted = form.id.endsWith(".amount") && !(arguments.get(0) instanceof Amount);
        return miscounted ? Optional.empty() : Optional.of(Message.of(form.id, arguments.toArray()));
    }

    private static Optional<Text> amount(String name) {
        return AMOUNTS.stream()
                .map(form -> form.matcher(name))
                .filter(Matcher::matches)
                .findFirst()
                .map(found -> new Amount(
                        found.group("sign") + found.group("digits").replace(Language.NO_BREAK, ","),
                        new UnitSymbol(
                                found.group("currency"), found.group("rest").replaceFirst("^(year|cycle)$", "$1s"))));
    }

    private static Optional<Text> list(String name, String separator, int depth) {
        if (!name.contains(separator)) {
            return Optional.empty();
        }
        String[] parts = name.split(Pattern.quote(separator), -1);
        List<Text> known = Arrays.stream(parts)
                .flatMap(part -> recognise(part, depth + 1).stream())
                .toList();
        return known.size() == parts.length ? Optional.of(Text.join(separator, known)) : Optional.empty();
    }

    private static Stream<Form> forms(List<String> ids, boolean open) {
        return ids.stream()
                .flatMap(wanted ->
                        Bundle.named(wanted.substring(0, wanted.indexOf('.')), Language.ENGLISH)
                                .patterns()
                                .entrySet()
                                .stream()
                                .filter(entry -> entry.getKey().matches(wanted))
                                .map(entry -> new Form(
                                        entry.getKey().replaceFirst("\\.one$", ""),
                                        backwards(entry.getValue()),
                                        open)));
    }

    private static Pattern backwards(String pattern) {
        return Pattern.compile(Arrays.stream(PLACEHOLDER.split(pattern, -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("(.+)")));
    }
}
