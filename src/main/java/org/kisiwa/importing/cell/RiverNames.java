package org.kisiwa.importing.cell;

import java.util.regex.Pattern;
import org.kisiwa.data.Quantity;

/**
 * Tells a river's flow from the other things that flow or discharge. It is kept apart from {@link Vocabulary}, whose names also
 * decide where a table begins and what can be no load: "Q" and "discharge" are too common for that.
 */
public final class RiverNames {
    private static final Pattern FLOW = Pattern.compile(
            "\\b((river|stream|in)?flows?|flowrate|discharge|q(obs|mean|avg|sim|m|j)?|debits?|caudal|vazao|abfluss|durchfluss)\\b");
    private static final Pattern SOMETHING_ELSE = Pattern.compile(
            "batt|\\b(bess|soc|depth|charge|power|energy|current|load|grid|cash|heat|air|gas|fuel|diesel|oil|coolant|pump|turbine"
                    + "|reactive|[km]?(wh?|varh?|va)|ah|amps?|mm|code|qualite|symbol)\\b");

    /** Amperes, volts or percent. Outside brackets, "A" may name a gauge. */
    private static final Pattern ELECTRICAL = Pattern.compile("[(\\[]\\s*[AV%]\\s*[)\\]]");

    private RiverNames() {}

    /** Whether a column is named as a river's flow could be. Its unit may still be open. */
    public static boolean suggests(String column) {
        return (FLOW.matcher(Cells.words(column)).find() || hasUnit(column)) && !isSomethingElse(column);
    }

    /** Whether the name says nothing of what the column holds, as in a gauge's export of one series. */
    public static boolean isNeutral(String column) {
        return Cells.words(column).matches("|values?|valeurs?|data|mean|daily mean");
    }

    public static boolean hasUnit(String column) {
        return Units.find(Quantity.RIVER_FLOW, column).isPresent();
    }

    private static boolean isSomethingElse(String column) {
        return SOMETHING_ELSE.matcher(Cells.words(column)).find()
                || ELECTRICAL.matcher(column).find()
                || Vocabulary.isNoReading(column);
    }
}
