package org.kisiwa.ui.state;

import org.jspecify.annotations.Nullable;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Scenario;

/** Re-simulates the shown scenario in the background whenever it changes. */
final class LiveResults {
    private final BackgroundResult<Analysis> result;

    /** Kept because most edits leave the site's year as it was. */
    private volatile @Nullable Evaluator evaluator;

    LiveResults(Background background) {
        // On a thread of its own, so that the headline never waits for a page's work.
        result = new BackgroundResult<>(background.slowLatest());
    }

    BackgroundResult<Analysis> result() {
        return result;
    }

    void follow(Scenario scenario) {
        result.request(() -> analyse(scenario));
    }

    private Analysis analyse(Scenario scenario) {
        Evaluator earlier = evaluator;
        Evaluator next = earlier == null ? new Evaluator(scenario) : earlier.next(scenario);
        evaluator = next;
        return next.analyse();
    }
}
