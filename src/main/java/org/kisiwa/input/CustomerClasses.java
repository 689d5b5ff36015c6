package org.kisiwa.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;

/** The classes of a scenario, each under a name of its own. As text: {@code Homes: count=300 share=0.6; Shops: count=20 share=0.4 tariff=0.7}. */
public record CustomerClasses(List<CustomerClass> all) {
    public static final CustomerClasses NONE = new CustomerClasses(List.of());

    private static final int MAX_CLASSES = 200;

    /** A name ends at the last colon. A semicolon in it is written twice. */
    private static final Pattern ENTRY = Pattern.compile("(?:[^;]++|;;)++");

    public CustomerClasses {
        all = List.copyOf(all);
        if (all.size() > MAX_CLASSES) {
            throw InputException.of("value.tooManyClasses", MAX_CLASSES);
        }
        Set<String> names = new HashSet<>();
        for (CustomerClass each : all) {
            if (!names.add(each.name())) {
                throw InputException.of("value.classTwice", each.name());
            }
        }
    }

    public static CustomerClasses parse(String text) {
        if (text.isBlank() || text.strip().equalsIgnoreCase("none")) {
            return NONE;
        }
        return new CustomerClasses(ENTRY.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(entry -> !entry.isBlank())
                .map(CustomerClasses::parseOne)
                .toList());
    }

    private static CustomerClass parseOne(String entry) {
        int colon = entry.lastIndexOf(':');
        String terms = entry.substring(colon + 1).strip();
        Map<CustomerClass.Term, Double> values = new HashMap<>();
        for (String assignment : terms.isEmpty() ? new String[0] : terms.split(",?\\s+", -1)) {
            String[] parts = assignment.split("=", -1);
            if (colon < 0
                    || parts.length != 2
                    || values.put(
                                    Choice.parse(
                                            Message.of("value.classTerm"),
                                            List.of(CustomerClass.Term.values()),
                                            parts[0]),
                                    Numbers.parse(parts[1]))
                            != null) {
                throw InputException.of("value.classForm", Names.excerpt(entry, 60));
            }
        }
        return new CustomerClass(
                entry.substring(0, Math.max(0, colon)).replace(";;", ";").strip(), values);
    }

    public String text() {
        return all.isEmpty()
                ? "none"
                : all.stream().map(CustomerClasses::textOf).collect(Collectors.joining("; "));
    }

    /** In words, such as "Homes: Customers 300, Share 60%". */
    Text describe() {
        return Text.join("; ", all.stream().map(CustomerClasses::describe).toList());
    }

    private static Text describe(CustomerClass one) {
        List<Text> terms = Arrays.stream(CustomerClass.Term.values())
                .filter(term -> one.get(term).isPresent())
                .map(term -> {
                    Amount value =
                            Amount.plain(term.unit().scale() * one.get(term).orElseThrow());
                    return Text.join(" ", List.of(term, term.unit().isPercent() ? value.with("%") : value));
                })
                .toList();
        return Message.of("text.about", Text.name(one.name()), Text.join(", ", terms));
    }

    private static String textOf(CustomerClass one) {
        StringBuilder text = new StringBuilder(one.name().replace(";", ";;")).append(':');
        for (CustomerClass.Term term : CustomerClass.Term.values()) {
            one.get(term)
                    .ifPresent(value ->
                            text.append(' ').append(term.key()).append('=').append(Numbers.exact(value)));
        }
        return text.toString();
    }

    /** Whether the classes divide the load among themselves. If not, they only give prices to the village's kinds of customer. */
    public boolean divideLoad() {
        return all.stream()
                .anyMatch(each -> each.get(CustomerClass.Term.SHARE).isPresent()
                        || each.get(CustomerClass.Term.COUNT).isPresent());
    }

    public double sum(CustomerClass.Term term) {
        return all.stream().mapToDouble(each -> each.get(term).orElse(0)).sum();
    }

    /** The class of this name, with no terms if nothing was said of it. */
    public CustomerClass get(String name) {
        return all.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseGet(() -> new CustomerClass(name, Map.of()));
    }

    /** Changes a class, which is added if it is new and left out if it ends with no terms. */
    public CustomerClasses changed(String name, UnaryOperator<CustomerClass> change) {
        CustomerClass before = get(name);
        Stream<CustomerClass> listed =
                all.contains(before) ? all.stream() : Stream.concat(all.stream(), Stream.of(before));
        return new CustomerClasses(listed.map(each -> each.equals(before) ? change.apply(each) : each)
                .filter(each -> !each.values().isEmpty())
                .toList());
    }

    public CustomerClasses map(UnaryOperator<CustomerClass> change) {
        return new CustomerClasses(all.stream().map(change).toList());
    }
}
