package org.kisiwa.input;

/** What can be true of an input. It stands on the input's declaration, so that no list of inputs is kept by hand. */
public enum Fact {
    /** Few users need it, so editors fold it away. */
    FOLDED,
    /** Its label is clear only beside its subject: several parts have an "Installed price". */
    GENERIC_LABEL,
    /** It can change the load or a yield, so the site's year must be made again. */
    SHAPES_YEAR,
    /** It has no bearing on which design is best. */
    BEYOND_SIZING,
    /** It is a guess about the future, which the tornado varies. Prices are such guesses without saying so. */
    ESTIMATE,
    /** It belongs to the site, so the catalogue does not keep it with a part. */
    OF_SITE,
    /** Each type of the part has its own value for it. */
    OF_TYPE
}
