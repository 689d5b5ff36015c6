package org.kisiwa.text;

/** The name of a column or an axis, with the symbol of its unit in brackets if it has one. */
public record Heading(Text label, String symbol) implements Text {
    @Override
    public String in(Wording wording) {
        return label.in(wording) + (symbol.isEmpty() ? "" : " (" + symbol + ")");
    }
}
