package org.kisiwa.importing.cell;

/** The names of the columns that say whose reading a row holds, or what kind of reading. */
public final class LabelNames {
    private static final String NUMBER = "(id|no|nr|num|number|serial|serial (no|number)|name|code|ref|key|sn|uuid)";
    private static final String METER =
            "(meter|customer|client|account|device|serial|mpan|nmi|ean|pod|lclid|compteur|zahler|zahlpunkt|medidor)";
    private static final String OWNER =
            "(consumer|household|house|home|user|connection|appliance|building|feeder|circuit)";

    private LabelNames() {}

    /** Whether each value of the column stands for a meter or a customer. */
    public static boolean namesMeter(String name) {
        return Cells.separateWords(name).matches("(.* )?(" + METER + "|" + OWNER + ")( ?" + NUMBER + ")?|id|sn");
    }

    /** Whether whole numbers under this name can only be labels. Under "Household" they may be watts. */
    public static boolean namesNumberedLabel(String name) {
        return Cells.separateWords(name)
                .matches("(.* )?(" + METER + "|" + OWNER + "|site) ?" + NUMBER + "|" + METER + "|(.* )?id|sn|phase");
    }

    /** Whether the column divides one load into parts that add up. */
    public static boolean namesPart(String name) {
        return Cells.separateWords(name).matches("phase|tariff?");
    }

    /** Whether its values are kinds of reading, of which a meter may give only one at a time. */
    public static boolean namesKind(String name) {
        return Cells.separateWords(name).matches("(.* )?(tariff?|rate|register|obis|tou|flow|direction)( .*)?");
    }

    /** Whether its values are different grids, which are seldom meant to be added up. */
    public static boolean namesSite(String name) {
        return Cells.separateWords(name).matches("(site|village|plant|(mini|micro) ?grid|project)( ?" + NUMBER + ")?");
    }

    public static boolean namesUnit(String name) {
        return Cells.separateWords(name).matches("units?( of measure(ment)?)?|uom|unite|einheit|eenheid|unidad");
    }

    public static boolean namesTime(String name) {
        return Cells.words(name).matches("(?!.*zone).*(date|time|stamp|zeit|datum|heure|epoch).*");
    }

    public static boolean namesRemark(String name) {
        return Cells.words(name).matches("(.* )?(note|comment|remark|description|status|flag|event|error|alarm)s?");
    }
}
