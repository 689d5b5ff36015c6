package org.kisiwa.importing.option;

import java.util.List;
import java.util.Optional;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;

/** A file that could be read in more than one way. The window asks the question; the message also names the option. */
public final class Ambiguity extends InputException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_ANSWERS = 12;

    private final transient Question question;

    /**
     * What is open, and the option that settles it.
     *
     * @param answers values for the option, or none if it takes any number in {@code range}
     */
    public record Question(Message text, ImportOption option, List<String> answers, Optional<Range> range) {
        /** Such as "60 or 15". */
        public Text expected() {
            return range.<Text>map(numbers -> numbers.text(1))
                    .or(() -> answers.stream()
                            .map(Text::of)
                            .reduce((first, next) -> Message.of("import.or", first, next)))
                    .orElse(Text.NONE);
        }

        private Message withOption() {
            List<String> shown = answers.stream()
                    .limit(MAX_ANSWERS)
                    .map(answer -> Names.excerpt(answer, 50))
                    .toList();
            Message advice = answers.size() > MAX_ANSWERS
                    ? Message.of("import.settle.many", option.flag(), shown)
                    : answers.size() > 1
                            ? Message.of("import.settle.several", option.flag(), shown)
                            : Message.of("import.settle.single", option.flag(), range.isPresent() ? expected() : shown);
            return text.followedBy(advice);
        }
    }

    public Ambiguity(Message text, ImportOption option, List<?> answers) {
        this(new Question(text, option, answers.stream().map(Object::toString).toList(), Optional.empty()));
    }

    Ambiguity(Question question) {
        this(question.withOption(), question);
    }

    private Ambiguity(Message problem, Question question) {
        super(problem);
        this.question = question;
    }

    @Override
    public Ambiguity in(Object file) {
        return new Ambiguity(question.withOption().about(file), question);
    }

    public Question question() {
        return question;
    }
}
