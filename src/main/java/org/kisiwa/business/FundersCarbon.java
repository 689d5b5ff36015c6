package org.kisiwa.business;

import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Clientele;
import org.kisiwa.finance.Horizon;

/** Avoided CO₂ as funders count it, after CDM AMS-III.BB as Renewvia applies it. A home's first kWh are taken to replace kerosene. */
final class FundersCarbon {
    private static final double FIRST_KWH_A_YEAR = 55;
    private static final double FIRST_KG_PER_KWH = 2.72;
    private static final double KG_PER_KWH = 0.8;

    private FundersCarbon() {}

    /** What the customers would have emitted in the mean year. The plant's own emissions are still to be taken off. */
    static double baselineKg(Accounts accounts) {
        Horizon horizon = Horizon.of(accounts.settings());
        double kg = 0;
        for (int year = 1; year <= accounts.years(); year++) {
            for (Clientele.Group group : accounts.clientele().groups()) {
                double kwh = group.share() * accounts.soldKwh(year);
                double firstKwh = group.homes()
                        ? Math.min(kwh, FIRST_KWH_A_YEAR * group.count() * horizon.connectedShare(year))
                        : 0;
                kg += FIRST_KG_PER_KWH * firstKwh + KG_PER_KWH * (kwh - firstKwh);
            }
        }
        return kg / accounts.years();
    }
}
