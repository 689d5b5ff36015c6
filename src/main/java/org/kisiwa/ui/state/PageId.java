package org.kisiwa.ui.state;

import org.kisiwa.text.Choice;

/** The pages of the window, in the order of its navigation. */
public enum PageId implements Choice {
    START("Start", Group.NONE),
    CLIMATE("Climate", Group.INPUTS),
    LOAD("Load", Group.INPUTS),
    TECHNOLOGY("Technology", Group.INPUTS),
    FINANCE("Finance", Group.INPUTS),
    GOALS("Goals", Group.INPUTS),
    DESIGN("Design", Group.RESULTS),
    COMPARE("Compare", Group.RESULTS),
    TRADE_OFFS("Trade-offs", Group.RESULTS),
    SENSITIVITY("Sensitivity", Group.RESULTS),
    DAY_AHEAD("Day ahead", Group.RESULTS),
    YEARS("Years", Group.RESULTS),
    UNCERTAINTY("Uncertainty", Group.RESULTS),
    BUSINESS("Business case", Group.FUNDING),
    REPORT("Report", Group.FUNDING);

    /** A heading in the navigation. */
    public enum Group {
        NONE,
        INPUTS,
        RESULTS,
        FUNDING
    }

    private final String label;
    private final Group group;

    PageId(String label, Group group) {
        this.label = label;
        this.group = group;
    }

    @Override
    public String label() {
        return label;
    }

    public Group group() {
        return group;
    }
}
