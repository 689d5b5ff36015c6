package org.kisiwa.importing.option;

import java.util.List;
import org.kisiwa.text.Choice;

/** A setting that settles what a file leaves open. Its key is the command line's option. */
public enum ImportOption implements Choice {
    COLUMN("Column"),
    UNIT("Unit"),
    SHEET("Sheet"),
    YEAR("Year"),
    STEP("Step (minutes)"),
    DATE_ORDER("Date order", "dmy", "mdy", "ymd"),
    DECIMAL("Decimal mark", "point", "comma"),
    STAMPS("Stamps mark the", "start", "end"),
    STAMP_OFFSET("Stamps' UTC offset (h)"),
    UTC_OFFSET("Site's UTC offset (h)"),
    SHIFT("Shift later by (h)"),
    MAX_GAPS("Fill gaps up to (%)"),
    WIND_MEAN("Scale wind to (m/s)");

    private final String label;
    private final String words;

    ImportOption(String label, String... words) {
        this.label = label;
        this.words = String.join(" ", words);
    }

    @Override
    public String label() {
        return label;
    }

    /** The words that it takes, if it is a choice among fixed ones. */
    public List<String> words() {
        return words.isEmpty() ? List.of() : List.of(words.split(" "));
    }

    public String flag() {
        return "--" + key();
    }
}
