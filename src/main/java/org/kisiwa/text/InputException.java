package org.kisiwa.text;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something the user gave cannot be used. The message names the cause and the mend, and is shown as it is. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Does something, and returns the message if it was refused. */
    public static Optional<String> refusalOf(Runnable attempt) {
        try {
            attempt.run();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.getMessage());
        }
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
