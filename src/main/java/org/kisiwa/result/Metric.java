package org.kisiwa.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Line;
import org.kisiwa.cost.CostKind;
import org.kisiwa.cost.Payments;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.Pollutant;
import org.kisiwa.plant.Size;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.UnitSymbol;
import org.kisiwa.text.Wording;

/** A figure of a result, declared once for JSON, tables and charts. */
public final class Metric implements Choice {
    /** Which way a figure should go. */
    public enum Better {
        LOWER,
        HIGHER,
        NEITHER
    }

    private static final Unit KWH_A_YEAR = Unit.of("kWh/yr");
    private static final Unit KG_A_YEAR = Unit.of("kg/yr");

    /** Filled by the declarations below. Their order is that of the columns in files, so a new one goes last. */
    private static final List<Metric> DECLARED = new ArrayList<>();

    private static final PartMetrics PARTS = new PartMetrics();

    public static final Metric BATTERY_KWH = ofSize(Components.STORAGE.size());
    public static final Metric GENERATOR_KW = PARTS.allGenerators();
    public static final Metric CONVERTER_KW = rating(Components.CONVERTER);
    public static final Metric OBJECTIVE = declare("objective", Unit.NONE, Better.LOWER, Result::objective);
    public static final Metric LCOE = declare("lcoe", Unit.PER_KWH, Better.LOWER, Result::lcoe);
    public static final Metric CAPITAL =
            declare("capital", Unit.MONEY, Better.LOWER, r -> r.costs().total(CostKind.CAPITAL));
    public static final Metric NPC =
            declare("npc", Unit.MONEY, Better.LOWER, r -> r.costs().npc());
    public static final Metric TAC =
            declare("tac", Unit.of("$/yr"), Better.LOWER, r -> r.costs().annualised());
    public static final Metric RENEWABLE_SHARE =
            ofTotals("renewableShare", Unit.PERCENT, Better.HIGHER, YearTotals::renewableShare);
    public static final Metric REF = ofTotals("ref", Unit.PERCENT, Better.HIGHER, YearTotals::ref);
    public static final Metric DPSP = ofTotals("dpsp", Unit.PERCENT, Better.LOWER, YearTotals::dpsp);
    public static final Metric REPG = ofTotals("repg", Unit.PERCENT, Better.LOWER, YearTotals::repg);
    public static final Metric CO2_KG = declare("co2Kg", KG_A_YEAR, Better.LOWER, r -> r.pollutantKg(Pollutant.CO2));
    public static final Metric EMISSIONS_KG = declare("emissionsKg", KG_A_YEAR, Better.LOWER, Result::emissionsKg);
    public static final Metric DEMAND_KWH = ofTotals("demandKwh", KWH_A_YEAR, Better.NEITHER, YearTotals::demandKwh);
    public static final Metric UNMET_KWH = ofTotals("unmetKwh", KWH_A_YEAR, Better.LOWER, YearTotals::unmetKwh);
    public static final Metric DUMPED_KWH = ofTotals("dumpedKwh", KWH_A_YEAR, Better.LOWER, YearTotals::dumpedKwh);
    public static final Metric FUEL = declare(
                    "fuel", Components.GENERATOR.fuelUnit("{fuel}/yr"), Better.NEITHER, Result::fuel)
            .shownIf(r -> r.plant().generators(r.design()).stream()
                    .anyMatch(each -> each.type() == r.plant().generator().type()));
    public static final Metric GENERATOR_KWH = ofGenerator("generatorKwh", KWH_A_YEAR, GeneratorUsage::kwh);
    public static final Metric GENERATOR_HOURS = ofGenerator("generatorHours", Unit.of("h/yr"), GeneratorUsage::hours);
    public static final Metric GENERATOR_STARTS =
            ofGenerator("generatorStarts", Unit.of("a year"), GeneratorUsage::starts);
    public static final Metric BATTERY_CYCLES = ofTotals(
                    "batteryCycles", Unit.of("a year"), Better.NEITHER, YearTotals::batteryCycles)
            .shownIf(Metric::hasBattery);
    public static final Metric BATTERY_LIFE_YEARS = declare(
                    "batteryLifeYears", Unit.YEARS, Better.HIGHER, Result::batteryLifeYears)
            .shownIf(Metric::hasBattery);
    public static final Metric BASELINE_LCOE = declare(
            "baselineLcoe", Unit.PER_KWH, Better.NEITHER, r -> r.baseline().lcoe());
    public static final Metric BASELINE_EMISSIONS_KG = declare(
            "baselineEmissionsKg", KG_A_YEAR, Better.NEITHER, r -> r.baseline().emissionsKg());
    public static final Metric LCOE_RATIO = declare("lcoeRatio", Unit.PERCENT, Better.LOWER, r -> Goal.LCOE.of(r));
    public static final Metric EMISSIONS_RATIO =
            declare("emissionsRatio", Unit.PERCENT, Better.LOWER, r -> Goal.EMISSIONS.of(r));
    public static final Metric BREAK_EVEN_KM = declare(
            "breakEvenKm", Unit.of("km"), Better.LOWER, r -> r.costs().breakEvenKm(r.levelised(YearTotals::demandKwh)));
    public static final Metric CAPACITY_SHORTAGE =
            ofTotals("capacityShortage", Unit.PERCENT, Better.LOWER, t -> t.shortageKwh() / t.demandKwh());
    public static final Metric WORST_DPSP = declare("worstYearDpsp", Unit.PERCENT, Better.LOWER, Result::worstDpsp);
    public static final Metric OUTGROWN_YEAR = declare("outgrownYear", Unit.NONE, Better.NEITHER, Result::outgrownYear);

    private static final List<Metric> LATER_SIZES =
            Components.LATER_SIZES.stream().map(PARTS::declareSize).toList();

    public static final Metric LATER_CAPITAL =
            declare("stageCapital", Unit.MONEY, Better.NEITHER, Metric::laterCapital);
    public static final Metric UNMET_HOURS = ofShortfalls("unmetHours", "h/yr", Shortfalls::hours);
    public static final Metric UNMET_DAYS = ofShortfalls("unmetDays", "days/yr", Shortfalls::days);
    public static final Metric LONGEST_OUTAGE = ofShortfalls("longestOutageHours", "h", Shortfalls::longestHours);

    public static final Metric PROJECT_LCOE =
            ofAccounts("projectLcoe", Unit.PER_KWH, Better.LOWER, Accounts::projectLcoe);
    public static final Metric PER_CONNECTION =
            ofAccounts("costPerConnection", Unit.MONEY, Better.LOWER, Accounts::costPerConnection);
    public static final Metric EQUITY_IRR = ofAccounts(
            "equityIrr",
            Unit.percent("/yr"),
            Better.HIGHER,
            a -> a.statement().equity().internalRate());
    public static final Metric MIN_DSCR = ofAccounts(
            "minDscr", Line.DSCR.unit(), Better.HIGHER, a -> a.statement().minDscr());

    /** Those of the whole project, as against the plant. */
    public static final List<Metric> OF_PROJECT = List.of(PROJECT_LCOE, PER_CONNECTION, EQUITY_IRR, MIN_DSCR);

    public static final Metric BIOMASS_TONNES = declare(
                    "biomassTonnes",
                    Unit.of("t/yr"),
                    Better.NEITHER,
                    r -> r.fuel(GeneratorType.BIOMASS, r.totals()) / 1000)
            .shownIf(r -> r.plant().generators(r.design()).stream()
                    .anyMatch(each -> each.type().isRenewable()));
    public static final Metric DEFERRED_KWH = ofTotals(
                    "deferredKwh", KWH_A_YEAR, Better.HIGHER, YearTotals::deferredKwh)
            .shownIf(r -> r.plant().deferrable().isPresent());

    static {
        PARTS.declareLaterFigures();
    }

    public static final List<Metric> ALL = List.copyOf(DECLARED);

    /** What stands beside the unmet load wherever there is any. */
    public static final List<Metric> SHORTFALLS = List.of(UNMET_HOURS, UNMET_DAYS, LONGEST_OUTAGE);

    private final String key;
    private final Text label;
    private final Text shortLabel;
    private final Unit unit;
    private final Better better;
    private final ToDoubleFunction<Result> value;

    // These two are set as it is declared, and never again.
    private Predicate<Result> applies = any -> true;
    private int newness;

    Metric(String key, Text label, Text shortLabel, Unit unit, Better better, ToDoubleFunction<Result> value) {
        this.key = key;
        this.label = label;
        this.shortLabel = shortLabel;
        this.unit = unit;
        this.better = better;
        this.value = value;
        DECLARED.add(this);
    }

    private static Metric declare(String key, Unit unit, Better better, ToDoubleFunction<Result> value) {
        return new Metric(
                key, Message.of("figure." + key), Message.of("figure." + key + ".short"), unit, better, value);
    }

    private static Metric ofTotals(String key, Unit unit, Better better, ToDoubleFunction<YearTotals> value) {
        return declare(key, unit, better, result -> value.applyAsDouble(result.totals()));
    }

    /** For the figure of a part, which takes no room where the design does not have that part. */
    Metric shownIf(Predicate<Result> condition) {
        applies = condition;
        return this;
    }

    Metric withNewness(int rank) {
        newness = rank;
        return this;
    }

    /** Zero unless it came with a component that was added after the first release. */
    public int newness() {
        return newness;
    }

    /** Whether a design has what this figure is about. */
    public boolean appliesTo(Result result) {
        return applies.test(result);
    }

    private static boolean hasBattery(Result result) {
        return result.design().has(Components.STORAGE);
    }

    private static Metric ofGenerator(String key, Unit unit, ToDoubleFunction<GeneratorUsage> value) {
        return ofTotals(key, unit, Better.LOWER, totals -> value.applyAsDouble(totals.generator()))
                .shownIf(r -> r.design().generatorKw() > 0);
    }

    private static Metric ofShortfalls(String key, String unit, ToDoubleFunction<Shortfalls> value) {
        return ofTotals(key, Unit.of(unit), Better.LOWER, totals -> value.applyAsDouble(totals.shortfalls()));
    }

    private static Metric ofAccounts(String key, Unit unit, Better better, ToDoubleFunction<Accounts> value) {
        return declare(key, unit, better, result -> value.applyAsDouble(result.accounts()));
    }

    private static double laterCapital(Result result) {
        Stream<Payments> additions =
                result.costs().ledger().stream().filter(entry -> entry.kind() == CostKind.EXPANSION);
        return additions.mapToDouble(Payments::amount).sum();
    }

    public static Metric ofSize(Size size) {
        return PARTS.ofSize(size);
    }

    /** The kW of a part whose size is a count, or a flow, or may be automatic. */
    public static Metric rating(Component component) {
        return PARTS.rating(component);
    }

    /** The sizes that can be built at the start, and then other figures. */
    public static List<Metric> sizesAnd(Metric... others) {
        return Stream.concat(Components.FIRST_SIZES.stream().map(Metric::ofSize), Stream.of(others))
                .toList();
    }

    /** Those that say something of this result. */
    public static List<Metric> shownFor(Result result) {
        return ALL.stream()
                .filter(metric ->
                        !SHORTFALLS.contains(metric) && metric.matters(result.settings()) && metric.appliesTo(result))
                .sorted(Comparator.comparing(metric -> !PARTS.isSize(metric)))
                .flatMap(metric ->
                        metric == UNMET_KWH ? Stream.concat(Stream.of(metric), SHORTFALLS.stream()) : Stream.of(metric))
                .toList();
    }

    /** Whether it says anything under these settings. */
    public boolean matters(Settings settings) {
        if (this == PROJECT_LCOE || this == PER_CONNECTION) {
            return Accounts.goBeyondPlant(settings);
        }
        if (this == EQUITY_IRR || this == MIN_DSCR) {
            return BusinessInputs.hasAnyTariff(settings)
                    && (this == EQUITY_IRR || settings.get(FundingInputs.LOAN_SHARE) > 0);
        }
        if (this == EMISSIONS_KG || this == LCOE_RATIO || this == EMISSIONS_RATIO) {
            return settings.isPublished();
        }
        if (this == WORST_DPSP || this == OUTGROWN_YEAR) {
            return settings.get(LifetimeInputs.EVERY_YEAR);
        }
        if (this == LATER_CAPITAL || LATER_SIZES.contains(this)) {
            return Horizon.isStaged(settings);
        }
        return this != CAPACITY_SHORTAGE || Plant.of(settings, 0).keepsReserve();
    }

    @Override
    public String name() {
        return key;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String in(Wording wording) {
        return label.in(wording);
    }

    public Text label() {
        return label;
    }

    /** A name that fits the head of a narrow column. */
    public Text shortLabel() {
        return shortLabel;
    }

    /** Where every year is simulated, the unmet load that matters is the worst year's, since the limit applies to it. */
    public Metric suitedTo(Settings settings) {
        return this == DPSP && settings.get(LifetimeInputs.EVERY_YEAR) ? WORST_DPSP : this;
    }

    /** The input that says what funders ask of it, if they do. */
    public Optional<NumberInput> target() {
        return this == EQUITY_IRR
                ? Optional.of(FundingInputs.TARGET_RETURN)
                : this == MIN_DSCR ? Optional.of(FundingInputs.TARGET_DSCR) : Optional.empty();
    }

    public Unit unit() {
        return unit;
    }

    public Better better() {
        return better;
    }

    public double of(Result result) {
        return value.applyAsDouble(result);
    }

    /** The figure in the unit that is shown, which is percent for a share. */
    public double shown(Result result) {
        return unit.scale() * of(result);
    }

    public Heading heading(Settings settings) {
        return unit.heading(shortLabel, settings);
    }

    /** The number alone, with sensible digits. Objectives get more, because good designs differ in the fourth. */
    public Amount digits(Result result) {
        double number = of(result);
        if (this == OBJECTIVE) {
            return Amount.fixed(number, 4);
        }
        return (this == LCOE || this == PROJECT_LCOE) && number >= 0.1 && number < 1
                ? Amount.fixed(number, 3)
                : unit.digits(number);
    }

    public Amount format(Result result) {
        return new Amount(
                digits(result).digits(),
                Double.isFinite(of(result)) ? unit.symbol(result.settings()) : UnitSymbol.NONE);
    }
}
