package org.kisiwa.report;

import org.kisiwa.text.Choice;

/** The chapters that can be left out, in the order in which a funder asks. The first page, the data's origin and the warnings cannot. */
public enum Section implements Choice {
    ASSUMPTIONS,
    FINANCES,
    RISKS,
    SITE,
    DESIGN,
    ALTERNATIVES,
    TRADE_OFFS
}
