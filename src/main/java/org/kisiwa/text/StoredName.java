package org.kisiwa.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text from a project, which Kisiwa or the user may have written. */
record StoredName(String stored) implements Text {
    private static final Pattern SENTENCE_GAP = Pattern.compile("(?<=\\.) (?=\\p{Lu})|\\R");

    @Override
    public String in(Wording wording) {
        if (wording.language() == Language.ENGLISH) {
            return stored;
        }
        // Notes go sentence by sentence, so that a sample's stay translated when the user adds to them.
        return GivenNames.recognise(stored).map(wording::of).orElseGet(() -> bySentence(wording));
    }

    private String bySentence(Wording wording) {
        StringBuilder words = new StringBuilder();
        Matcher gap = SENTENCE_GAP.matcher(stored);
        int from = 0;
        for (; gap.find(); from = gap.end()) {
            words.append(sentence(stored.substring(from, gap.start()), wording)).append(gap.group());
        }
        return words.append(sentence(stored.substring(from), wording)).toString();
    }

    private static String sentence(String text, Wording wording) {
        return text.endsWith(".") ? GivenNames.recognise(text).map(wording::of).orElse(text) : text;
    }
}
