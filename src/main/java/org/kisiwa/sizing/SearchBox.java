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
import org.kisiwa.plant.SoldSizes;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.solver.Axis;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** The range and spacing of each size in a search. */
public final class SearchBox {

    private static final double WIDENING = 3;
    private static final double TYPICAL_SHARE = 0.25;

    /** A best design this far up an automatic range may be held back by it. */
    private static final double NEAR_TOP = 0.9;

    private final Settings settings;
    private final Map<Size, Axis> axes;
    private final Map<Size, SoldSizes> sold = new HashMap<>();
    private final List<Size> variables;

    private SearchBox(Settings settings, Function<Size, Axis> axis) {
        this.settings = settings;
        axes = new HashMap<>();
        for (Size size : Components.SIZES) {
            axes.put(size, axis.apply(size));
            sold.put(size, size.component().soldSizes(settings));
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
            double largest = plant.part(size.component()).largestUsefulSize(year);
            double step = settings.get(SearchInputs.WHOLE_UNITS) ? step(size, year, largest) : 0;
            double min = settings.get(size.min());
            double auto = min
                    + roundUp(
                            Horizon.of(settings).highestLoadFactor() * largest * withWaitingLoad(year, plant),
                            size.isCount());
            double max = settings.get(size.max())
                    .orElse(Math.min(auto, size.max().range().max()));
            SoldSizes sold = size.component().soldSizes(settings);
            if (!sold.isAny()) {
                double top = settings.get(size.max())
                        .orElse(
                                sold.unit() > 0
                                        ? sold.roundUp(max)
                                        : sold.listed().max());
                return new Axis(
                        sold.roundUp(min),
                        Math.max(sold.roundUp(min), sold.size(sold.numberUpTo(top))),
                        sold.unit() > 0 ? sold.unit() : step);
            }
            return step > 0 && size.isCount()
                    ? new Axis(Math.ceil(min), Math.max(Math.ceil(min), Math.floor(max)), step)
                    : new Axis(min, max, step);
        });
    }

    /** Whole kWh, kW and m³/s, or tenths and less where the site is so small that those would be coarse. */
    private static double step(Size size, SiteYear year, double largestUseful) {
        double scale = size.component() instanceof Component.Storage
                ? year.demandKwh() / ModelYear.DAYS
                : size.component() instanceof VariableSource && largestUseful > 0
                        ? largestUseful / 4
                        : year.loadKw().max();
        return size.isCount() ? 1 : Math.min(1, Math.pow(10, Math.floor(Math.log10(scale / 50))));
    }

    /** How much larger the demand is with a load that can wait. */
    private static double withWaitingLoad(SiteYear year, Plant plant) {
        return 1 + plant.deferrable().drainKw() / year.loadKw().mean();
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

    /** The ranges of the {@link #variables} for a solver. A part that is sold in given sizes is searched by their numbers. */
    public List<Axis> axes() {
        return variables.stream()
                .map(size -> sold(size).isAny()
                        ? axis(size)
                        : new Axis(
                                sold(size).numberFrom(axis(size).min()),
                                sold(size).numberUpTo(axis(size).max()),
                                1))
                .toList();
    }

    /** Where a design lies on those ranges. */
    public double[] point(Design design) {
        return variables.stream()
                .mapToDouble(size ->
                        sold(size).isAny() ? design.get(size) : sold(size).numberUpTo(design.get(size)))
                .toArray();
    }

    /** A point about where optima are, from which to guess which years of a project are the hard ones. */
    public static Series typicalPoint(List<Axis> axes) {
        return Series.generate(axes.size(), i -> axes.get(i).at(TYPICAL_SHARE));
    }

    private SoldSizes sold(Size size) {
        return Objects.requireNonNull(sold.get(size));
    }

    private double sizeAt(Size size, double place) {
        return sold(size).isAny() ? place : sold(size).size(Math.round(place));
    }

    /** The design at a point of the {@link #variables}, with unsearched sizes from {@code fixed}. */
    public Design design(Series point, Design fixed) {

        return Design.of(size -> variables.contains(size)
                ? sizeAt(size, point.get(variables.indexOf(size)))
                : size.isSearched(settings) ? axis(size).min() : fixed.get(size));
    }

    /** A box with more room on each automatic bound that may have held this result back, if there is any. */
    Optional<SearchBox> widenedFor(Found best) {
        List<Size> tight = variables().stream()
                .filter(size -> settings.get(size.max()).isEmpty()
                        && sold(size).listed().size() == 0)
                .filter(size -> !best.score().isFeasible()
                        || best.result().design().get(size)
                                >= NEAR_TOP * axis(size).max())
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
