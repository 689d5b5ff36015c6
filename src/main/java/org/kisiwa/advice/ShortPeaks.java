package org.kisiwa.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.ShortPeak;
import org.kisiwa.data.Source;
import org.kisiwa.finance.Horizon;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Converter;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.result.Analysis;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.text.Message;
import org.kisiwa.time.ModelYear;

/** Warns of a converter or generator that carries the simulated load, whose steps are means, and not the load's recorded peak. */
public final class ShortPeaks {
    private ShortPeaks() {}

    static List<Message> on(Analysis analysis) {
        return Stream.<Component>of(Components.CONVERTER, Components.GENERATOR)
                .flatMap(part -> about(part, analysis).stream())
                .toList();
    }

    /** What to say beside a part's rating. The first generator stands for them all. */
    public static Optional<Message> about(Component part, Analysis analysis) {
        Design design = analysis.result().design();
        Converter converter = analysis.result().plant().converter();
        boolean isConverter = part.equals(Components.CONVERTER) && converter.isUsedBy(design);
        double ratedKw =
                isConverter ? converter.ratedKw(design) : part.equals(Components.GENERATOR) ? design.generatorKw() : 0;
        Input<?> step = OperationInputs.STEP_MINUTES;
        return peak(analysis)
                .filter(peak -> ratedKw > 0 && ratedKw < peak.kw() * (1 - 1e-6))
                .map(peak -> isConverter
                        ? Message.warning(
                                "advice.shortPeak.converter",
                                peak.kw(),
                                peak.minutes(),
                                analysis.peakLoadKw(),
                                ratedKw,
                                step)
                        : Message.warning(
                                "advice.shortPeak.generator",
                                peak.kw(),
                                peak.minutes(),
                                analysis.peakLoadKw(),
                                ratedKw));
    }

    /** Scaled as the load is, and only if the simulation's steps hide it. */
    public static Optional<ShortPeak> peak(Analysis analysis) {
        Settings settings = analysis.settings();
        double factor = settings.get(LoadInputs.SCALE)
                / (1 - settings.get(LoadInputs.LINE_LOSSES))
                * Horizon.of(settings).highestLoadFactor();
        return analysis.scenario()
                .data()
                .get(Quantity.LOAD)
                .flatMap(ShortPeaks::recorded)
                .map(peak -> new ShortPeak(factor * peak.kw(), peak.minutes()))
                .filter(peak -> peak.isWellAbove(analysis.peakLoadKw()));
    }

    /** Older projects did not store the peak, but their series keep steps down to five minutes. */
    private static Optional<ShortPeak> recorded(Source load) {
        if (!(load instanceof Source.Hourly hourly)) {
            return Optional.empty();
        }
        int minutes = 60 * ModelYear.HOURS / hourly.values().size();
        return hourly.shortPeak()
                .or(() ->
                        minutes < 60 ? Optional.of(new ShortPeak(hourly.values().max(), minutes)) : Optional.empty());
    }
}
