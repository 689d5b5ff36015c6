package org.kisiwa.text;

/** Text with one form for the command line, and another for the window and the report. */
record Either(Text withKeys, Text withLabels) implements Text {
    @Override
    public String in(Wording wording) {
        return (wording.byKey() ? withKeys : withLabels).in(wording);
    }
}
