package org.kisiwa.text;

/** Text that is shown as it is. */
record Verbatim(String text) implements Text {
    @Override
    public String in(Wording wording) {
        return text;
    }
}
