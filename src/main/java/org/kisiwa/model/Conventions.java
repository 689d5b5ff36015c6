package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Choice;

/** Which forms of the equations a scenario uses. */
public enum Conventions implements Choice {
    STANDARD("Standard"),
    PUBLISHED("As published");

    /** Shown wherever a result under the published conventions is. */
    public static final String PUBLISHED_NOTICE = "Published conventions: these figures retrace the paper, whose"
            + " equations overstate wind output and ignore battery losses. Do not use them for a real project.";

    private final String label;

    Conventions(String label) {
        this.label = label;
    }

    /** The notice, if these settings need it. */
    public static List<String> notices(Settings settings) {
        return settings.isPublished() ? List.of(PUBLISHED_NOTICE) : List.of();
    }

    @Override
    public String label() {
        return label;
    }
}
