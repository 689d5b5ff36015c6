package org.kisiwa.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Size;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.result.Advisor;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** What an engineer would say of a design as a whole. Each component adds its own advice. */
public final class DesignAdvice {
    private DesignAdvice() {}

    public static List<Message> on(Analysis analysis) {
        Result result = analysis.result();
        List<Message> warnings = new ArrayList<>();
        unmetLoad(result).ifPresent(warnings::add);
        if (result.exceedsHours() && result.years().isEmpty()) {
            warnings.add(ReliabilityLimits.hoursWarning(result)
                    .followedBy(Message.of("advice.enlargeForHours", SearchInputs.MAX_UNMET_HOURS)));
        }
        budget(result).ifPresent(warnings::add);
        result.settings()
                .get(SearchInputs.CONFIDENCE)
                .ifPresent(any -> onFixedConverter(result).ifPresent(warnings::add));
        for (Size size : Components.SIZES) {
            OptionalDouble bound = result.settings().get(size.max());
            bound.ifPresent(max -> onBound(result, size, max).ifPresent(warnings::add));
        }
        for (VariableSource source : Components.SOURCES) {
            if (result.design().has(source)
                    && source.lacksData(result.settings(), analysis.scenario().data())) {
                warnings.add(source.word("givesNothing").asWarning());
            }
        }
        freeStore(analysis).ifPresent(warnings::add);
        Components.allOf(Advisor.class).forEach(component -> warnings.addAll(component.warnings(analysis)));
        warnings.addAll(ShortPeaks.on(analysis));
        warnings.addAll(Benchmarks.on(analysis));
        return warnings;
    }

    /** What only a search knows: that nothing was feasible, and where the bounds of its variables ended up. */
    public static List<Message> onSearch(Result best, List<Size> variables, ToDoubleFunction<Size> upperBound) {
        List<Message> warnings = new ArrayList<>();
        if (!best.isFeasible()) {
            // The limit to name is the one that the closest design still breaks.
            Input<?> limit = best.exceedsHours() ? SearchInputs.MAX_UNMET_HOURS : SearchInputs.MAX_DPSP;
            warnings.add(
                    best.settings().get(SearchInputs.MAX_CAPITAL).isPresent()
                            ? Message.warning("advice.noneInBudget", SearchInputs.MAX_CAPITAL, limit)
                            : Message.warning("advice.noneInBounds", limit));
        }
        Size generator = Components.GENERATOR.size();
        if (!best.settings().get(generator.searched())
                && best.design().has(Components.GENERATOR)
                && !Stream.of(generator.min(), generator.max()).allMatch(best.settings()::isDefault)) {
            warnings.add(Message.warning("advice.fixedGenerator", generator.searched()));
        }
        variables.forEach(
                size -> onBound(best, size, upperBound.applyAsDouble(size)).ifPresent(warnings::add));
        return warnings;
    }

    private static Optional<Message> unmetLoad(Result result) {
        if (result.years().isEmpty() ? result.excessDpsp() == 0 : result.isReliable()) {
            return Optional.empty();
        }
        if (!result.years().isEmpty()) {
            return Optional.of(YearFigure.describeUnmet(result));
        }
        Text unmet = Metric.DPSP.format(result);
        Text limit = result.settings().display(SearchInputs.MAX_DPSP);
        Text shortfalls = result.shortfalls().describe();
        return Optional.of(Message.warning("advice.unmet", unmet, limit, shortfalls, SearchInputs.MAX_DPSP));
    }

    /** For a design that is sized for a confidence. With no generator, all load passes a converter that no future may enlarge. */
    public static Optional<Message> onFixedConverter(Result result) {
        Size converter = Components.CONVERTER.size();
        boolean limitsLoad = result.design().generatorKw() == 0
                && result.design().batteryKwh() > 0
                && !result.settings().isPublished();
        return Optional.of(Message.warning("confidence.fixedConverter")
                        .followedBy(Message.of("confidence.sizeConverter", converter.searched())))
                .filter(any -> limitsLoad
                        && !converter.isSearched(result.settings())
                        && result.settings().isDefault(converter.input()));
    }

    private static Optional<Message> budget(Result result) {
        Settings settings = result.settings();
        double budget = settings.get(SearchInputs.MAX_CAPITAL).orElse(Double.POSITIVE_INFINITY);
        if (result.excessCapital() > 0) {
            Text cost = Metric.CAPITAL.format(result);
            Text limit = Unit.MONEY.format(budget, settings);
            return Optional.of(Message.warning("advice.overBudget", cost, limit, SearchInputs.MAX_CAPITAL));
        }
        double whole = result.accounts().investment() + Metric.LATER_CAPITAL.of(result);
        return whole > budget
                ? Optional.of(Message.warning("advice.beyondBudget", Unit.MONEY.format(whole, settings)))
                : Optional.empty();
    }

    /** The store starts full, and with one simulated year it does so in every year of the project. */
    private static Optional<Message> freeStore(Analysis analysis) {
        Result result = analysis.result();
        double share =
                (result.plant().deferrable().storageKwh() - result.totals().endWaitingKwh())
                        / result.totals().demandKwh();
        return Optional.of(Message.warning("advice.freeStore", Amount.percent(share)))
                .filter(any -> result.years().isEmpty() && share > 0.01);
    }

    private static Optional<Message> onBound(Result result, Size size, double max) {
        Settings settings = result.settings();
        double highest = size.isCount() && settings.get(SearchInputs.WHOLE_UNITS) ? Math.floor(max) : max;
        if (!size.isSearched(settings)
                || size.component().soldSizes(settings).listed().size() > 0
                || highest <= settings.get(size.min())
                || Math.abs(result.design().get(size) - highest) > 1e-4 * highest) {
            return Optional.empty();
        }
        return Optional.of(Message.warning(
                "advice.onBound", size.input().label(), size.max().unit().format(highest, settings), size.max()));
    }
}
