package org.kisiwa.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.ConverterInputs;
import org.kisiwa.model.Design;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.LifetimeInputs;
import org.kisiwa.model.NumberInput;
import org.kisiwa.model.PvInputs;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.SearchInputs;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Shortfalls;
import org.kisiwa.model.SiteYear;
import org.kisiwa.model.UncertaintyInputs;
import org.kisiwa.model.Unit;
import org.kisiwa.model.WindInputs;
import org.kisiwa.resource.OtherYears;
import org.kisiwa.sizing.Evaluator;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** How designs fare in many possible futures. All designs meet the same futures, so their differences are not noise. */
public record Uncertainty(Scenario basis, List<Spread> designs) {
    /** The share of draws that lie below each reported figure, in percent. */
    public static final List<Integer> PERCENTILES = List.of(10, 50, 90);

    private static final int DRAWS_PER_REPORT = 20;
    private static final List<NumberInput> PRICES = List.of(
            PvInputs.CAPITAL_PER_KW,
            WindInputs.CAPITAL_PER_KW,
            BatteryInputs.CAPITAL_PER_KWH,
            GeneratorInputs.CAPITAL_PER_KW,
            ConverterInputs.CAPITAL_PER_KW);

    /**
     * One design's draws, each series in rising order.
     *
     * @param dpsp of the worst year, where every year is simulated
     * @param shortfalls in the order drawn
     * @param warnings on the design as it was planned
     */
    public record Spread(
            String label,
            Series lcoe,
            Series dpsp,
            List<Shortfalls> shortfalls,
            double chanceOfMissingLimit,
            List<String> warnings) {

        /** The percentile of each figure on its own. */
        public Shortfalls shortfallsAt(int percent) {
            ToDoubleFunction<ToDoubleFunction<Shortfalls>> at = figure ->
                    percentile(Series.of(shortfalls.stream().mapToDouble(figure).toArray()), percent);
            return new Shortfalls(
                    at.applyAsDouble(Shortfalls::hours),
                    Math.ceil(at.applyAsDouble(Shortfalls::days)),
                    at.applyAsDouble(Shortfalls::longestHours));
        }

        public static double percentile(Series draws, int percent) {
            return new Percentile()
                    .withEstimationType(Percentile.EstimationType.R_7)
                    .evaluate(draws.toArray(), percent);
        }
    }

    private record Draw(double lcoe, double dpsp, Shortfalls shortfalls, boolean feasible) {}

    /** The scenario's own design, and then the pinned ones. No size follows the drawn load. */
    public static Uncertainty run(Scenario basis, Optional<Study> pins, StudyContext context) {
        Evaluator own = new Evaluator(basis);
        List<Scenario> rows = Pins.beside(basis, pins).rows().stream()
                .map(Study.Row::scenario)
                .toList();
        List<Design> designs = rows.stream().map(row -> own.next(row).design()).toList();

        List<Long> seeds = new SplittableRandom(context.seed())
                .longs(basis.settings().get(UncertaintyInputs.DRAWS).longValue())
                .boxed()
                .toList();
        List<List<Draw>> draws = new ArrayList<>();
        while (draws.size() < seeds.size()) {
            context.watcher().progress((double) draws.size() / seeds.size(), () -> draws.size() + " draws");
            draws.addAll(context.workers()
                    .map(
                            seeds.subList(draws.size(), Math.min(seeds.size(), draws.size() + DRAWS_PER_REPORT)),
                            seed -> future(own, new Random(seed)).evaluate(designs).stream()
                                    .map(result -> new Draw(
                                            result.lcoe(),
                                            result.worstDpsp(),
                                            result.totals().shortfalls(),
                                            result.excessDpsp() == 0))
                                    .toList()));
        }
        return new Uncertainty(
                basis,
                IntStream.range(0, rows.size())
                        .mapToObj(i -> spread(
                                own.next(rows.get(i)).analyse(),
                                draws.stream().map(each -> each.get(i)).toList()))
                        .toList());
    }

    private static Evaluator future(Evaluator planned, Random random) {
        Scenario basis = planned.scenario();
        SiteYear known = planned.year();
        Settings s = basis.settings();
        // Log-normal with a median of 1: being twice too high is as likely as being twice too low.
        ToDoubleFunction<NumberInput> factor =
                spread -> Math.exp(Math.sqrt(Math.log1p(Math.pow(s.get(spread), 2))) * random.nextGaussian());
        Settings drawn = within(
                s,
                GeneratorInputs.FUEL_PRICE,
                s.get(GeneratorInputs.FUEL_PRICE) * factor.applyAsDouble(UncertaintyInputs.FUEL));
        drawn = within(
                drawn,
                LifetimeInputs.LOAD_GROWTH,
                s.get(LifetimeInputs.LOAD_GROWTH) + s.get(UncertaintyInputs.GROWTH) * random.nextGaussian());
        for (NumberInput price : PRICES) {
            drawn = within(drawn, price, s.get(price) * factor.applyAsDouble(UncertaintyInputs.EQUIPMENT));
        }
        double demand = factor.applyAsDouble(UncertaintyInputs.DEMAND);
        double sun = factor.applyAsDouble(UncertaintyInputs.SUN);
        double wind = factor.applyAsDouble(UncertaintyInputs.WIND);
        SiteYear weather = s.get(UncertaintyInputs.SHUFFLE_WEATHER) ? OtherYears.shuffled(known, random) : known;
        return planned.inFuture(
                basis.withSettings(drawn),
                weather.withLoad(known.loadKw().times(demand))
                        .withYields(
                                weather.pvKwPerKw().times(sun),
                                weather.windKwPerKw().times(wind)));
    }

    private static Settings within(Settings settings, NumberInput input, double value) {
        return settings.with(input, input.range().nearest(value));
    }

    private static Spread spread(Analysis planned, List<Draw> draws) {
        Function<ToDoubleFunction<Draw>, Series> sorted =
                figure -> Series.of(draws.stream().mapToDouble(figure).sorted().toArray());
        return new Spread(
                planned.scenario().name(),
                sorted.apply(Draw::lcoe),
                sorted.apply(Draw::dpsp),
                draws.stream().map(Draw::shortfalls).toList(),
                (double) draws.stream().filter(draw -> !draw.feasible()).count() / draws.size(),
                planned.warnings());
    }

    /** Each design's warnings, after its name where there are several designs. */
    public List<String> warnings() {
        return designs.stream()
                .flatMap(design -> design.warnings().stream()
                        .map(warning -> designs.stream()
                                        .allMatch(other -> other.warnings().contains(warning))
                                ? warning
                                : design.label() + ": " + warning))
                .distinct()
                .toList();
    }

    /** A row for each design, as people read it. */
    public DataTable table() {
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        columns.put("Design", row -> designs.get(row).label());
        PERCENTILES.forEach(p -> columns.put(
                Unit.PER_KWH.heading("Cost P" + p, basis.settings()),
                row -> Spread.percentile(designs.get(row).lcoe(), p)));
        PERCENTILES.forEach(p -> columns.put(
                "Unmet P" + p + " (%)",
                row -> 100 * Spread.percentile(designs.get(row).dpsp(), p)));
        columns.put("Short P90 (h/yr)", row -> designs.get(row).shortfallsAt(90).hours());
        columns.put("Misses the limit (%)", row -> 100 * designs.get(row).chanceOfMissingLimit());
        return DataTable.ofColumns(designs.size(), columns);
    }

    public String describe() {
        Spread own = designs.get(0);
        return "In 8 of 10 futures, energy from this design costs between %s and %s. It misses the limit of %s unmet load in %s%% of the %s futures drawn."
                        .formatted(
                                Numbers.readable(Spread.percentile(own.lcoe(), 10)),
                                Unit.PER_KWH.format(Spread.percentile(own.lcoe(), 90), basis.settings()),
                                basis.settings().display(SearchInputs.MAX_DPSP),
                                Numbers.percent(own.chanceOfMissingLimit()),
                                Numbers.readable(own.lcoe().size()))
                + (own.shortfallsAt(90).any()
                        ? " In one future in ten, a year's power falls short in "
                                + own.shortfallsAt(90).describe() + ", or worse."
                        : "");
    }
}
