package org.kisiwa.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.data.WeatherRecord;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.evaluation.Futures;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Design;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.scenario.UncertaintyInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.sizing.Chance;
import org.kisiwa.text.Amount;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** How designs fare in many possible futures. All designs meet the same futures, so their differences are not noise. */
public record Uncertainty(Scenario basis, List<Spread> designs) {
    /** The share of draws that lie below each reported figure, in percent. */
    public static final List<Integer> PERCENTILES = List.of(10, 50, 90);

    /** The futures of one batch, at hourly steps. Each holds its own year, so shorter steps allow fewer. */
    private static final int FUTURES_PER_BATCH = 48;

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
            FundingSpread funding,
            List<Message> warnings) {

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

    private record Draw(
            double lcoe, double dpsp, Shortfalls shortfalls, boolean feasible, Optional<FundingSpread.Draw> funding) {}

    /** The scenario's own design, and then the pinned ones. No size follows the drawn load. */
    public static Uncertainty run(Scenario basis, Optional<Study> pins, StudyContext context) {
        Evaluator own = new Evaluator(basis);
        List<Scenario> rows = new ArrayList<>(List.of(basis));
        rows.addAll(Pins.under(basis, pins));
        List<Design> designs = rows.stream().map(row -> own.next(row).design()).toList();

        List<Long> seeds = Futures.seeds(
                context.seed(), basis.settings().get(UncertaintyInputs.DRAWS).intValue());
        int perBatch = (int) Math.round(FUTURES_PER_BATCH * own.year().stepH());
        List<Draw> draws = new ArrayList<>();
        int threads = context.workers().threads();
        for (int first = 0; first < seeds.size(); first += perBatch * threads) {
            int done = first;
            context.watcher().progress((double) done / seeds.size(), () -> Message.of("uncertainty.progress", done));
            List<List<Long>> batches = IntStream.iterate(done, from -> from < seeds.size(), from -> from + perBatch)
                    .limit(threads)
                    .mapToObj(from -> seeds.subList(from, Math.min(seeds.size(), from + perBatch)))
                    .toList();
            context.workers().map(batches, batch -> draw(own, batch, designs)).forEach(draws::addAll);
        }
        List<Spread> spreads = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            IntStream places = IntStream.iterate(i, place -> place < draws.size(), place -> place + rows.size());
            List<Draw> ofDesign = places.mapToObj(draws::get).toList();
            spreads.add(spread(own.next(rows.get(i)).analyse(), ofDesign));
        }
        return new Uncertainty(basis, List.copyOf(spreads));
    }

    /** Each design in the first future, then each in the second, and so on. */
    private static List<Draw> draw(Evaluator planned, List<Long> seeds, List<Design> designs) {
        List<Evaluator> futures = seeds.stream()
                .flatMap(seed -> Collections.nCopies(designs.size(), Futures.draw(planned, seed)).stream())
                .toList();
        List<Design> repeated = seeds.stream().flatMap(seed -> designs.stream()).toList();
        return Evaluator.evaluateEach(futures, repeated).stream()
                .map(result -> new Draw(
                        result.lcoe(),
                        result.worstDpsp(),
                        result.shortfalls(),
                        result.isReliable(),
                        FundingSpread.Draw.of(result)))
                .toList();
    }

    private static Spread spread(Analysis planned, List<Draw> draws) {
        Series lcoe = Series.of(draws.stream().mapToDouble(Draw::lcoe).sorted().toArray());
        Series dpsp = Series.of(draws.stream().mapToDouble(Draw::dpsp).sorted().toArray());
        List<Shortfalls> shortfalls = draws.stream().map(Draw::shortfalls).toList();
        double misses = draws.stream().filter(draw -> !draw.feasible()).count();
        return new Spread(
                planned.scenario().name(),
                lcoe,
                dpsp,
                shortfalls,
                misses / draws.size(),
                FundingSpread.of(
                        draws.stream().flatMap(draw -> draw.funding().stream()).toList()),
                planned.warnings());
    }

    /** Each design's warnings, after its name where there are several designs. */
    public List<Message> warnings() {
        return RowWarnings.named(designs, Spread::warnings, design -> Text.name(design.label()));
    }

    /** That of the scenario's own design. */
    public Chance chance() {
        int futures = designs.get(0).lcoe().size();
        return new Chance((int) Math.round(futures * (1 - designs.get(0).chanceOfMissingLimit())), futures);
    }

    /** A row for each design, as people read it. */
    public DataTable table() {
        DataTable.Builder table = new DataTable.Builder(designs.size())
                .column(
                        Message.of("figure.design"),
                        row -> Text.name(designs.get(row).label()));
        PERCENTILES.forEach(p -> table.column(
                Unit.PER_KWH.heading(Message.of("uncertainty.cost", p), basis.settings()),
                row -> Spread.percentile(designs.get(row).lcoe(), p)));
        PERCENTILES.forEach(p -> table.column(
                new Heading(Message.of("uncertainty.unmet", p), "%"),
                row -> 100 * Spread.percentile(designs.get(row).dpsp(), p)));
        Heading hoursShort = new Heading(Message.of("uncertainty.short"), "h/yr");
        Heading misses = new Heading(Message.of("uncertainty.misses"), "%");
        return table.column(hoursShort, row -> designs.get(row).shortfallsAt(90).hours())
                .column(misses, row -> 100 * designs.get(row).chanceOfMissingLimit())
                .build();
    }

    /** The same for the equity's return and the loan's cover, if there is a tariff. */
    public Optional<DataTable> fundingTable() {
        List<Metric> metrics = designs.get(0).funding().metrics();
        DataTable.Builder table = new DataTable.Builder(designs.size())
                .column(
                        Message.of("figure.design"),
                        row -> Text.name(designs.get(row).label()));
        for (Metric metric : metrics) {
            PERCENTILES.forEach(p -> table.column(
                    metric.unit()
                            .heading(Message.of("uncertainty.percentile", metric.shortLabel(), p), basis.settings()),
                    row -> metric.unit().scale() * designs.get(row).funding().percentile(metric, p)));
        }
        return Optional.of(table.build()).filter(any -> !metrics.isEmpty());
    }

    public Message describe() {
        Spread own = designs.get(0);
        Text lowCost = Unit.PER_KWH.format(Spread.percentile(own.lcoe(), 10), basis.settings());
        Text highCost = Unit.PER_KWH.format(Spread.percentile(own.lcoe(), 90), basis.settings());
        Text limit = basis.settings().display(SearchInputs.MAX_DPSP);
        Text chance = Amount.percent(own.chanceOfMissingLimit());
        Shortfalls bad = own.shortfallsAt(90);
        Text futures = Amount.of(own.lcoe().size());
        String id = Accounts.goBeyondPlant(basis.settings()) ? "uncertainty.summaryOfPlant" : "uncertainty.summary";
        return Message.of(id, lowCost, highCost, limit, chance, futures)
                .followedBy(
                        ReliabilityLimits.hoursCountToo(basis.settings()),
                        Message.of("uncertainty.shortfalls", bad.describe()).onlyIf(bad.any()),
                        describeDraws());
    }

    /** What sets these futures apart from the usual ones. */
    private Text describeDraws() {
        Settings settings = basis.settings();
        Optional<WeatherRecord> record = WeatherRecord.of(basis.data())
                .filter(any ->
                        settings.get(WeatherInputs.REAL_YEARS) && settings.get(UncertaintyInputs.SHUFFLE_WEATHER));
        return Text.sentences(
                Message.of("uncertainty.lowDemand", settings.display(UncertaintyInputs.LOW_DEMAND))
                        .onlyIf(settings.get(UncertaintyInputs.LOW_DEMAND).isPresent()),
                record.<Text>map(years -> Message.of("uncertainty.realYears", years.span()))
                        .orElse(Text.NONE));
    }

    /** Nothing without a tariff. */
    public Text describeFunding() {
        return designs.get(0).funding().describe(basis.settings());
    }
}
