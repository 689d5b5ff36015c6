package org.kisiwa.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.battery.BatteryType;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;

/** Holds a scenario's values and results against what real mini-grids show. docs/prices.md gives the sources. */
final class Benchmarks {

    /** A range in US dollars, where it is one of money. The ranges for inputs are ours: they bracket the sources with room to spare. */
    private record Usual(NumberInput input, double low, double high, Predicate<Result> counts) {}

    private static final List<Usual> INPUTS = inputs();
    private static final Range REAL_RATE = Range.of(0.05, 0.2);

    // Results as they were published. They vary more than the sources show, so each has a margin of ours.
    private static final Range PROJECT_COST = Range.of(0.38, 0.68);
    private static final Range PER_CONNECTION = Range.of(1046, 1948);
    private static final Range TARIFF = Range.of(0.25, 0.40);
    private static final Range MONTHLY_KWH = Range.of(10, 24);
    private static final double COST_MARGIN = 1.25;
    private static final double MARGIN = 1.5;

    /** The most customers for whom the preset's staff is given. */
    private static final double CUSTOMERS_PER_STAFF = 500;

    private final Analysis analysis;
    private final Settings settings;
    private final Accounts accounts;

    /** NaN where it is not known, which no comparison passes. */
    private final double perDollar;

    private final List<Message> warnings = new ArrayList<>();

    private Benchmarks(Analysis analysis) {
        this.analysis = analysis;
        settings = analysis.settings();
        accounts = analysis.result().accounts();
        perDollar = GeneralInputs.perDollar(settings).orElse(Double.NaN);
    }

    /** Nothing under the published conventions, which are for retracing the paper. */
    static List<Message> on(Analysis analysis) {
        Benchmarks benchmarks = new Benchmarks(analysis);
        if (!analysis.settings().isPublished()) {
            benchmarks.values();
            benchmarks.customers();
            benchmarks.results();
        }
        return benchmarks.warnings;
    }

    private static List<Usual> inputs() {
        Function<Component, Predicate<Result>> has =
                part -> result -> result.parts().contains(part);
        Predicate<Result> liIon = has.apply(Equipment.BATTERY)
                .and(result -> result.settings().get(Equipment.BATTERY.type) == BatteryType.LI_ION);
        List<Usual> all = new ArrayList<>(List.of(
                new Usual(Equipment.PV.price(), 400, 2000, has.apply(Equipment.PV)),
                new Usual(Equipment.PV.omFraction, 0.005, 0.04, has.apply(Equipment.PV)),
                new Usual(Equipment.WIND.price(), 2000, 12_000, has.apply(Equipment.WIND)),
                new Usual(Equipment.BATTERY.price(), 120, 700, liIon),
                new Usual(Equipment.BATTERY.lifeYears, 5, 20, liIon),
                new Usual(
                        Equipment.BATTERY.price(),
                        100,
                        350,
                        has.apply(Equipment.BATTERY).and(liIon.negate())),
                new Usual(Equipment.CONVERTER.price(), 150, 900, has.apply(Equipment.CONVERTER)),
                new Usual(Equipment.CONVERTER.efficiency, 0.88, 0.98, has.apply(Equipment.CONVERTER))));
        for (BackupGenerator generator : Equipment.GENERATORS) {
            Predicate<Result> diesel =
                    has.apply(generator).and(result -> result.settings().get(generator.type) == GeneratorType.DIESEL);
            all.addAll(List.of(
                    new Usual(generator.price(), 170, 1000, diesel), new Usual(generator.fuelPrice, 0.7, 3, diesel)));
        }
        // What is not counted at all has a warning of its own, in the business case.
        all.add(new Usual(
                BusinessInputs.NETWORK_PER_CONNECTION,
                150,
                900,
                result -> result.settings().get(BusinessInputs.NETWORK_PER_CONNECTION) > 0));
        all.add(new Usual(
                BusinessInputs.SOFT_COSTS, 0.1, 0.5, result -> result.settings().get(BusinessInputs.SOFT_COSTS) > 0));
        all.add(new Usual(FinanceInputs.GRID_EXTENSION_PER_KM, 7000, 60_000, any -> true));
        return List.copyOf(all);
    }

    /** All in one warning, since a set of defaults from elsewhere brings several. */
    private void values() {
        List<Text> unusual = new ArrayList<>();
        double realRate = analysis.result().costs().finance().realRate();
        if (realRate >= 0 && isOutside(realRate, REAL_RATE.min(), REAL_RATE.max())) {
            unusual.add(Message.of(
                    "advice.unusual.value",
                    Message.of("advice.unusual.realRate"),
                    Amount.percent(realRate),
                    span(Unit.PERCENT, REAL_RATE.min(), REAL_RATE.max())));
        }
        for (Usual usual : INPUTS) {
            Unit unit = usual.input.unit();
            if (usual.counts.test(analysis.result())
                    && isOutside(settings.get(usual.input), local(unit, usual.low), local(unit, usual.high))) {
                unusual.add(Message.of(
                        "advice.unusual.value",
                        usual.input,
                        unit.format(settings.get(usual.input), settings),
                        span(unit, usual.low, usual.high)));
            }
        }
        if (!unusual.isEmpty()) {
            warn("advice.unusual", Text.join("; ", unusual));
        }
    }

    private void customers() {
        double connections = accounts.connections();
        if (Double.isNaN(connections)
                && settings.isDefault(BusinessInputs.NETWORK_PER_CONNECTION)
                && settings.get(BusinessInputs.NETWORK_PER_CONNECTION) > 0) {
            warn("advice.noConnections", BusinessInputs.CONNECTIONS);
        }
        double monthlyKwh = monthlyKwh();
        if (monthlyKwh > MARGIN * MONTHLY_KWH.max()) {
            warn("advice.highUse", monthlyKwh, span(Unit.KWH, MONTHLY_KWH.min(), MONTHLY_KWH.max()));
        }
        if (connections > CUSTOMERS_PER_STAFF
                && settings.isDefault(BusinessInputs.STAFF)
                && settings.get(BusinessInputs.STAFF) > 0) {
            warn("advice.fewStaff", CUSTOMERS_PER_STAFF, connections);
        }
    }

    private double monthlyKwh() {
        double waitingKwh = settings.get(DeferrableInputs.KWH_PER_DAY) * ModelYear.DAYS;
        return (accounts.fullYearKwh() - waitingKwh) / 12 / accounts.connections();
    }

    private void results() {
        if (accounts.hasNetworkAndStaff()) {
            // Low use raises the cost of a kWh and lowers that of a connection, so one warning with its cause stands
            // for both.
            if (accounts.fullYearKwh() / 12 / accounts.connections() < MONTHLY_KWH.max()
                    && accounts.projectLcoe() > local(Unit.PER_KWH, PROJECT_COST.max()) * COST_MARGIN) {
                lowUse();
            } else {
                result("advice.unusual.cost", Unit.PER_KWH, accounts.projectLcoe(), PROJECT_COST, COST_MARGIN);
                result("advice.unusual.connection", Unit.MONEY, accounts.costPerConnection(), PER_CONNECTION, MARGIN);
            }
        }
        result("advice.unusual.tariff", Unit.PER_KWH, accounts.clientele().meanTariff(), TARIFF, MARGIN);
    }

    private void lowUse() {
        warn(
                "advice.unusual.lowUse",
                Unit.PER_KWH.format(accounts.projectLcoe(), settings),
                span(Unit.PER_KWH, PROJECT_COST.min(), PROJECT_COST.max()),
                Numbers.significant(monthlyKwh(), 2));
    }

    private void result(String id, Unit unit, double value, Range published, double margin) {
        if (isOutside(value, local(unit, published.min()) / margin, local(unit, published.max()) * margin)) {
            warn(id, unit.format(value, settings), span(unit, published.min(), published.max()));
        }
    }

    private static boolean isOutside(double value, double low, double high) {
        return value < low * (1 - 1e-9) || value > high * (1 + 1e-9);
    }

    private double local(Unit unit, double value) {
        return unit.isMoney() ? value * perDollar : value;
    }

    private Text span(Unit unit, double low, double high) {
        return Message.of(
                "advice.unusual.span",
                unit.isMoney()
                        ? new Amount(Numbers.readable(local(unit, low)), Unit.MONEY.symbol(settings))
                        : unit.digits(low),
                unit.format(local(unit, high), settings));
    }

    private void warn(String id, Object... arguments) {
        warnings.add(Message.warning(id, arguments));
    }
}
