package org.kisiwa.finance;

import java.util.List;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;

/** The loan, the tax, what lenders and owners ask for, and the arrival of the grid. None of it bears on the plant. */
public final class FundingInputs {
    private static final InputGroup ROOT = new InputGroup(InputSection.LOAN, "").with(Fact.BEYOND_SIZING);
    private static final InputGroup TAX = ROOT.in(InputSection.TAX, "");
    private static final InputGroup TARGETS = ROOT.in(InputSection.BUSINESS, "");
    private static final InputGroup ARRIVAL = ROOT.in(InputSection.GRID_ARRIVAL, "");
    private static final Range RETURN = Range.of(0, 2);

    public static final NumberInput LOAN_SHARE =
            ROOT.with(Fact.ESTIMATE).number("loan.fraction", Unit.PERCENT, Range.FRACTION, 0);
    public static final NumberInput LOAN_RATE =
            ROOT.with(Fact.ESTIMATE).number("loan.rate", Unit.percent("/yr"), Range.FRACTION, 0.1);
    public static final NumberInput LOAN_YEARS = ROOT.number("loan.years", Unit.YEARS, Range.integers(1, 100), 10);
    public static final NumberInput GRACE_YEARS = ROOT.number("loan.graceYears", Unit.YEARS, Range.integers(0, 100), 0);
    public static final NumberInput CURRENCY_FALL =
            ROOT.with(Fact.ESTIMATE).number("loan.currencyFallPerYear", Unit.percent("/yr"), Range.of(-0.5, 2), 0);
    public static final NumberInput TAX_RATE =
            TAX.with(Fact.ESTIMATE).number("tax.rate", Unit.PERCENT, Range.of(0, 0.9), 0);
    public static final NumberInput DEPRECIATION_YEARS =
            TAX.number("tax.depreciationYears", Unit.YEARS, Range.integers(1, 100), 10);
    public static final NumberInput TARGET_RETURN =
            TARGETS.number("business.targetEquityIrr", Unit.percent("/yr"), RETURN, 0.15);
    public static final NumberInput TARGET_DSCR =
            TARGETS.number("business.targetDscr", Unit.of("×"), Range.of(1, 10), 1.3);
    public static final AutoInput ALLOWED_RETURN = TARGETS.auto("business.allowedReturn", Unit.percent("/yr"), RETURN);
    public static final AutoInput GRID_YEAR =
            ARRIVAL.limit("business.gridArrivalYear", Unit.NONE, Range.integers(1, 100));

    private static final InputGroup COMPENSATION = ARRIVAL.idleIf(IdleRule.plain(
            Message.of("idle.noGridYear"),
            (settings, data) -> settings.get(GRID_YEAR).isEmpty()));

    public static final NumberInput NETWORK_COMPENSATED =
            COMPENSATION.number("business.gridPaysNetworkFraction", Unit.PERCENT, Range.FRACTION, 1);
    public static final NumberInput REVENUE_COMPENSATED =
            COMPENSATION.number("business.gridPaysRevenueYears", Unit.YEARS, Range.of(0, 20), 1);

    public static final List<Input<?>> ALL = ROOT.all();

    private FundingInputs() {}

    /** Whether the loan's term counts: a loan is taken, or its term was set. The default term must not limit a project that borrows nothing. */
    public static boolean hasLoanTerm(Settings settings) {
        return settings.get(LOAN_SHARE) > 0 || !settings.isDefault(LOAN_YEARS);
    }

    /** Refuses terms that no loan can have. */
    public static void validate(Settings settings) {
        settings.requireOrder(GRACE_YEARS, LOAN_YEARS, false);
        if (hasLoanTerm(settings)) {
            settings.requireOrder(LOAN_YEARS, FinanceInputs.YEARS, true);
        }
    }
}
