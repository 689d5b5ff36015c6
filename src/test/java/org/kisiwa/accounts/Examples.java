package org.kisiwa.accounts;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.kisiwa.Fixtures;
import org.kisiwa.cost.CostKind;
import org.kisiwa.cost.Costs;
import org.kisiwa.cost.Payments;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.Finance;
import org.kisiwa.finance.Horizon;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.Inputs;

/** Projects whose plant is given by its costs and its energy, with no simulation. */
public final class Examples {

    /** The worked example of the manual, whose figures come from a separate script. */
    public static final String TERMS =
            "finance.years=12 finance.inflationRate=0.03 finance.simulateEveryYear=true business.connections=400"
                    + " business.networkPerConnection=150 business.ramp=0.6;0.8;1 business.softCostFraction=0.25 business.staffPerYear=5000"
                    + " business.networkOmFraction=0.02 business.tariffPerKwh=0.6 business.collectionRate=0.95 business.connectionFee=20"
                    + " business.grantPerConnection=250 loan.fraction=0.3 loan.rate=0.1 loan.years=7 loan.graceYears=1 tax.rate=0.3 ";

    private Examples() {}

    public static Accounts worked(String changes) {
        return of(Fixtures.settings(TERMS + changes), 100_000, 3000, 25_000, 8, 72_000);
    }

    /** A plant with the same running costs in every year, and one replacement. */
    public static Accounts of(
            Settings settings, double capital, double running, double replacement, int replacedIn, double kwh) {
        Finance finance = Finance.of(settings);
        Costs costs = Costs.of(
                List.of(
                        Payments.once(Equipment.PV, CostKind.CAPITAL, capital, 0),
                        new Payments(Equipment.PV, CostKind.UPKEEP, running, 1, 1, finance.years()),
                        Payments.once(Equipment.PV, CostKind.REPLACEMENT, replacement, replacedIn)),
                finance);
        return Accounts.of(
                settings,
                PlantYears.of(costs, year -> kwh * Horizon.of(settings).loadFactor(year)),
                List.of());
    }

    /** Any terms that can be entered. */
    public static Accounts random(long seed) {
        Random random = new Random(seed);
        int years = 5 + random.nextInt(26);
        int loanYears = 1 + random.nextInt(years);
        Settings settings = Fixtures.settings("finance.simulateEveryYear=true finance.years=" + years + " loan.years="
                + loanYears
                + " loan.graceYears=" + random.nextInt(Math.min(3, loanYears)) + " loan.rate="
                + 0.04 * random.nextInt(6)
                + " loan.fraction=" + random.nextDouble(0.7) + " loan.currencyFallPerYear=" + 0.05 * random.nextInt(3)
                + " finance.inflationRate=" + random.nextDouble(0.12) + " tax.rate=" + 0.15 * random.nextInt(3)
                + " tax.depreciationYears=" + (1 + random.nextInt(30)) + " business.connections="
                + (50 + random.nextInt(500))
                + " business.ramp=" + List.of("1", "0.5;1", "0.3;0.6;0.9").get(random.nextInt(3))
                + " business.networkPerConnection=" + random.nextDouble(400) + " business.networkOmFraction=0.02"
                + " business.softCostFraction=" + random.nextDouble(0.4) + " business.staffPerYear="
                + random.nextDouble(6000)
                + " business.grant=" + random.nextDouble(20_000) + " business.grantPerConnection="
                + random.nextDouble(200)
                + " business.fixedChargePerMonth=" + random.nextDouble(1) + " business.connectionFee="
                + random.nextDouble(30)
                + " business.collectionRate=" + random.nextDouble(0.8, 1) + " load.lossFraction="
                + random.nextDouble(0.1)
                + " business.targetEquityIrr=" + random.nextDouble(0.05, 0.25) + " business.tariffPerKwh="
                + random.nextDouble(0.3, 0.8));
        if (random.nextBoolean()) {
            settings = Inputs.set(
                    settings,
                    Map.of(
                            "business.classes",
                            "Mills: count=5 share=0.3 tariff=0.35; Homes: count=40 share=0.3 fixed=0"));
        }
        return of(
                settings,
                random.nextDouble(1e5, 3e5),
                random.nextDouble(5000),
                random.nextDouble(40_000),
                1 + random.nextInt(years - 1),
                random.nextDouble(5e4, 1e5));
    }
}
