package org.kisiwa.result;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kisiwa.finance.Horizon;
import org.kisiwa.flow.Step;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Message;
import org.kisiwa.time.Series;

/** A scenario's own design in full: its result, every step of its year, and what an engineer would warn of. */
public record Analysis(Scenario scenario, SiteYear year, Result result, List<Step> steps, List<Message> warnings) {
    public Analysis {
        steps = List.copyOf(steps);
        warnings = List.copyOf(warnings);
    }

    public Analysis withWarnings(List<Message> others) {
        return new Analysis(scenario, year, result, steps, others);
    }

    public Settings settings() {
        return scenario.settings();
    }

    /** The same, with some warnings before its own. */
    public Analysis withLeadingWarnings(List<Message> first) {
        return withWarnings(
                Stream.concat(first.stream(), warnings.stream()).distinct().toList());
    }

    public Series series(ToDoubleFunction<Step> flow) {
        return Series.generate(steps.size(), index -> flow.applyAsDouble(steps.get(index)));
    }

    /** The highest load of any year. */
    public double peakLoadKw() {
        return Horizon.of(settings()).highestLoadFactor()
                * (year.loadKw().max() + result.plant().deferrable().drainKw());
    }
}
