package org.kisiwa.importing.option;

import java.util.List;
import java.util.stream.Collectors;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Names;

/** A file that could be read in more than one way. The window asks the question; the message also names the option. */
public final class Ambiguity extends InputException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_ANSWERS = 12;

    private final String question;
    private final ImportOption option;
    private final transient List<String> answers;

    public Ambiguity(String question, ImportOption option, List<String> answers) {
        this("", question, option, answers);
    }

    private Ambiguity(String prefix, String question, ImportOption option, List<String> answers) {
        super(prefix + question + " Settle it with " + option.flag() + (answers.size() > 1 ? ", one of: " : " ")
                + answers.stream()
                        .limit(MAX_ANSWERS)
                        .map(answer -> Names.excerpt(answer, 50))
                        .collect(Collectors.joining(", "))
                + (answers.size() > MAX_ANSWERS ? ", …" : "."));
        this.question = question;
        this.option = option;
        this.answers = answers;
    }

    @Override
    public Ambiguity in(Object file) {
        return new Ambiguity(file + ": ", question, option, answers);
    }

    public String question() {
        return question;
    }

    public ImportOption option() {
        return option;
    }

    public List<String> answers() {
        return answers;
    }
}
