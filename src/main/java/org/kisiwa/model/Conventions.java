package org.kisiwa.model;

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

    @Override
    public String label() {
        return label;
    }
}
