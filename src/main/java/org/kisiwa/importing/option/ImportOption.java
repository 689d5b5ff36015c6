package org.kisiwa.importing.option;

import java.util.List;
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
    STAMPS("start", "end"),
    STAMP_OFFSET,
    UTC_OFFSET,
    SHIFT,
    MAX_GAPS,
    WIND_MEAN;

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

    public String flag() {
        return "--" + key();
    }
}
