package org.kisiwa.report.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.text.Message;
import org.kisiwa.text.Wording;

/** Kisiwa's own words as parts of formulas. */
final class Phrases {
    static final Message OK = Message.of("workbook.ok");
    static final Message NO_TARIFF = Message.of("workbook.noTariff");
    static final Message BAD_INPUTS = Message.of("workbook.badInputs");
    static final String DASH = '"' + Cell.DASH + '"';

    private static final Pattern MARK = Pattern.compile("<<([\\w.]+)>>");

    private Phrases() {}

    /** Stands for a message without arguments, until {@link #worded} puts its words in. */
    static String quoted(Message message) {
        if (!message.arguments().isEmpty()) {
            throw new IllegalArgumentException("a phrase with arguments: " + message.id());
        }
        return "<<" + message.id() + ">>";
    }

    static String worded(String formula, Wording wording) {
        return MARK.matcher(formula)
                .replaceAll(found -> Matcher.quoteReplacement(
                        '"' + wording.say(found.group(1)).replace("\"", "\"\"") + '"'));
    }

    /** A formula that gives these words if the condition holds. */
    static String when(String condition, Message words, String otherwise) {
        return "IF(" + condition + "," + quoted(words) + "," + otherwise + ")";
    }

    /** A formula that gives a dash while there is no tariff. */
    static String withTariff(String formula) {
        return "IF(ISNUMBER(mean_tariff)," + formula + "," + DASH + ")";
    }

    /** A formula for a ratio, which must not be quoted while an input is missing or impossible. */
    static String ifSound(String formula) {
        return when("NOT(ISNUMBER(mean_tariff))", NO_TARIFF, ifPossible(formula));
    }

    private static String ifPossible(String formula) {
        String failed = Stream.of("check_inputs", "check_grace", "check_term")
                .map(check -> check + "<>" + quoted(OK))
                .collect(Collectors.joining(","));
        return when("OR(" + failed + ")", BAD_INPUTS, formula);
    }
}
