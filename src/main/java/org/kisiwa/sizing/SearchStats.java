package org.kisiwa.sizing;

import java.util.List;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/**
 * What a search cost, and how it came on.
 *
 * @param evaluations designs tried, on a few years or on all
 * @param simulatedYears of all those designs, in the plan and in futures
 * @param convergence each improvement on the best feasible design, in the full simulation
 * @param missesConfidence whether its design keeps the limits in the plan but in too few futures, which the design's own figures cannot show
 */
public record SearchStats(
        int evaluations, long simulatedYears, double seconds, List<Improvement> convergence, boolean missesConfidence) {
    public static final SearchStats NONE = new SearchStats(0, 0, 0, List.of(), false);

    /** The best objective after so many evaluations. */
    public record Improvement(int evaluations, double objective) {}

    public SearchStats {
        convergence = List.copyOf(convergence);
    }

    /** What the design's own warnings lack. */
    public List<Message> warnings(Settings settings) {
        if (!missesConfidence) {
            return List.of();
        }
        Text confidence = settings.display(SearchInputs.CONFIDENCE);
        return List.of(
                settings.get(SearchInputs.MAX_CAPITAL).isPresent()
                        ? Message.warning(
                                "confidence.noneInBudget",
                                confidence,
                                SearchInputs.CONFIDENCE,
                                SearchInputs.MAX_CAPITAL)
                        : Message.warning("confidence.noneInBounds", confidence, SearchInputs.CONFIDENCE));
    }
}
