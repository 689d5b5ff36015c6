package org.kisiwa.ui.state;

import org.kisiwa.text.Choice;

/** The pages of the window, in the order of its navigation. */
public enum PageId implements Choice {
    START(Group.NONE),
    CLIMATE(Group.INPUTS),
    LOAD(Group.INPUTS),
    TECHNOLOGY(Group.INPUTS),
    FINANCE(Group.INPUTS),
    GOALS(Group.INPUTS),
    DESIGN(Group.RESULTS),
    COMPARE(Group.RESULTS),
    TRADE_OFFS(Group.RESULTS),
    SENSITIVITY(Group.RESULTS),
    DAY_AHEAD(Group.RESULTS),
    YEARS(Group.RESULTS),
    UNCERTAINTY(Group.RESULTS),
    BUSINESS(Group.FUNDING),
    REPORT(Group.FUNDING);

    /** A heading in the navigation. */
    public enum Group implements Choice {
        NONE,
        INPUTS,
        RESULTS,
        FUNDING
    }

    private final Group group;

    PageId(Group group) {
        this.group = group;
    }

    public Group group() {
        return group;
    }
}
