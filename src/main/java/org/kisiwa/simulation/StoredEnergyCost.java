package org.kisiwa.simulation;

import java.util.List;
import org.kisiwa.plant.Plant;
import org.kisiwa.text.Numbers;

/**
 * What the energy in each design's battery has cost: the fuel that went into charging it, over all the energy that went in, and
 * its wear. HOMER's dispatch compares this with a generator's marginal cost.
 */
final class StoredEnergyCost {
    private final PowerFlow flow;
    private final double[] wearPerKwh;
    private final double[] spent;
    private final double[] chargedKw;

    StoredEnergyCost(PowerFlow flow, List<Plant> plants) {
        this.flow = flow;
        wearPerKwh = plants.stream()
                .mapToDouble(plant -> plant.battery().wearCostPerKwh())
                .toArray();
        spent = flow.row();
        chargedKw = flow.row();
    }

    double perKwh(int i) {
        return wearPerKwh[i] + Numbers.share(spent[i], chargedKw[i]);
    }

    /** Once the battery is settled. Both powers are counted on the AC side. */
    void count(int i, double generatorSpareKw, double costPerKwh) {
        double inKw = Math.max(0, flow.netChargeKw(i)) * flow.dcPerAcKw;
        chargedKw[i] += inKw;
        spent[i] += Math.min(inKw, generatorSpareKw) * costPerKwh;
    }
}
