package org.kisiwa.text;

import java.util.regex.Pattern;

/** Recognises words that address a user of Kisiwa. */
public final class Remedies {
    /** A clause that begins with an order, or a mention of the user, a command or a part of the window. */
    public static final Pattern INSTRUCTION = Pattern.compile(
            "(?i)(^|[.;:] |, (or|and) |if so, )(add|allow|change|check|choose|click|compare|convert|enlarge|enter|give|go by|import|install|leave|lower|open|optimi[sz]e|press|raise|reduce|run|set|shrink|switch|take|try|turn|use|write) (?!(cost|in the|of|up to)\\b)|\\byour?\\b|(?-i:\\bkisiwa [a-z])|--[a-z]|\\bbutton\\b|\\bon the \\w+ page\\b");

    private Remedies() {}
}
