package org.kisiwa.report;

import org.kisiwa.text.Choice;

/** The parts of a report that can be left out. The first page, the data's origin and the warnings cannot. */
public enum Section implements Choice {
    SITE("The site"),
    DESIGN("The design"),
    ALTERNATIVES("Alternatives"),
    TRADE_OFFS("Trade-offs"),
    FINANCES("Finances"),
    RISKS("Risks"),
    ASSUMPTIONS("Assumptions");

    private final String label;

    Section(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
