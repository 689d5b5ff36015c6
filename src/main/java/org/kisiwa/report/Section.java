package org.kisiwa.report;

import org.kisiwa.text.Choice;

/** The parts of a report that can be left out. The first page, the data's origin and the warnings cannot. */
public enum Section implements Choice {
    SITE,
    DESIGN,
    ALTERNATIVES,
    TRADE_OFFS,
    FINANCES,
    RISKS,
    ASSUMPTIONS
}
