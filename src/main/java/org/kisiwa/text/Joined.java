package org.kisiwa.text;

import java.util.List;

/** Several texts with a separator between them. */
record Joined(String separator, List<Text> parts) implements Text {
    @Override
    public String in(Wording wording) {
        boolean ofNumbers = separator.equals(", ") && parts.stream().allMatch(Amount.class::isInstance);
        Language language = wording.language();
        return String.join(ofNumbers ? language.betweenNumbers() : language.spaced(separator), wording.ofAll(parts));
    }
}
