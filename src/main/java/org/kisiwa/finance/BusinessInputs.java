package org.kisiwa.finance;

import java.util.List;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.ClassesInput;
import org.kisiwa.input.CustomerClass;
import org.kisiwa.input.CustomerClasses;
import org.kisiwa.input.Fact;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.SeriesInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.time.Series;

/** The project around the plant: its costs, its customers and its grants. Only the ramp bears on the plant's size or its lifetime cost. */
public final class BusinessInputs {
    private static final Range SUM = Range.of(0, 1e15);

    private static final InputGroup ROOT = new InputGroup(InputSection.BUSINESS, "business.");
    private static final InputGroup MAIN = ROOT.with(Fact.BEYOND_SIZING);
    private static final InputGroup GUESS = MAIN.with(Fact.ESTIMATE);
    private static final InputGroup PER_CUSTOMER = MAIN.idleIf(IdleRule.surprising(
            Message.of("idle.noConnections"), (settings, data) -> !knowsConnections(settings, data)));

    public static final AutoInput TARIFF_PER_KWH = MAIN.unknown("tariffPerKwh", Unit.PER_KWH, Range.PRICE);
    public static final NumberInput COLLECTION_RATE =
            GUESS.number("collectionRate", Unit.PERCENT, Range.of(0.01, 1), 1);
    public static final NumberInput GRANT = MAIN.number("grant", Unit.MONEY, SUM, 0);
    public static final AutoInput CONNECTIONS = MAIN.unknown("connections", Unit.NONE, Range.integers(1, 10_000_000));
    public static final NumberInput NETWORK_COST = MAIN.with(Fact.FOLDED).number("networkCost", Unit.MONEY, SUM, 0);
    public static final NumberInput NETWORK_PER_CONNECTION =
            PER_CUSTOMER.number("networkPerConnection", Unit.MONEY, Range.PRICE, 0);
    public static final NumberInput SOFT_COSTS = GUESS.number("softCostFraction", Unit.PERCENT, Range.of(0, 3), 0);
    public static final NumberInput STAFF = MAIN.number("staffPerYear", Unit.of("$/yr"), SUM, 0);
    public static final NumberInput NETWORK_UPKEEP =
            GUESS.with(Fact.FOLDED).number("networkOmFraction", Unit.percent("/yr"), Range.FRACTION, 0);
    public static final SeriesInput RAMP = ROOT.series("ramp", Unit.PERCENT, Range.of(0.01, 1), Series.of(1));
    public static final NumberInput FIXED_CHARGE =
            PER_CUSTOMER.with(Fact.FOLDED).number("fixedChargePerMonth", Unit.of("$/month"), Range.PRICE, 0);
    public static final NumberInput CONNECTION_FEE =
            PER_CUSTOMER.with(Fact.FOLDED).number("connectionFee", Unit.MONEY, Range.PRICE, 0);
    public static final AutoInput TARIFF_INDEX =
            MAIN.with(Fact.FOLDED).auto("tariffIndex", Unit.percent("/yr"), Range.of(-0.5, 2));
    public static final ClassesInput CLASSES = MAIN.classes("classes");
    public static final NumberInput GRANT_PER_CONNECTION =
            PER_CUSTOMER.number("grantPerConnection", Unit.MONEY, Range.PRICE, 0);

    public static final List<Input<?>> ALL = ROOT.all();

    private BusinessInputs() {}

    private static boolean knowsConnections(Settings settings, SiteData data) {
        CustomerClasses classes = settings.get(CLASSES);
        return settings.get(CONNECTIONS).isPresent()
                || (classes.divideLoad()
                        ? classes.sum(CustomerClass.Term.COUNT) > 0
                        : data.village().stream().anyMatch(kind -> kind.count() > 0));
    }

    /** Whether some customers are not connected in the first year. */
    public static boolean hasRamp(Settings settings) {
        return settings.get(RAMP).min() < 1;
    }

    public static boolean hasAnyTariff(Settings settings) {
        return settings.get(TARIFF_PER_KWH).isPresent() || settings.get(CLASSES).sum(CustomerClass.Term.TARIFF) > 0;
    }

    /** Refuses inputs that conflict with each other. */
    public static void validate(Settings settings) {
        validateRamp(settings);
        CustomerClasses classes = settings.get(CLASSES);
        double shares = classes.sum(CustomerClass.Term.SHARE);
        if (shares > 1 + 1e-9) {
            throw InputException.of("conflict.classShares", CLASSES, Amount.percent(shares));
        }
        double counts = classes.sum(CustomerClass.Term.COUNT);
        if (counts > settings.get(CONNECTIONS).orElse(counts)) {
            throw InputException.of(
                    "conflict.classCounts",
                    CLASSES,
                    counts,
                    CONNECTIONS.withValue(settings.get(CONNECTIONS).orElseThrow()));
        }
    }

    private static void validateRamp(Settings settings) {
        Series ramp = settings.get(RAMP);
        for (int i = 1; i < ramp.size(); i++) {
            if (ramp.get(i) < ramp.get(i - 1)) {
                throw InputException.of(
                        "conflict.fallingRamp",
                        RAMP.name(),
                        Amount.percent(ramp.get(i - 1)),
                        Amount.percent(ramp.get(i)),
                        i + 1);
            }
        }
        if (hasRamp(settings) && !settings.get(LifetimeInputs.EVERY_YEAR)) {
            throw InputException.of("conflict.rampNeedsYears", RAMP, LifetimeInputs.EVERY_YEAR);
        }
    }
}
