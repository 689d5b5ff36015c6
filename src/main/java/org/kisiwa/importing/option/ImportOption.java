package org.kisiwa.importing.option;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.kisiwa.text.Choice;

/** A setting that settles what a file leaves open. Its key is the command line's option. */
public enum ImportOption implements Choice {
    COLUMN,
    UNIT,
    SHEET,
    YEAR,
    STEP,
    DATE_ORDER("dmy", "mdy", "ymd"),
    DECIMAL("point", "comma"),
    STAMPS("start", "middle", "end"),
    STAMP_OFFSET,
    UTC_OFFSET,
    SHIFT,
    MAX_GAPS,
    WIND_MEAN,
    METER,
    READINGS("register", "steps"),
    BLANKS("zero", "fill", "extend"),
    OUTAGES("keep", "fill"),
    SHAPE("village", "flat", "project");

    private final String words;

    ImportOption(String... words) {
        this.words = String.join(" ", words);
    }

    @Override
    public String labelId() {
        return "import.option." + name();
    }

    /** The words that it takes, if it is a choice among fixed ones. */
    public List<String> words() {
        return words.isEmpty() ? List.of() : List.of(words.split(" "));
    }

    /** Those that only a load has. */
    public static Set<ImportOption> ofLoad() {
        return EnumSet.range(METER, SHAPE);
    }

    public String flag() {
        return "--" + key();
    }
}
