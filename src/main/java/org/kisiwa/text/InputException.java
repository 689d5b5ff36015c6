package org.kisiwa.text;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that the user gave cannot be used. The message names the cause and the fix. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message problem;

    public InputException(Message problem) {
        this(problem, null);
    }

    public InputException(Message problem, @Nullable Throwable cause) {
        super(cause);
        this.problem = problem;
    }

    /** With the message of {@link Message#error}. */
    public static InputException of(String id, Object... arguments) {
        return new InputException(Message.error(id, arguments));
    }

    /** Does something, and returns the problem if it was refused. */
    public static Optional<Message> refusalOf(Runnable attempt) {
        try {
            attempt.run();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.problem());
        }
    }

    public Message problem() {
        return problem;
    }

    /** The same problem, after the name of where it was found. */
    public InputException in(Object place) {
        return new InputException(problem.about(place), this);
    }

    /** As the command line says it. */
    @Override
    public String getMessage() {
        return Wording.KEYS.of(problem);
    }
}
