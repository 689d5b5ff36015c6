package org.kisiwa.sizing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.Horizon;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.plant.Size;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.solver.Axis;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** The range and spacing of each size in a search. */
public final class SearchBox {

    private static final double WIDENING = 3;

    /** A best design this far up an automatic range may be held back by it. */
    private static final double NEAR_TOP = 0.9;

    private final Settings settings;
    private final Map<Size, Axis> axes;
    private final List<Size> variables;

    private SearchBox(Settings settings, Function<Size, Axis> axis) {
        this.settings = settings;
        axes = new HashMap<>();
        for (Size size : Components.SIZES) {
            axes.put(size, axis.apply(size));
        }
        variables = Components.SIZES.stream()
                .filter(size -> size.isSearched(settings) && axis(size).span() > 0)
                .toList();
    }

    public static SearchBox of(Evaluator evaluator) {
        return of(evaluator.scenario().settings(), evaluator.year(), evaluator.plant());
    }

    public static SearchBox of(Settings settings, SiteYear year, Plant plant) {
        return new SearchBox(settings, size -> {
            double step = settings.get(SearchInputs.WHOLE_UNITS) ? step(size, year) : 0;
            double min = settings.get(size.min());
            double auto = min
                    + roundUp(
                            Horizon.of(settings).highestLoadFactor()
                                    * plant.part(size.component()).largestUsefulSize(year),
                            size.isCount());
            double max = settings.get(size.max())
                    .orElse(Math.min(auto, size.max().range().max()));
            return step > 0 && size.isCount()
                    ? new Axis(Math.ceil(min), Math.max(Math.ceil(min), Math.floor(max)), step)
                    : new Axis(min, max, step);
        });
    }

    /** Whole kWh and kW, or tenths and less where the load is so small that those would be coarse. */
    private static double step(Size size, SiteYear year) {
        double scale = size.component() instanceof Component.Storage
                ? year.demandKwh() / ModelYear.DAYS
                : year.loadKw().max();
        return size.isCount() ? 1 : Math.min(1, Math.pow(10, Math.floor(Math.log10(scale / 50))));
    }

    private static double roundUp(double value, boolean whole) {
        double rounded = BigDecimal.valueOf(value)
                .round(new MathContext(2, RoundingMode.CEILING))
                .doubleValue();
        return whole ? Math.ceil(rounded) : rounded;
    }

    /** The range of a size, whether or not it is searched. */
    public Axis axis(Size size) {
        return Objects.requireNonNull(axes.get(size));
    }

    /** The sizes that are searched and have room to vary. */
    public List<Size> variables() {
        return variables;
    }

    /** The ranges of the {@link #variables}. */
    public List<Axis> axes() {
        return variables.stream().map(this::axis).toList();
    }

    /** The design at a point of the {@link #variables}, with unsearched sizes from {@code fixed}. */
    public Design design(Series point, Design fixed) {

        return Design.of(size -> variables.contains(size)
                ? point.get(variables.indexOf(size))
                : size.isSearched(settings) ? axis(size).min() : fixed.get(size));
    }

    /** A box with more room on each automatic bound that may have held this result back, if there is any. */
    Optional<SearchBox> widenedFor(Result best) {
        List<Size> tight = variables().stream()
                .filter(size -> settings.get(size.max()).isEmpty())
                .filter(size -> !best.isFeasible()
                        || best.design().get(size) >= NEAR_TOP * axis(size).max())
                .toList();
        return tight.isEmpty()
                ? Optional.empty()
                : Optional.of(new SearchBox(settings, size -> {
                    Axis axis = axis(size);
                    return tight.contains(size)
                            ? new Axis(
                                    axis.min(),
                                    Math.min(
                                            axis.max() * WIDENING,
                                            size.max().range().max()),
                                    axis.step())
                            : axis;
                }));
    }
}
