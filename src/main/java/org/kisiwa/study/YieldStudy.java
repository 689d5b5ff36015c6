package org.kisiwa.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.WeatherRecord;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Renewable;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.plant.WeatherYear;
import org.kisiwa.resource.RealYears;
import org.kisiwa.resource.YieldSpread;
import org.kisiwa.result.Metric;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/**
 * What a design yields, and how it fares, in each year of the weather record.
 *
 * @param years in the calendar's order, and empty where the site has one year
 * @param yields of each variable source that is built at the start
 */
public record YieldStudy(Scenario basis, List<Year> years, List<Yield> yields) {
    /** Lenders size a loan on the P90 of one year and of ten, and ask for a record at least as long. */
    public static final int LENDERS_YEARS = 10;

    /** What files and JSON give for each year. */
    public static final List<Metric> FIGURES =
            List.of(Metric.WORST_DPSP, Metric.UNMET_HOURS, Metric.UNMET_DAYS, Metric.LONGEST_OUTAGE, Metric.FUEL);

    private static final Unit KWH_PER_KW = Unit.of("kWh/kW");
    private static final Unit MWH = Unit.of("MWh/yr");

    /** {@code result} is the whole project as if each of its years had this weather, so that it meets the hardest of them. */
    public record Year(int calendarYear, Result result) {
        public boolean missesLimit() {
            return !result.isReliable();
        }
    }

    /**
     * What a new source can give its bus, before any of it is dumped.
     *
     * @param kwhPerKw in each of the {@link #years}, or in the only one
     */
    public record Yield(VariableSource source, double ratedKw, Series kwhPerKw, YieldSpread spread) {
        public double p50KwhPerKw() {
            return kwhPerKw.mean();
        }

        /** The mean of so many years that is exceeded nine times in ten. */
        public double p90KwhPerKw(int years) {
            return p50KwhPerKw() * spread.p90Share(years);
        }
    }

    public static YieldStudy of(Scenario scenario) {
        Evaluator planned = new Evaluator(scenario);
        Design design = planned.design();
        SiteYear typical = planned.year();
        List<WeatherYear> record = RealYears.of(scenario, typical).stream()
                .sorted(Comparator.comparingInt(WeatherYear::calendarYear))
                .toList();
        List<Result> results = Evaluator.evaluateEach(
                record.stream()
                        .map(year -> planned.inFuture(scenario, typical.in(year)))
                        .toList(),
                Collections.nCopies(record.size(), design));
        List<SiteYear> weather = record.isEmpty()
                ? List.of(typical)
                : record.stream().map(typical::in).toList();
        return new YieldStudy(
                scenario,
                IntStream.range(0, record.size())
                        .mapToObj(i -> new Year(record.get(i).calendarYear(), results.get(i)))
                        .toList(),
                planned.plant().sources().stream()
                        .filter(source -> source.firstUnits(design) > 0)
                        .map(source -> yieldOf(
                                source, design, weather, scenario.settings().get(source.component().spread)))
                        .toList());
    }

    private static Yield yieldOf(Renewable source, Design design, List<SiteYear> years, double wholeSpread) {
        DoubleFunction<Series> given =
                factor -> Series.generate(years.size(), i -> kwhPerKw(source, design, years.get(i), factor));
        Series output = given.apply(1);
        Series offered = Series.generate(years.size(), i -> years.get(i).kwhPerKw(source.component()));
        // A turbine or an inverter that is often at its limit loses less than the resource does.
        double lowFactor = Math.max(
                0,
                1
                        - YieldSpread.ONE_IN_TEN
                                * YieldSpread.of(offered, wholeSpread).ofMean());
        double lost = Numbers.share(output.mean() - given.apply(lowFactor).mean(), output.mean());
        YieldSpread spread = new YieldSpread(YieldSpread.of(output, 0).yearToYear(), lost / YieldSpread.ONE_IN_TEN);
        return new Yield(source.component(), source.firstUnits(design), output, spread);
    }

    private static double kwhPerKw(Renewable source, Design design, SiteYear year, double factor) {
        Series offered = year.kwPerKw(source.component()).times(factor);
        double acKwSum = source.feeds().acShare() > 0
                ? offered.map(each -> source.acKw(design, each)).sum()
                : 0;
        return year.stepH() * (source.busKw(design) * offered.sum() + acKwSum) / source.firstUnits(design);
    }

    /** The unmet load of each year, in percent. */
    public Series unmetPercent() {
        return Series.generate(years.size(), i -> 100 * years.get(i).result().worstDpsp());
    }

    public List<Text> yearNames() {
        return years.stream()
                .map(year -> Text.of(Integer.toString(year.calendarYear())))
                .toList();
    }

    /** A row for each source. */
    public DataTable yieldTable() {
        Settings settings = basis.settings();
        Message p50 = Message.of("yield.p50");
        Message p90 = Message.of("yield.p90");
        DataTable.Builder table = new DataTable.Builder(yields.size())
                .column(Message.of("yield.source"), row -> yields.get(row).source())
                .column(
                        KWH_PER_KW.heading(p50, settings),
                        row -> yields.get(row).p50KwhPerKw())
                .column(
                        KWH_PER_KW.heading(p90, settings),
                        row -> yields.get(row).p90KwhPerKw(1));
        if (!years.isEmpty()) {
            table.column(
                    KWH_PER_KW.heading(Message.of("yield.p90OfYears", LENDERS_YEARS), settings),
                    row -> yields.get(row).p90KwhPerKw(LENDERS_YEARS));
        }
        table.column(
                        MWH.heading(p50, settings),
                        row -> yields.get(row).p50KwhPerKw() * yields.get(row).ratedKw() / 1000)
                .column(
                        MWH.heading(p90, settings),
                        row -> yields.get(row).p90KwhPerKw(1) * yields.get(row).ratedKw() / 1000);
        if (!years.isEmpty()) {
            table.column(
                            new Heading(Message.of("yield.yearToYear"), "%"),
                            row -> 100 * yields.get(row).spread().yearToYear())
                    .column(
                            new Heading(Message.of("yield.ofMean"), "%"),
                            row -> 100 * yields.get(row).spread().ofMean());
        }
        return table.build();
    }

    /** A row for each year of the record. */
    public DataTable yearTable() {
        Settings settings = basis.settings();
        DataTable.Builder table =
                new DataTable.Builder(years.size()).column(Message.of("yield.weatherOf"), yearNames()::get);
        yields.forEach(each -> table.column(KWH_PER_KW.heading(each.source(), settings), each.kwhPerKw()::get));
        Stream.of(Metric.DPSP.suitedTo(settings), Metric.UNMET_HOURS, Metric.LONGEST_OUTAGE, Metric.FUEL)
                .filter(metric -> years.stream().anyMatch(year -> metric.appliesTo(year.result())))
                .forEach(metric -> table.column(
                        metric.heading(settings),
                        row -> metric.shown(years.get(row).result())));
        return table.build();
    }

    /** Whether the design keeps its limit in every year of the record. */
    public Message describe() {
        Optional<Year> worst = years.stream()
                .max(Comparator.comparingDouble(year -> year.result().worstDpsp()));
        if (worst.isEmpty()) {
            return Message.of("yield.oneYear");
        }
        Text limit = basis.settings().display(SearchInputs.MAX_DPSP);
        Result result = worst.get().result();
        long missed = years.stream().filter(Year::missesLimit).count();
        Message verdict = missed == 0
                ? Message.of("yield.keepsLimit", limit, years.size())
                : Message.warning("yield.missesLimit", limit, missed, years.size());
        return verdict.followedBy(
                ReliabilityLimits.hoursCountToo(basis.settings()),
                Message.of(
                                "yield.worst",
                                worst.get().calendarYear(),
                                Metric.WORST_DPSP.format(result),
                                result.shortfalls().describe())
                        .onlyIf(result.shortfalls().any()));
    }

    /** What the figures mean. */
    public Text definitions() {
        Text spreads = Text.join(
                ", ",
                yields.stream()
                        .map(each -> Message.of(
                                "text.about", each.source(), basis.settings().display(each.source().spread)))
                        .toList());
        return Text.sentences(
                Message.of("yield.meaning").onlyIf(!yields.isEmpty()),
                Message.of("yield.spreads", spreads).onlyIf(!yields.isEmpty() && !years.isEmpty()),
                Message.of("yield.hardestYear")
                        .onlyIf(!years.isEmpty() && basis.settings().get(LifetimeInputs.EVERY_YEAR)));
    }

    /** What a reader must know before relying on the figures. */
    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        WeatherRecord.of(basis.data()).ifPresent(record -> {
            if (years.size() < LENDERS_YEARS) {
                warnings.add(Message.warning("yield.shortRecord", years.size()));
            }
            List<Quantity> incomplete = record.incomplete().stream()
                    .filter(quantity -> yields.stream()
                            .anyMatch(each -> each.source().resource.contains(quantity)))
                    .toList();
            if (!incomplete.isEmpty()) {
                warnings.add(Message.warning("yield.incomplete", incomplete));
            }
            if (!basis.settings().get(WeatherInputs.REAL_YEARS)
                    || !basis.settings().get(LifetimeInputs.EVERY_YEAR)) {
                warnings.add(Message.warning("yield.typicalOnly", record.years().get(0))
                        .followedBy(Message.of("yield.useAll", WeatherInputs.REAL_YEARS, LifetimeInputs.EVERY_YEAR)));
            } else if (years.stream().anyMatch(Year::missesLimit)) {
                warnings.add(Message.warning("yield.otherOrder"));
            }
        });
        return warnings;
    }
}
