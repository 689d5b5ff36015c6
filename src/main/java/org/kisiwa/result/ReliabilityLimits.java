package org.kisiwa.result;

import java.util.List;
import java.util.stream.Stream;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;

/**
 * The most that may go unserved in any year.
 *
 * @param maxHours in which any load is unmet; infinite if there is no such limit
 */
public record ReliabilityLimits(double maxDpsp, double maxHours) {
    /** Rounding leaves about this much of the demand unmet even where every hour is served. */
    static final double TOLERANCE = 1e-9;

    public static ReliabilityLimits of(Settings settings) {
        return new ReliabilityLimits(
                settings.get(SearchInputs.MAX_DPSP),
                settings.get(SearchInputs.MAX_UNMET_HOURS).orElse(Double.POSITIVE_INFINITY));
    }

    /** How far a year lies beyond the limit that binds it most, as a share of its demand or of its hours. It is negative within both limits. */
    public double strain(YearTotals year) {
        return Math.max(year.dpsp() - maxDpsp, (year.shortfalls().hours() - maxHours) / ModelYear.HOURS);
    }

    /** The strain where it breaks a limit, and otherwise zero. */
    public static double excess(double strain) {
        return strain > TOLERANCE ? strain : 0;
    }

    /** For a sentence that counts misses of the limit on unmet load. Nothing without a limit on the hours. */
    public static Text hoursCountToo(Settings settings) {
        return Message.of("advice.hoursCountToo", settings.display(SearchInputs.MAX_UNMET_HOURS))
                .onlyIf(settings.get(SearchInputs.MAX_UNMET_HOURS).isPresent());
    }

    /** The inputs that a feasible design must meet, for a message that names them. */
    public static List<Input<?>> inputsOfSearch(Settings settings) {
        Stream<AutoInput> further = Stream.of(SearchInputs.MAX_UNMET_HOURS, SearchInputs.CONFIDENCE)
                .filter(limit -> settings.get(limit).isPresent());
        return Stream.<Input<?>>concat(Stream.of(SearchInputs.MAX_DPSP), further)
                .toList();
    }

    /** For a result that {@linkplain Result#exceedsHours exceeds the hours}. */
    public static Message hoursWarning(Result result) {
        return Message.warning(
                "advice.unmetHours",
                Message.of("text.hours", result.shortfalls().hours()),
                result.settings().display(SearchInputs.MAX_UNMET_HOURS));
    }
}
