package org.kisiwa.importing.cell;

import java.util.List;
import java.util.regex.Pattern;
import org.kisiwa.data.Quantity;

/** What the name of a column, or of a kind of row, says about a load. */
public final class LoadNames {
    /** What a name points to. */
    public enum Meaning {
        /** It says load, demand, consumption or the like. */
        LOAD,
        /** It has a unit of power or energy, and says no more: "Mill (kW)". */
        POWER,
        /** It says nothing. */
        UNKNOWN,
        /** Power that is made, stored or exported. */
        SUPPLY,
        /** What a simulation made of the load: the part that was served, or was not. */
        OUTCOME,
        /** No power or energy at all: a voltage, a price, the weather. */
        OTHER
    }

    private static final Pattern NEVER =
            anyOf("reactive|reactif|apparent|k?varh?|k?vah?|max|maximum|(?<!\\d )min|minimum|std|stdev"
                    + "|forecast|predict\\w*|factor|credit|balance|remaining|limit|price|cost|flag|quality|blind\\w*");
    private static final Pattern OTHER = anyOf(
            "volt\\w*|spannung|tension|vrms|irms|current(?! reading)|amps?|amperes?|courant|[uvi] ?l?[123]|v$"
                    + "|freq\\w*|hz|pf|cos ?phi|thd|soc|state|status|revenue|paid|humidity|pressure|rssi|uptime|count|lat|lon|latitude|longitude");
    private static final Pattern OTHER_UNIT = Pattern.compile("[(\\[]\\s*(m?A|k?V|%|k?Wh?/m[2²])\\s*[)\\]]");
    private static final Pattern OUTCOME = anyOf("served|unmet|unserved|shed|shortage");
    private static final Pattern USE = anyOf("\\w*loads?|demand\\w*|consum\\w*|consomm\\w*|\\w*verbrauch|usage");
    private static final Pattern IMPORT = anyOf("import\\w*|offtake|afname|\\w*bezug|purchased|soutirage|1 8 \\d");
    private static final Pattern EXPORT =
            anyOf("export\\w*|inject\\w*|feed ?in|einspeis\\w*|teruglever\\w*|returned|2 8 \\d");
    private static final Pattern SUPPLY = anyOf(
            "p?pv\\d*|solar|wind|hydro|turbine|gen|genset|generat\\w*|diesel|produc(ed|tion)|yield|erzeugung"
                    + "|batt\\w*|bess|(dis)?charg(ed?|ing)|storage|inverter|rectifier|converter|grid|excess|dump\\w*|curtail\\w*|renewable|capacity|loss(es)?");
    /** Customers, and the grid itself, whose names hold a word of the supply. */
    private static final Pattern NO_SOURCE =
            Pattern.compile("(?i)(mini|micro)[ _-]?grid|cold[ _-]?storage|solar[ _-]?kiosk"
                    + "|(phone|mobile|bike|(?<![a-z])ev)[ _-]?charging|charging[ _-]?(station|kiosk|shop)");

    private static final Pattern FLOW_TO_LOAD = anyOf("to (the )?(ac |dc )?(consumers?|loads?|house|home)");
    private static final Pattern TOTAL =
            anyOf("totale?|tot|sum|summe|gesamt\\w*|overall|aggregate|all|main|mains|totali[sz]er");
    private static final Pattern PHASE = anyOf(
            "(phase|ph|line) ?([123abcrstyuvw]|l[123])|l[123]|[abc](?= phase)|(?<=(power|energy|wh|kw) )[abc]|p[123]");
    private static final Pattern TARIFF =
            anyOf("(tariff?|rate) ?\\d|t[1-4]|(?<=1 8 )[1-4]|(off ?|on )?peak|shoulder|day|night|hp|hc|ht|nt");
    private static final Pattern GENERAL = anyOf(
            "loads?|demand|consumption|consumed|consommation|verbrauch|usage|power|energy|puissance|leistung"
                    + "|active|real|true|ac|electric\\w*|site|system|village|primary|mean|avg|average|hourly|in|[km]?wh?|kilo ?watt|watts?|hours?");
    private static final Pattern REGISTER =
            anyOf("cumul\\w*|accumul\\w*|counter|register|readings?|index|today|daily|lifetime|zahlerstand|1 8 \\d");

    private LoadNames() {}

    private static Pattern anyOf(String words) {
        return Pattern.compile("\\b(" + words + ")\\b");
    }

    private static boolean has(Pattern words, String name) {
        return words.matcher(Cells.words(name)).find()
                || words.matcher(Cells.separateWords(name)).find();
    }

    public static Meaning meaningOf(String name) {
        boolean hasUnit = Units.find(Quantity.LOAD, name).isPresent();
        boolean named = Vocabulary.names(Quantity.LOAD, name);
        boolean weather = !named && Vocabulary.namesAnything(name);
        if (has(NEVER, name) || hasOtherUnit(name) || (!hasUnit && (weather || has(OTHER, name)))) {
            return Meaning.OTHER;
        }
        if (has(OUTCOME, name)) {
            return Meaning.OUTCOME;
        }
        if (isExport(name)
                || Cells.words(name)
                        .matches(
                                ".*\\b((self|direct) consum|consumed direct|(direkt|eigen)verbrauch|dump load|fuel).*")) {
            return Meaning.SUPPLY;
        }
        if (named || has(USE, name) || isFlowToLoad(name)) {
            return Meaning.LOAD;
        }
        if (namesSource(name) && !isImport(name)) {
            return Meaning.SUPPLY;
        }
        return hasUnit || isImport(name) ? Meaning.POWER : Meaning.UNKNOWN;
    }

    /** In "Energy Wh (A)" the letter is a phase, and no ampere. */
    private static boolean hasOtherUnit(String name) {
        boolean statesPower = Cells.words(name).matches(".*\\b(k?wh|kw|(power|energy) (a )?w)\\b.*");
        return OTHER_UNIT
                .matcher(statesPower ? name.replaceAll("[(\\[]A[)\\]]", "") : name)
                .find();
    }

    public static boolean isImport(String name) {
        return has(IMPORT, name);
    }

    public static boolean isExport(String name) {
        return has(EXPORT, name);
    }

    /** Whether a name holds a source, as "Grid consumption" does. It may then be only that source's share of the load. */
    public static boolean namesSource(String name) {
        return has(SUPPLY, NO_SOURCE.matcher(name).replaceAll(""));
    }

    public static boolean isTotal(String name) {
        return has(TOTAL, name);
    }

    /** Whether a name says "total" and no more, as against "Feeder 1 total" or "Main Street". */
    public static boolean isGrandTotal(String name) {
        return isTotal(name)
                && isGeneral(
                        TOTAL.matcher(Cells.separateWords(name)).replaceAll("").replaceAll("\\b(meter|grand)\\b", ""));
    }

    public static boolean isFlowToLoad(String name) {
        return has(FLOW_TO_LOAD, name);
    }

    /** Whether a name says "load" and no more, as against "Household load". */
    public static boolean isGeneral(String name) {
        return GENERAL.matcher(Cells.separateWords(name)).replaceAll("").isBlank();
    }

    public static boolean suggestsRegister(String name) {
        return has(REGISTER, name);
    }

    /** Whether the names differ only in their phase. */
    public static boolean arePhases(List<String> names) {
        return names.size() <= 3 && differOnlyIn(PHASE, names);
    }

    /** Whether these parts take turns, as tariffs do and the sources that feed a load. An empty cell then means zero. */
    public static boolean takeTurns(List<String> names) {
        return differOnlyIn(TARIFF, names)
                || (names.size() > 1 && names.stream().allMatch(LoadNames::isFlowToLoad));
    }

    private static boolean differOnlyIn(Pattern part, List<String> names) {
        List<String> words = names.stream().map(Cells::separateWords).distinct().toList();
        return names.size() > 1
                && words.size() == names.size()
                && words.stream().allMatch(name -> part.matcher(name).find())
                && words.stream()
                                .map(name -> part.matcher(name).replaceAll(""))
                                .distinct()
                                .count()
                        == 1;
    }
}
