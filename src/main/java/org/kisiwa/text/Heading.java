package org.kisiwa.text;

/** The name of a column or an axis, with the symbol of its unit in brackets if it has one. */
public record Heading(Text label, UnitSymbol symbol) implements Text {
    /** In a unit that counts no money. */
    public Heading(Text label, String symbol) {
        this(label, UnitSymbol.of(symbol));
    }

    @Override
    public String in(Wording wording) {
        return label.in(wording) + (symbol.isEmpty() ? "" : " (" + symbol.in(wording) + ")");
    }
}
