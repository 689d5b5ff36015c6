package org.kisiwa.text;

import java.util.List;

/** Several texts with a separator between them. */
record Joined(String separator, List<Text> parts) implements Text {
    @Override
    public String in(Wording wording) {
        return String.join(separator, wording.ofAll(parts));
    }
}
