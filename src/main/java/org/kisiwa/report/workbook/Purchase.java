package org.kisiwa.report.workbook;

import java.util.List;
import java.util.stream.Stream;
import org.kisiwa.cost.InstalledAsset;
import org.kisiwa.cost.Ledger;
import org.kisiwa.cost.Payments;
import org.kisiwa.finance.Horizon;
import org.kisiwa.input.NumberInput;
import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Inverter;
import org.kisiwa.plant.Part;
import org.kisiwa.plant.Price;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/**
 * One thing that the plant buys, and when, as quantities that hold at any price.
 *
 * @param firstUnits the kW or kWh that are bought at the start
 * @param laterUnits those of a second stage
 * @param payments their amounts are kW or kWh instead of money
 */
record Purchase(Part part, double firstUnits, double laterUnits, List<Payments> payments) {
    private static final Price ONE = new Price(1, 0, 1);

    /** Each part that is bought, followed by its inverters if it has any. */
    static List<Purchase> allOf(Result result) {
        return result.plant().parts().stream()
                .flatMap(part -> Stream.concat(Stream.of(part), part.accessories().stream()))
                .map(part -> of(part, result))
                .filter(purchase -> purchase.firstUnits + purchase.laterUnits > 0)
                .toList();
    }

    /**
     * Books the simulated years again for this part alone, at a price of 1. The plant's own ledger would not do: it leaves out a part
     * that is free, and does not tell inverters from their array.
     */
    private static Purchase of(Part part, Result result) {
        Horizon horizon = Horizon.of(result.settings());
        double first = part.firstUnits(result.design());
        double later = horizon.stageYear() <= horizon.years() ? part.laterUnits(result.design()) : 0;
        List<InstalledAsset> assets = List.of(
                new InstalledAsset(part, ONE, first, 1), new InstalledAsset(part, ONE, later, horizon.stageYear()));
        Ledger ledger = new Ledger(result.costs().finance());
        for (int year = 1; year <= horizon.years(); year += horizon.yearsAlike()) {
            for (InstalledAsset asset : assets) {
                asset.pass(year, horizon.yearsAlike(), part.use(result.totalsIn(year)), ledger);
            }
        }
        return new Purchase(part, first, later, ledger.costs().ledger());
    }

    /** Inverters share their array's rate of upkeep, and are replaced at their full price. */
    boolean isInverter() {
        return part instanceof Inverter;
    }

    Text label() {
        return isInverter() ? Message.of("workbook.inverters", part.component()) : part.component();
    }

    Text unit() {
        return Text.of(part instanceof Battery ? "kWh" : "kW");
    }

    /** The name of its price in the bill of quantities, such as "pv_price". */
    String priceName() {
        return name(isInverter() ? "inverter_price" : "price");
    }

    /** The name of another of its component's cells there, such as "pv_upkeep_share". */
    String name(String what) {
        return part.component().key() + "_" + what;
    }

    NumberInput replacementShare() {
        String key = part.component().key() + ".replacementFraction";
        return (NumberInput) part.component().inputs().stream()
                .filter(input -> input.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
