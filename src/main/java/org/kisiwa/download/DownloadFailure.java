package org.kisiwa.download;

import org.jspecify.annotations.Nullable;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** A download that brought no weather. */
public final class DownloadFailure extends InputException {
    private static final long serialVersionUID = 1L;

    private final boolean mayWorkElsewhere;

    private DownloadFailure(Message problem, boolean mayWorkElsewhere, @Nullable Throwable cause) {
        super(problem, cause);
        this.mayWorkElsewhere = mayWorkElsewhere;
    }

    /** The request is sound, but its answer did not get here. */
    static DownloadFailure undelivered(Message problem, @Nullable Throwable cause) {
        return new DownloadFailure(problem, true, cause);
    }

    /** The service has no weather for this request. */
    static DownloadFailure refused(Message problem) {
        return new DownloadFailure(problem, false, null);
    }

    /** Whether the same address is worth opening in a browser, or on another computer. */
    public boolean mayWorkElsewhere() {
        return mayWorkElsewhere;
    }
}
