package org.kisiwa.study;

import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Line;
import org.kisiwa.business.Questions;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.Unit;
import org.kisiwa.result.Metric;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Text;

/** The figures of each case of demand, declared once for tables, JSON and CSV. */
@SuppressWarnings("ImmutableEnumChecker") // units are records
public enum DemandFigure implements Choice {
    INVESTMENT("investment", Unit.MONEY),
    STAGE_CAPITAL("stageCapital", Unit.MONEY),
    UNMET("worstYearDpsp", Unit.PERCENT),
    PROJECT_LCOE("projectLcoe", Unit.PER_KWH),
    TARIFF_NEEDED("tariffForTargetIrr", Unit.PER_KWH),
    EQUITY_IRR("equityIrr", Unit.PERCENT),
    EQUITY_NPV("equityNpv", Unit.MONEY),
    MIN_DSCR("minDscr", Line.DSCR.unit());

    private final String key;
    private final Unit unit;

    DemandFigure(String key, Unit unit) {
        this.key = key;
        this.unit = unit;
    }

    @Override
    public String key() {
        return key;
    }

    public Unit unit() {
        return unit;
    }

    /** Whether it says if the project pays, which nobody may be told while its network or staff is not counted. */
    public boolean isVerdict() {
        return compareTo(TARIFF_NEEDED) >= 0;
    }

    /** NaN where it is undefined. */
    public double of(DemandCases.Case one) {
        Accounts accounts = one.accounts();
        if (compareTo(EQUITY_IRR) >= 0 && !accounts.hasTariff()) {
            return Double.NaN;
        }
        return switch (this) {
            case INVESTMENT -> accounts.investment();
            case STAGE_CAPITAL -> Metric.LATER_CAPITAL.of(one.result());
            case UNMET -> one.result().worstDpsp();
            case PROJECT_LCOE -> accounts.projectLcoe();
            case TARIFF_NEEDED -> new Questions(accounts).tariffForReturn().value();
            case EQUITY_IRR -> accounts.statement().equity().internalRate();
            case EQUITY_NPV ->
                accounts.statement().equity().worthAt(accounts.settings().get(FundingInputs.TARGET_RETURN));
            case MIN_DSCR -> accounts.statement().minDscr();
        };
    }

    public Text format(DemandCases.Case one) {
        return unit.format(of(one), one.result().settings());
    }
}
