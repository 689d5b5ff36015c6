package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Choice;

/** Which forms of the equations a scenario uses. */
public enum Conventions implements Choice {
    STANDARD,
    PUBLISHED;

    /** Shown wherever a result under the published conventions is. */
    public static final String PUBLISHED_NOTICE = "Published conventions: these figures retrace the paper, whose"
            + " equations overstate wind output and ignore battery losses. Do not use them for a real project.";

    /** The notice, if these settings need it. */
    public static List<String> notices(Settings settings) {
        return settings.isPublished() ? List.of(PUBLISHED_NOTICE) : List.of();
    }
}
