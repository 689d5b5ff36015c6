package org.kisiwa.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Numbers;

/** Every figure of a result, declared once for JSON, tables and charts. */
@SuppressWarnings("ImmutableEnumChecker") // units are records, and the functions hold no state
public enum Metric implements Choice {
    PV_COUNT("pvCount", "PV modules", Unit.NONE, Better.NEITHER, r -> r.design().pvCount()),
    PV_KW(
            "pvKw",
            "PV rating",
            Unit.KW,
            Better.NEITHER,
            r -> r.design().pvCount() * r.plant().pv().unitKw()),
    WIND_COUNT(
            "windCount",
            "Wind turbines",
            Unit.NONE,
            Better.NEITHER,
            r -> r.design().windCount()),
    WIND_KW(
            "windKw",
            "Wind rating",
            Unit.KW,
            Better.NEITHER,
            r -> r.design().windCount() * r.plant().wind().unitKw()),
    BATTERY_KWH(
            "batteryKwh", "Battery", Unit.KWH, Better.NEITHER, r -> r.design().batteryKwh()),
    GENERATOR_KW(
            "generatorKw", "Generator", Unit.KW, Better.NEITHER, r -> r.design().generatorKw()),
    CONVERTER_KW(
            "converterKw",
            "Converter",
            Unit.KW,
            Better.NEITHER,
            r -> r.plant().converter().installedKw(r.design())),
    OBJECTIVE("objective", "Weighted objective", Unit.NONE, Better.LOWER, Result::objective),
    LCOE("lcoe", "Cost of energy (LCOE)", Unit.PER_KWH, Better.LOWER, Result::lcoe),
    CAPITAL("capital", "Upfront cost", Unit.MONEY, Better.LOWER, r -> r.costs().total(CostKind.CAPITAL)),
    NPC("npc", "Lifetime cost (NPC)", Unit.MONEY, Better.LOWER, r -> r.costs().npc()),
    TAC(
            "tac",
            "Annualised cost (TAC)",
            Unit.of("$/yr"),
            Better.LOWER,
            r -> r.costs().annualised()),
    RENEWABLE_SHARE(
            "renewableShare",
            "Renewable share of served energy",
            Unit.PERCENT,
            Better.HIGHER,
            r -> r.totals().renewableShare()),
    REF(
            "ref",
            "Renewable share of generation (REF)",
            Unit.PERCENT,
            Better.HIGHER,
            r -> r.totals().ref()),
    DPSP(
            "dpsp",
            "Unmet load (DPSP)",
            Unit.PERCENT,
            Better.LOWER,
            r -> r.totals().dpsp()),
    REPG(
            "repg",
            "Dumped share (REPG)",
            Unit.PERCENT,
            Better.LOWER,
            r -> r.totals().repg()),
    CO2_KG("co2Kg", "CO₂", Unit.of("kg/yr"), Better.LOWER, r -> r.pollutantKg(Pollutant.CO2)),
    EMISSIONS_KG("emissionsKg", "Emissions in the objective", Unit.of("kg/yr"), Better.LOWER, Result::emissionsKg),
    DEMAND_KWH(
            "demandKwh",
            "Demand",
            Unit.of("kWh/yr"),
            Better.NEITHER,
            r -> r.totals().demandKwh()),
    UNMET_KWH(
            "unmetKwh",
            "Unmet energy",
            Unit.of("kWh/yr"),
            Better.LOWER,
            r -> r.totals().unmetKwh()),
    DUMPED_KWH(
            "dumpedKwh",
            "Dumped energy",
            Unit.of("kWh/yr"),
            Better.LOWER,
            r -> r.totals().dumpedKwh()),
    FUEL("fuel", "Fuel", Unit.of("{fuel}/yr"), Better.NEITHER, Result::fuel),
    GENERATOR_KWH(
            "generatorKwh",
            "Generator output",
            Unit.of("kWh/yr"),
            Better.LOWER,
            r -> r.totals().generator().kwh()),
    GENERATOR_HOURS(
            "generatorHours",
            "Generator running",
            Unit.of("h/yr"),
            Better.LOWER,
            r -> r.totals().generator().hours()),
    GENERATOR_STARTS(
            "generatorStarts",
            "Generator starts",
            Unit.of("a year"),
            Better.LOWER,
            r -> r.totals().generator().starts()),
    BATTERY_CYCLES(
            "batteryCycles",
            "Battery cycles",
            Unit.of("a year"),
            Better.NEITHER,
            r -> r.totals().batteryCycles()),
    BATTERY_LIFE_YEARS("batteryLifeYears", "Battery life", Unit.YEARS, Better.HIGHER, Result::batteryLifeYears),
    BASELINE_LCOE(
            "baselineLcoe",
            "Generator-only cost of energy",
            Unit.PER_KWH,
            Better.NEITHER,
            r -> r.baseline().lcoe()),
    BASELINE_EMISSIONS_KG(
            "baselineEmissionsKg",
            "Generator-only emissions",
            Unit.of("kg/yr"),
            Better.NEITHER,
            r -> r.baseline().emissionsKg()),
    LCOE_RATIO("lcoeRatio", "Cost of energy over generator-only", Unit.PERCENT, Better.LOWER, Goal.LCOE::of),
    EMISSIONS_RATIO("emissionsRatio", "Emissions over generator-only", Unit.PERCENT, Better.LOWER, Goal.EMISSIONS::of),
    BREAK_EVEN_KM(
            "breakEvenKm",
            "Break-even grid distance",
            Unit.of("km"),
            Better.LOWER,
            r -> r.costs().breakEvenKm(r.levelised(YearTotals::demandKwh))),
    CAPACITY_SHORTAGE(
            "capacityShortage",
            "Capacity shortage",
            Unit.PERCENT,
            Better.LOWER,
            r -> r.totals().shortageKwh() / r.totals().demandKwh()),
    WORST_DPSP("worstYearDpsp", "Unmet load in the worst year", Unit.PERCENT, Better.LOWER, Result::worstDpsp),
    OUTGROWN_YEAR("outgrownYear", "Outgrown in year", Unit.NONE, Better.NEITHER, Result::outgrownYear),
    LATER_PV(
            "stagePvCount",
            "PV modules added later",
            Unit.NONE,
            Better.NEITHER,
            r -> r.design().later().pvCount()),
    LATER_WIND(
            "stageWindCount",
            "Turbines added later",
            Unit.NONE,
            Better.NEITHER,
            r -> r.design().later().windCount()),
    LATER_BATTERY(
            "stageBatteryKwh",
            "Battery added later",
            Unit.KWH,
            Better.NEITHER,
            r -> r.design().later().batteryKwh()),
    LATER_CAPITAL(
            "stageCapital",
            "Cost of the second stage",
            Unit.MONEY,
            Better.NEITHER,
            r -> r.costs().ledger().stream()
                    .filter(flow -> flow.kind() == CostKind.EXPANSION)
                    .mapToDouble(CashFlow::cost)
                    .sum()),
    UNMET_HOURS(
            "unmetHours",
            "Hours with unmet load",
            Unit.of("h/yr"),
            Better.LOWER,
            r -> r.totals().shortfalls().hours()),
    UNMET_DAYS(
            "unmetDays",
            "Days with unmet load",
            Unit.of("days/yr"),
            Better.LOWER,
            r -> r.totals().shortfalls().days()),
    LONGEST_OUTAGE(
            "longestOutageHours",
            "Longest outage",
            Unit.of("h"),
            Better.LOWER,
            r -> r.totals().shortfalls().longestHours());

    /** What stands beside the unmet load wherever there is any. */
    public static final List<Metric> SHORTFALLS = List.of(UNMET_HOURS, UNMET_DAYS, LONGEST_OUTAGE);

    /** Those that say something under these settings. */
    public static List<Metric> shownFor(Settings settings) {
        return Arrays.stream(values())
                .filter(metric -> !SHORTFALLS.contains(metric))
                .flatMap(metric ->
                        metric == UNMET_KWH ? Stream.concat(Stream.of(metric), SHORTFALLS.stream()) : Stream.of(metric))
                .filter(metric -> switch (metric) {
                    case CAPACITY_SHORTAGE ->
                        OperatingRules.of(settings).reserve().isKept();
                    case EMISSIONS_KG, LCOE_RATIO, EMISSIONS_RATIO -> settings.isPublished();
                    case WORST_DPSP, OUTGROWN_YEAR -> settings.get(LifetimeInputs.EVERY_YEAR);
                    case LATER_PV, LATER_WIND, LATER_BATTERY, LATER_CAPITAL -> Horizon.isStaged(settings);
                    default -> true;
                })
                .toList();
    }

    /** Which way a figure should go. */
    public enum Better {
        LOWER,
        HIGHER,
        NEITHER
    }

    private final String key;
    private final String label;
    private final Unit unit;
    private final Better better;
    private final ToDoubleFunction<Result> value;

    Metric(String key, String label, Unit unit, Better better, ToDoubleFunction<Result> value) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.better = better;
        this.value = value;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    /** A name that fits the head of a narrow column. */
    public String shortLabel() {
        return switch (this) {
            case PV_COUNT -> "Modules";
            case WIND_COUNT -> "Turbines";
            case OBJECTIVE -> "Objective";
            case LCOE -> "Energy cost";
            case CAPITAL -> "Upfront";
            case NPC -> "Lifetime";
            case RENEWABLE_SHARE -> "Renewable";
            case DPSP -> "Unmet";
            case REPG -> "Dumped";
            case EMISSIONS_KG -> "Emissions";
            case REF -> "REF";
            case LCOE_RATIO -> "Cost ratio";
            case EMISSIONS_RATIO -> "Emis. ratio";
            case WORST_DPSP -> "Max unmet";
            case LATER_CAPITAL -> "Stage 2";
            case UNMET_HOURS, UNMET_DAYS -> "Short";
            case LONGEST_OUTAGE -> "Longest";
            default -> label;
        };
    }

    /** Where every year is simulated, the unmet load that matters is the worst year's, since the limit applies to it. */
    public Metric suitedTo(Settings settings) {
        return this == DPSP && settings.get(LifetimeInputs.EVERY_YEAR) ? WORST_DPSP : this;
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

    public String heading(Settings settings) {
        return unit.heading(shortLabel(), settings);
    }

    /** The number alone, with sensible digits. Objectives get more, because good designs differ in the fourth. */
    public String digits(Result result) {
        double number = of(result);
        if (!Double.isFinite(number)) {
            return unit.digits(number);
        }
        if (this == OBJECTIVE) {
            return Numbers.fixed(number, 4);
        }
        return this == LCOE && number >= 0.1 && number < 1 ? Numbers.fixed(number, 3) : unit.digits(number);
    }

    public String format(Result result) {
        return Double.isFinite(of(result)) ? unit.append(digits(result), result.settings()) : digits(result);
    }
}
